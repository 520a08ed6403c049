package org.lifecurve.forecast.internal.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.internal.Numerals;

/**
 * The yearly fall in q moves in a straight line to this rate, over some years.
 *
 * @param initial the fall from which it starts, if not a model's own
 * @param taper the ages over which the rate falls to nothing, if it does
 */
public record LongTermRate(double rate, int years, OptionalDouble initial, Optional<AgeRange> taper) {
    /** The change in ln q at an age in the {@code step}th year, given the model's own. */
    double change(int age, int step, double own) {
        double from = initial.isPresent() ? Math.log1p(-initial.getAsDouble()) : own;
        double target = Math.log1p(-at(age));
        return step < years && Double.isFinite(from) ? from + (target - from) * step / years : target;
    }

    /** The rate at an age, once it is reached. */
    public double at(int age) {
        return rate
                * taper.map(ages -> age <= ages.first()
                                ? 1
                                : age >= ages.last() ? 0 : (double) (ages.last() - age) / (ages.last() - ages.first()))
                        .orElse(1.0);
    }

    String describe(int origin) {
        return "the yearly fall in q" + (taper.isPresent() ? "" : " at every age")
                + (initial.isPresent() ? " starts from " + Numerals.percent(initial.getAsDouble()) + " and" : "")
                + " converges to " + Numerals.percent(rate) + " by " + (origin + years)
                + taper.map(ages -> ", tapering from age " + ages.first() + " to none at " + ages.last())
                        .orElse("");
    }
}
