package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.internal.checks.CrudeRates;

/** The one place that chooses a law, a loss and ages from the data. */
final class Defaults {
    static final Law WHOLE_LIFE = Laws.HELIGMAN_POLLARD_BEND;
    static final Law SLOWING = Laws.PERKS;

    /** From the plainest to one that slows at the oldest ages. */
    private static final List<Law> ADULT_LAWS =
            List.of(Laws.GOMPERTZ, Laws.gompertzMakeham(1, 2), Laws.gompertzMakeham(1, 3), SLOWING);

    private static final int PAST_THE_HUMP = 30;
    // A table that starts here has no childhood, and too little of the hump's rise to place it without old age.
    private static final int ADULT = 18;
    // A table that ends younger cannot determine the pace of old age after the second bend.
    private static final int OLD_AGE = 80;

    // Twice the fastest yearly rise of any adults' mortality.
    private static final double STEEPEST_RISE = 1.35;

    private Defaults() {}

    static Loss usualLoss(Law law) {
        return law.equals(WHOLE_LIFE) ? Loss.WEIGHTED : Loss.S2;
    }

    /** S² has to leave out an age with no deaths, which biases it upward. */
    static Loss loss(Law law, AgeRange ages, List<Rates> tables) {
        boolean likelihood = usualLoss(law) == Loss.S2
                && !tables.isEmpty()
                && tables.stream().allMatch(Rates::hasCounts)
                && (law.isForGraduation() || tables.stream().anyMatch(table -> hasZeros(table, ages)));
        return likelihood ? Loss.POISSON : usualLoss(law);
    }

    /** The laws among which BIC chooses for this table; only one unless it is of adults alone. */
    static List<Law> candidates(Rates table, Optional<AgeRange> chosen) {
        List<AgeInterval> rows = rowsWithData(table, chosen);
        if (rows.isEmpty()) {
            return List.of(WHOLE_LIFE);
        }
        int first = rows.get(0).start();
        boolean old = rows.get(rows.size() - 1).end() >= OLD_AGE;
        if (first < PAST_THE_HUMP
                && old
                && rows.size() > WHOLE_LIFE.parameters().size()) {
            return List.of(WHOLE_LIFE);
        }
        return Stream.of(Laws.HELIGMAN_POLLARD, Laws.SILER)
                .filter(law -> first < ADULT && rows.size() > law.parameters().size())
                .findFirst()
                .map(List::of)
                .orElse(ADULT_LAWS);
    }

    /** The fitter for tables that share a law. The latest of each sex decide which. */
    static Fitter choose(List<Rates> tables, FitChoices choices) {
        Map<Sex, Rates> latest = new EnumMap<>(Sex.class);
        Comparator<Rates> byYear =
                Comparator.comparingInt(table -> table.label().year().orElse(0));
        tables.forEach(table -> latest.merge(table.label().sex(), table, BinaryOperator.maxBy(byYear)));
        List<Law> laws = latest.values().stream()
                .map(table -> candidates(table, choices.ages()))
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of(WHOLE_LIFE));
        List<Law> able = laws.stream().filter(choices::constrainsOnly).toList();
        List<Fitter> fitters = new ArrayList<>();
        for (Law law : able.isEmpty() ? laws : able) {
            fitters.add(overAllAges(choices.fitter(law), tables, choices));
        }
        Map<Fitter, Double> scores = new HashMap<>();
        Function<Fitter, Double> score = fitter -> latest.values().stream()
                .mapToDouble(table -> bic(fitter, table))
                .sum();
        return Collections.min(fitters, Comparator.comparing(fitter -> scores.computeIfAbsent(fitter, score)));
    }

    private static Fitter overAllAges(Fitter fitter, List<Rates> tables, FitChoices choices) {
        if (fitter.law().equals(WHOLE_LIFE)) {
            return fitter;
        }
        boolean counted = !fitter.law().hasChildhood() && tables.stream().allMatch(Rates::hasCounts);
        return fitter.withAges(choices.ages().orElse(Sample.EVERY_AGE))
                .withLoss(choices.loss().orElse(counted ? Loss.POISSON : Loss.WEIGHTED));
    }

    // Without a likelihood, the residuals are taken to be normal with a variance that is not known.
    private static double bic(Fitter fitter, Rates table) {
        try {
            Fit fit = fitter.fit(table);
            double leastLoss = 1e-8;
            return fit.n() <= fit.freeParameters() || collapses(fit.curve())
                    ? Float.MAX_VALUE
                    : fit.bic()
                            .orElseGet(() -> fit.n() * Math.log(Math.max(leastLoss, fit.lossValue() / fit.n()))
                                    + fit.freeParameters() * Math.log(fit.n()));
        } catch (BadInputException unfitted) {
            return Float.MAX_VALUE;
        }
    }

    // A negative constant can follow a few youngest ages with no deaths down to nothing, which no population does.
    private static boolean collapses(Curve curve) {
        return curve.q(curve.firstAge() + 1) >= STEEPEST_RISE * curve.q(curve.firstAge());
    }

    private static List<AgeInterval> rowsWithData(Rates table, Optional<AgeRange> chosen) {
        double[] rates = CrudeRates.of(table);
        return IntStream.range(0, rates.length)
                .filter(row -> rates[row] >= 0)
                .mapToObj(table.intervals()::get)
                .filter(chosen.orElse(Sample.EVERY_AGE)::contains)
                .toList();
    }

    private static boolean hasZeros(Rates table, AgeRange ages) {
        double[] deaths = table.values(Measure.DEATHS);
        double[] exposure = table.values(Measure.EXPOSURE);
        return IntStream.range(0, deaths.length)
                .anyMatch(row -> deaths[row] == 0
                        && exposure[row] > 0
                        && ages.contains(table.intervals().get(row)));
    }
}
