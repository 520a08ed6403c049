package org.lifecurve.benchmark;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.Pooling;

/** How closely a law's curves give the data's expectations of life in each country, on five recent years pooled and as a smooth history. Argument: the law (heligman-pollard-bend). */
public final class WholeLifeAccuracyBenchmark {
    private static final int[] AGES = {0, 65, 80};
    private static final int RECENT = 1980;

    private WholeLifeAccuracyBenchmark() {}

    public static void main(String[] args) {
        Fitter fitter = Fitter.of(args.length > 0 ? Laws.named(args[0]) : Laws.HELIGMAN_POLLARD_BEND);
        List<History<Rates>> countries = HmdTables.countries();
        print(
                "The last five years pooled",
                countries.stream()
                        .filter(history -> history.last().hasCounts())
                        .map(history ->
                                fitter.fit(Pooling.all(history.withYears(year -> year > history.lastYear() - 5))))
                        .toList());
        print(
                "The last year",
                countries.stream().map(history -> fitter.fit(history.last())).toList());
        print(
                "1841",
                countries.stream()
                        .flatMap(history -> history.find(1841).stream())
                        .map(fitter::fit)
                        .toList());
        List<History<Fit>> smooth = countries.stream()
                .map(history -> fitter.fitSmooth(history).fits())
                .toList();
        print(
                "Smooth, before " + RECENT,
                smooth.stream()
                        .flatMap(history -> history.members().stream())
                        .filter(fit -> fit.label().year().orElseThrow() < RECENT)
                        .toList());
        printRecent(
                "Smooth, from " + RECENT,
                smooth.stream()
                        .map(history -> history.withYears(year -> year >= RECENT))
                        .toList());
        printRecent(
                "Smooth, given only the years from " + RECENT,
                countries.stream()
                        .map(history -> fitter.fitSmooth(history.withYears(year -> year >= RECENT))
                                .fits())
                        .toList());
    }

    private static void printRecent(String title, List<History<Fit>> histories) {
        print(
                title,
                histories.stream()
                        .flatMap(history -> history.members().stream())
                        .toList());
        histories.get(0).last().law().find(Parameter.Role.HUMP_AGE, Law.HUMP).ifPresent(age -> {
            double[] moves = histories.stream()
                    .map(History::members)
                    .flatMapToDouble(fits -> IntStream.range(1, fits.size())
                            .mapToDouble(year -> Math.abs(fits.get(year).curve().values()[age]
                                            / fits.get(year - 1).curve().values()[age]
                                    - 1)))
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "  the hump's age moves by a tenth in %d of %d years, and by %.1f%% at most%n",
                    Arrays.stream(moves).filter(move -> move > 0.1).count(),
                    moves.length,
                    100 * Arrays.stream(moves).max().orElseThrow());
        });
    }

    // A few tables end in rates that cannot be extended, and so have no expectation of life.
    private static void print(String title, List<Fit> all) {
        List<Fit> fits = all.stream()
                .filter(fit -> LifeTable.of(fit.observed()).isClosed())
                .toList();
        System.out.println(title + ": "
                + fits.stream()
                        .collect(Collectors.groupingBy(
                                fit -> fit.verdict().status(), TreeMap::new, Collectors.counting())));
        for (int age : AGES) {
            double[] errors = fits.stream()
                    .mapToDouble(fit -> LifeTable.of(fit.curve()).expectation(age)
                            - LifeTable.of(fit.observed()).expectation(age))
                    .toArray();
            int worst = IntStream.range(0, errors.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(errors[i])))
                    .orElseThrow();
            System.out.printf(
                    Locale.ROOT,
                    "  e%d: mean error %.3f, bias %+.3f, worst %+.2f in %s%n",
                    age,
                    Arrays.stream(errors).map(Math::abs).average().orElseThrow(),
                    Arrays.stream(errors).average().orElseThrow(),
                    errors[worst],
                    fits.get(worst).label());
        }
    }
}
