package org.lifecurve.benchmark;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;

/** The time to make and write each kind of figure on one thread, and its size, for a made-up history of 200 years. */
public final class FiguresBenchmark {
    private static final int RUNS = 10;

    private FiguresBenchmark() {}

    public static void main(String[] args) {
        List<Curve> years =
                IntStream.range(0, 200).mapToObj(FiguresBenchmark::curve).toList();
        Figures figures = Figures.standard();
        Map<String, Supplier<Figure>> kinds = new LinkedHashMap<>();
        kinds.put("fit", () -> figures.fit(years.get(0).rates(), List.of(years.get(5))));
        kinds.put("rates", () -> figures.rates(years));
        kinds.put("surface", () -> figures.surface(History.of(years)));
        kinds.put("contour", () -> figures.contour(History.of(years)));
        kinds.put("parameters", () -> figures.parameters(Timeline.of(years)));
        kinds.put("age-at-death", () -> figures.ageAtDeath(Timeline.of(years), List.of(0, 20, 40, 60, 80)));
        System.out.printf(Locale.ROOT, "%-14s%10s%10s%10s%n", "kind", "ms a PNG", "PNG KB", "SVG KB");
        kinds.forEach((name, figure) -> System.out.printf(
                Locale.ROOT,
                "%-14s%10.0f%10d%10d%n",
                name,
                medianMillis(() -> figure.get().png()),
                figure.get().png().length / 1000,
                figure.get().svg().getBytes(StandardCharsets.UTF_8).length / 1000));
    }

    private static double medianMillis(Runnable work) {
        double[] times = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            work.run();
            times[run] = (System.nanoTime() - start) / 1e6;
        }
        return Arrays.stream(times).sorted().toArray()[RUNS / 2];
    }

    private static Curve curve(int t) {
        double fall = Math.exp(-t / 100.0);
        return Curve.of(
                        Laws.HELIGMAN_POLLARD,
                        0.05 * Math.pow(fall, 3),
                        0.3 * fall,
                        0.1 + 0.2 * fall,
                        0.005 * fall,
                        9,
                        21,
                        2e-4 * fall,
                        1.09)
                .withLabel(Label.of("made-up", 1820 + t, Sex.MALE));
    }
}
