package org.lifecurve.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.lifecurve.Mortality;
import org.lifecurve.TestData;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.rates.Sex;

/** What limits and a change of judgment cost, in processor time, and whether many paths fit in a 512 MB heap. */
public final class ProjectionSpeedBenchmark {
    private static final List<String> COUNTRIES = List.of("JPN", "ESP", "NZL", "POL", "USA");
    private static final int CHANGES = 20;

    private ProjectionSpeedBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        for (String command : List.of(
                "table --project --cohort 1950:1995:5",
                "query --project --cohort 1950:1995:5 -e e65,a65",
                "project --to 2025:2074",
                "project --to 2025:2074 --show expectations",
                "project --to 2025:2074 --show rates")) {
            double without = on(COUNTRIES, command + " --simulations 0").processorSeconds();
            double with = on(COUNTRIES, command).processorSeconds();
            System.out.printf(
                    Locale.ROOT, "%.1f s, %.2f times as long as with no limits: %s%n", with, with / without, command);
        }
        double cold = Launch.of(512, "fit", "england-wales-1991-male").processorSeconds();
        Projection men = Mortality.read("japan").project().projection(Sex.MALE);
        for (boolean warm : List.of(false, true)) {
            double set = each(men, i -> Projector.standard().withValue("G60", 0.004 + 0.00001 * i, 2040));
            double rate = each(men, i -> Projector.standard().withLongTermRate((warm ? 0.02 : 0.01) + 0.0001 * i, 20));
            if (warm) {
                System.out.printf(
                        Locale.ROOT,
                        "over a cold fit of %.2f s: a parameter set, %.2f; a long-term rate, %.2f%n",
                        cold,
                        set / cold,
                        rate / cold);
            }
        }
        for (String command : List.of(
                "project --show expectations --at 0,65 --to 2024:2123",
                "project --show paths --at 65 --to 2024:2123",
                "query --project --cohort 2020 -e e0,a65")) {
            System.out.printf(
                    Locale.ROOT,
                    "%.1f s, 10,000 paths of a century: %s%n",
                    on(List.of("JPN"), command + " --simulations 10000")
                            .seconds(Path.of("target", "benchmark-output.txt")),
                    command);
        }
    }

    /** The seconds for each new judgment: the parameters and expectations of every fifth year of fifty, and a cohort's, all with limits. */
    private static double each(Projection model, IntFunction<Projector> judgment) {
        LongSupplier nanoseconds = () ->
                ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
        long began = nanoseconds.getAsLong();
        for (int change = 0; change < CHANGES; change++) {
            Projection judged = model.withJudgmentOf(judgment.apply(change));
            List<ProjectedValue> values = new ArrayList<>(List.of(
                    judged.expectations(judged.cohort(1960).table(), 0.8).get(65)));
            for (int year = model.origin() + 5; year <= model.origin() + 50; year += 5) {
                values.addAll(judged.parameters(year, 0.8).values());
                values.add(judged.expectations(year, 0.8).get(0));
            }
            values.forEach(value -> value.covers(value.value()));
        }
        return (nanoseconds.getAsLong() - began) / 1e9 / CHANGES;
    }

    private static Launch on(List<String> countries, String command) {
        String folders = countries.stream()
                .map(code -> TestData.shared("hmd-recent/" + code).toString())
                .collect(Collectors.joining(" "));
        return Launch.of(
                512, (Object[]) (command.replaceFirst(" ", " " + folders + " ") + " --format csv").split(" ", -1));
    }
}
