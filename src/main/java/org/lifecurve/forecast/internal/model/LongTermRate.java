package org.lifecurve.forecast.internal.model;

import java.util.Optional;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.internal.Numerals;

/**
 * The yearly fall in q moves in a straight line to this rate, over some years.
 *
 * @param initial the fall from which it starts, if not a model's own
 * @param taper the ages over which both rates fall to nothing, if they do
 */
public record LongTermRate(double rate, int years, Optional<Double> initial, Optional<AgeRange> taper) {
    public static final Choice<Double> RATE = Choice.ofJudgment();
    public static final Choice<Integer> YEARS = Choice.ofJudgment();
    public static final Choice<Double> INITIAL = Choice.ofJudgment();
    public static final Choice<Optional<AgeRange>> TAPER = Choice.ofJudgment();

    /** Mortality has hardly fallen anywhere at the oldest ages. */
    private static final AgeRange USUAL_TAPER = new AgeRange(85, 110);

    static Optional<LongTermRate> find(ProjectionSettings settings) {
        return settings.find(RATE)
                .map(rate -> new LongTermRate(
                        rate,
                        settings.find(YEARS).orElseThrow(),
                        settings.find(INITIAL),
                        settings.find(TAPER).orElse(Optional.of(USUAL_TAPER))));
    }

    /** The change in ln q at an age in the {@code step}th year, given the model's own. */
    double change(int age, int step, double own) {
        double from = initial.isPresent() ? Math.log1p(-initial.get() * share(age)) : own;
        double target = Math.log1p(-at(age));
        return step < years && Double.isFinite(from) ? from + (target - from) * step / years : target;
    }

    /** The rate at an age, once it is reached. */
    public double at(int age) {
        return rate * share(age);
    }

    String describe(int origin) {
        return "the yearly fall in q" + (taper.isPresent() ? "" : " at every age")
                + initial.map(first -> " starts from " + Numerals.percent(first) + " and")
                        .orElse("")
                + " converges to " + Numerals.percent(rate) + " by " + (origin + years)
                + taper.map(ages -> ", tapering from age " + ages.first() + " to none at " + ages.last())
                        .orElse("");
    }

    private double share(int age) {
        return taper.isEmpty()
                ? 1
                : Math.max(
                        0,
                        Math.min(
                                1,
                                (double) (taper.get().last() - age)
                                        / (taper.get().last() - taper.get().first())));
    }
}
