package org.lifecurve.benchmark;

import static org.lifecurve.fit.SimulatedDeaths.TRUTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lifecurve.fit.Bootstrap;
import org.lifecurve.fit.Estimate;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Loss;
import org.lifecurve.fit.SimulatedDeaths;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

/**
 * How often 95% intervals cover the truth, on deaths simulated from a known curve with a million births. Arguments:
 * the number of tables (1000) and of bootstrap replicates (400).
 */
public final class FitCoverageBenchmark {
    private static final double LEVEL = 0.95;
    private static final int AGE = 20;
    private static final List<String> NAMES =
            TRUTH.law().parameters().stream().map(Parameter::name).toList();

    private FitCoverageBenchmark() {}

    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        int replicates = args.length > 1 ? Integer.parseInt(args[1]) : 400;
        List<Rates> tables = IntStream.range(0, count)
                .mapToObj(seed -> SimulatedDeaths.of(1e6, seed))
                .toList();
        System.out.println("| loss | interval | " + String.join(" | ", NAMES) + " | q" + AGE + " | e0 |");
        for (Loss loss : List.of(Loss.POISSON, Loss.S2)) {
            List<Fit> fits = fit(tables, loss);
            print(loss + " | value ± 1.96 se", fits, FitCoverageBenchmark::symmetric);
            print(loss + " | from se, log scale", fits, FitCoverageBenchmark::normal);
            print(loss + " | bootstrap", fits, fit -> resampled(fit, replicates));
        }
        List<Rates> bare =
                tables.stream().map(FitCoverageBenchmark::withoutCounts).toList();
        print("s2, deaths withheld | from se, log scale", fit(bare, Loss.S2), FitCoverageBenchmark::normal);
    }

    private static List<Fit> fit(List<Rates> tables, Loss loss) {
        return tables.parallelStream()
                .map(Fitter.of(TRUTH.law()).withLoss(loss)::fit)
                .toList();
    }

    private static Rates withoutCounts(Rates rates) {
        return Rates.of(
                rates.label(),
                Measure.QX,
                0,
                TableRules.standard().probabilities(rates).values(Measure.QX));
    }

    private static List<Boolean> symmetric(Fit fit) {
        return NAMES.stream()
                .map(name -> Math.abs(fit.curve().value(name) - TRUTH.value(name))
                        <= 1.96 * fit.standardError(name).orElse(0))
                .toList();
    }

    private static List<Boolean> normal(Fit fit) {
        List<Boolean> covered = new ArrayList<>();
        NAMES.forEach(name -> covered.add(fit.interval(name, LEVEL)
                .filter(found -> covers(found, TRUTH.value(name)))
                .isPresent()));
        covered.add(
                fit.band(AGE, LEVEL).filter(band -> covers(band, TRUTH.q(AGE))).isPresent());
        return covered;
    }

    private static List<Boolean> resampled(Fit fit, int replicates) {
        Bootstrap bootstrap = Bootstrap.of(fit, replicates, Double.doubleToLongBits(fit.lossValue()));
        List<Boolean> covered = new ArrayList<>();
        NAMES.forEach(name -> covered.add(covers(bootstrap.parameter(name, LEVEL), TRUTH.value(name))));
        covered.add(covers(bootstrap.q(AGE, LEVEL), TRUTH.q(AGE)));
        covered.add(covers(
                bootstrap.estimate(curve -> LifeTable.of(curve).expectation(0), LEVEL),
                LifeTable.of(TRUTH).expectation(0)));
        return covered;
    }

    private static boolean covers(Estimate estimate, double truth) {
        return estimate.lower() <= truth && truth <= estimate.upper();
    }

    private static void print(String heading, List<Fit> fits, Function<Fit, List<Boolean>> coverage) {
        List<List<Boolean>> all = fits.parallelStream().map(coverage).toList();
        StringBuilder line = new StringBuilder("| " + heading + " |");
        for (int i = 0; i < all.get(0).size(); i++) {
            int quantity = i;
            long covered = all.stream().filter(one -> one.get(quantity)).count();
            line.append(String.format(Locale.ROOT, " %.1f |", 100.0 * covered / all.size()));
        }
        System.out.println(line);
    }
}
