package org.lifecurve.benchmark;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.lifecurve.TestData;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Verdict;
import org.lifecurve.io.InputReader;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;

/** How far the e0 of a fit with no option is from the data's, in every country of data/hmd-recent and data/un since 1980. */
public final class DefaultFitBenchmark {
    private DefaultFitBenchmark() {}

    public static void main(String[] args) {
        for (String source : List.of("hmd-recent", "un")) {
            for (boolean smooth : List.of(false, true)) {
                List<Fit> fits = fits(source, smooth);
                Fit worst = Collections.max(fits, Comparator.comparingDouble(DefaultFitBenchmark::error));
                System.out.printf(
                        Locale.ROOT,
                        "%s, %s: %d tables, mean error %.3f, worst %.2f in %s, %d over 1; %d with the status expectation-gap%n",
                        source,
                        smooth ? "smooth" : "year by year",
                        fits.size(),
                        fits.stream()
                                .mapToDouble(DefaultFitBenchmark::error)
                                .average()
                                .orElseThrow(),
                        error(worst),
                        worst.label(),
                        fits.stream().filter(fit -> error(fit) > 1).count(),
                        fits.stream()
                                .filter(fit -> fit.verdict().has(Verdict.Flag.EXPECTATION_GAP))
                                .count());
            }
        }
    }

    static List<Fit> fits(String source, boolean smooth) {
        InputReader reader = InputReader.standard().withYears(1980, 2024);
        List<Rates> tables = (source.equals("un")
                        ? reader.withMeasure(Measure.MX)
                                .read(TestData.shared("un/mxF.txt"), TestData.shared("un/mxM.txt"))
                        : reader.read(TestData.shared(source)))
                .tables();
        return History.split(tables).parallelStream()
                .flatMap(history -> {
                    Fitter fitter = FitChoices.standard().fitterFor(history.members());
                    return smooth
                            ? fitter.fitSmooth(history).fits().members().stream()
                            : history.members().stream().map(fitter::fit);
                })
                .toList();
    }

    static double error(Fit fit) {
        return Math.abs(LifeTable.of(fit.curve()).expectation(0)
                - LifeTable.of(fit.observed()).expectation(0));
    }
}
