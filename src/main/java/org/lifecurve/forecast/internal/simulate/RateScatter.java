package org.lifecurve.forecast.internal.simulate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.data.Lives;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeRange;

/**
 * How one year's observed rates will lie about a path's curve: the law misses in waves that travel with the year of birth,
 * and the deaths at each age are a Poisson count.
 */
public final class RateScatter {
    /** What a law will miss by in ln q at these ages, beyond what it misses by now. Past 100 a curve is an extrapolation. */
    private static final double[] AGES = {0, 1, 30, 70, 95, 110, Curve.LAST_AGE};

    private static final double[] MISS = {0.02, 0.06, 0.06, 0.012, 0.012, 0.1, 0.1};
    private static final UnivariateFunction USUAL_MISS = new LinearInterpolator().interpolate(AGES, MISS);

    /** The years of birth from one independent point of the wave to the next. */
    private static final int WAVE_BITS = 3;

    private static final int WAVE = 1 << WAVE_BITS;

    /** From this age nobody publishes a rate. */
    private static final int UNCOUNTED = 110;

    private static final double[] SHARES = IntStream.rangeClosed(0, WAVE)
            .mapToDouble(i -> Math.sqrt((double) i / WAVE))
            .toArray();

    /** The deaths at which half of a law's present miss is believed to be more than chance. */
    private static final double HALF_CREDIBLE = 100;

    private final Lives lives;
    private final double[] people;
    private final double[] miss = new double[Curve.LAST_AGE + 1];
    private final int sex;

    /** From the last table, and the curve that was fitted to it. */
    public RateScatter(ObservedYear last, Curve fitted, Lives lives) {
        this.lives = lives;
        this.people = lives.in(last);
        this.sex = KeyedRandom.keyOf(last.rates().label().sex());
        double[] hazards = AgeSchedule.hazards(fitted, fitted.firstAge());
        double[] ratios = last.ratiosTo(hazards, new AgeRange(fitted.firstAge(), Curve.LAST_AGE - 1));
        for (int age = fitted.firstAge(); age < miss.length; age++) {
            double deaths = HALF_CREDIBLE;
            double expected = HALF_CREDIBLE;
            for (int near = Math.max(0, age - Math.min(age, 2));
                    near <= Math.min(ratios.length - 1, age + Math.min(age, 2));
                    near++) {
                deaths += ratios[near] >= 0 ? people[near] * hazards[near] * ratios[near] : 0;
                expected += ratios[near] >= 0 ? people[near] * hazards[near] : 0;
            }
            miss[age] = Math.hypot(USUAL_MISS.value(age), Math.min(1, Math.abs(Math.log(deaths / expected))));
        }
    }

    /** The errors of a path's curve. */
    public interface Errors {
        /** Sets the error in the log hazard at the ages from {@code first + from} up to {@code first + to}, by row. */
        void fill(int path, int first, int from, int to, double[] errors);
    }

    /** The observed hazards over the central ones. */
    public PathRatios about(AgeSchedule central, int year, long seed, Errors errors) {
        int first = central.rows().get(0).start();
        DeathCount[] deaths = new DeathCount[central.size()];
        Arrays.setAll(
                deaths,
                row -> DeathCount.expected(
                        first + row,
                        people[first + row],
                        lives.hazard(first + row),
                        AgeSchedule.hazard(central.value(row))));
        KeyedRandom paths = KeyedRandom.of(seed);
        return (path, from, to, ratios) -> {
            KeyedRandom waves = paths.part(path).part(sex);
            KeyedRandom counts = waves.part(year);
            errors.fill(path, first, from, to, ratios);
            double earlier = 0;
            double later = 0;
            for (int row = from, age = first + from; row < to; row++, age++) {
                int point = (year - age) >> WAVE_BITS;
                int past = (year - age) - point * WAVE;
                if (row == from || past == WAVE - 1) {
                    earlier = waves.normal(point);
                    later = waves.normal(point + 1);
                }
                double wave = SHARES[WAVE - past] * earlier + SHARES[past] * later;
                ratios[row] = Math.exp(ratios[row] + miss[age] * wave)
                        * (age < UNCOUNTED ? deaths[row].ratio(counts, age) : 1);
            }
        };
    }
}
