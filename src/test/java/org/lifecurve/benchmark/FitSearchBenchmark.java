package org.lifecurve.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.lifecurve.TestData;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Loss;
import org.lifecurve.io.InputReader;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Rates;

/**
 * The default search against the best of many descents from random starts. Arguments: the law (heligman-pollard), the
 * starts for each table (200), and the step between the tables taken (1).
 */
public final class FitSearchBenchmark {
    private static final double TOLERANCE = 1.001;

    private final Law law;
    private final int starts;
    private final int step;

    private FitSearchBenchmark(Law law, int starts, int step) {
        this.law = law;
        this.starts = starts;
        this.step = step;
    }

    public static void main(String[] args) {
        new FitSearchBenchmark(
                        args.length > 0 ? Laws.named(args[0]) : Laws.HELIGMAN_POLLARD,
                        args.length > 1 ? Integer.parseInt(args[1]) : 200,
                        args.length > 2 ? Integer.parseInt(args[2]) : 1)
                .run();
    }

    private void run() {
        compare("Sweden", Loss.S2, HmdTables.read("SWE/mltper_1x1.txt", "SWE/fltper_1x1.txt"));
        compare("Australia", Loss.S2, HmdTables.read("AUS/mltper_1x1.txt"));
        compare("England and Wales, cohorts", Loss.S2, HmdTables.read("GBRTENW/mltcoh_1x1.txt"));
        compare("England and Wales, abridged", Loss.S2, HmdTables.read("GBRTENW/Mx_5x1.txt"));
        List<Rates> deaths = InputReader.standard()
                .read(TestData.shared("hmd/AUS/Deaths_1x1.txt"), TestData.shared("hmd/AUS/Exposures_1x1.txt"))
                .tables();
        for (Loss loss : List.of(Loss.S2, Loss.POISSON)) {
            compare("Australia, deaths", loss, deaths);
        }
    }

    private void compare(String name, Loss loss, List<Rates> tables) {
        Fitter fitter = Fitter.of(law).withLoss(loss);
        List<Fit> fits = IntStream.range(0, tables.size())
                .filter(i -> i % step == 0)
                .mapToObj(i -> fitter.fit(tables.get(i)))
                .toList();
        List<Double> ratios = fits.parallelStream()
                .map(fit -> fit.lossValue() / lowest(fitter, fit))
                .toList();
        List<String> misses = new ArrayList<>();
        for (int i = 0; i < fits.size(); i++) {
            if (ratios.get(i) > TOLERANCE) {
                misses.add(
                        String.format(Locale.ROOT, "%s by %.1f%%", fits.get(i).label(), 100 * (ratios.get(i) - 1)));
            }
        }
        System.out.println(name + ", " + loss + ": " + (fits.size() - misses.size()) + " of " + fits.size()
                + " within 0.1% or lower" + (misses.isEmpty() ? "" : "; missed " + String.join(", ", misses)));
    }

    private double lowest(Fitter fitter, Fit fit) {
        Random random = new Random(fit.label().year().orElse(0));
        double lowest = Double.POSITIVE_INFINITY;
        for (int start = 0; start < starts; start++) {
            try {
                lowest = Math.min(
                        lowest,
                        fitter.refit(fit.observed(), randomStart(fit.curve(), random))
                                .lossValue());
            } catch (BadInputException e) {
                // The law gives no rates at this start, so it finds nothing.
            }
        }
        return lowest;
    }

    // The hump and a third of the rest go anywhere in their bounds; then the levels are brought down to the data.
    private Curve randomStart(Curve fitted, Random random) {
        Curve start = fitted;
        for (Parameter parameter : law.parameters()) {
            if (parameter.term().equals(Law.HUMP) || random.nextInt(3) == 0) {
                double position = random.nextDouble(
                        parameter.scale().position(parameter.lower()),
                        parameter.scale().position(parameter.upper()));
                start = start.with(parameter.name(), parameter.scale().value(position));
            }
        }
        for (Parameter parameter : law.parameters()) {
            if (parameter.role() == Role.LEVEL) {
                start = start.with(parameter.name(), touchingLevel(start, parameter, fitted));
            }
        }
        return start;
    }

    private double touchingLevel(Curve start, Parameter level, Curve fitted) {
        Curve faint = start.with(level.name(), level.lower());
        double excess = IntStream.rangeClosed(
                        law.defaultAges().first(), law.defaultAges().last())
                .mapToDouble(age -> faint.term(level.term(), age) / fitted.q(age))
                .max()
                .orElseThrow();
        return Math.min(level.upper(), level.lower() / excess);
    }
}
