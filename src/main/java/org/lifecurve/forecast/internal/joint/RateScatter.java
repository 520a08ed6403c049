package org.lifecurve.forecast.internal.joint;

import java.util.function.IntToDoubleFunction;
import org.lifecurve.forecast.internal.simulate.Chance;
import org.lifecurve.forecast.internal.simulate.DeathCount;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeRange;

/**
 * How one year's observed rates will lie about a path's curve: the law misses in waves that travel with the year of birth,
 * and the deaths at each age are a Poisson count.
 */
public final class RateScatter {
    /** What the law will miss by in ln q, beyond what it misses by now: at ages up to the first, and from the second. */
    private static final double YOUNG_MISS = 0.07;

    private static final double OLD_MISS = 0.02;
    private static final AgeRange MISS_NARROWS = new AgeRange(30, 80);

    /** The years of birth from one independent point of the wave to the next. */
    private static final int WAVE = 8;

    private final int year;
    private final double[] miss = new double[Curve.LAST_AGE + 1];
    private final double[] deaths = new double[miss.length];

    /** The hazards are the central ones, by age. */
    public RateScatter(Course course, double[] hazards, int year) {
        this.year = year;
        SmoothPast past = course.past();
        double[] start = course.start();
        for (int age = past.ages().first(); age < miss.length; age++) {
            double share = JointConstants.ramp(age, MISS_NARROWS.first(), MISS_NARROWS.last());
            miss[age] = Math.hypot(YOUNG_MISS + share * (OLD_MISS - YOUNG_MISS), past.misfit(age));
            deaths[age] = age == Curve.LAST_AGE
                    ? Double.POSITIVE_INFINITY
                    : DeathCount.expected(
                            age, past.lives(age), Math.exp(start[Math.min(age, SmoothPast.LAST_AGE)]), hazards[age]);
        }
    }

    /** One path's ratio of the observed hazard to its curve's, by age. The ages may be asked for in any order. */
    public IntToDoubleFunction draw(Chance chance) {
        Chance waves = chance.part(0);
        Chance counts = chance.part(1).part(year);
        return age -> {
            int born = year - age;
            int point = Math.floorDiv(born, WAVE);
            double share = (double) Math.floorMod(born, WAVE) / WAVE;
            double wave = Math.sqrt(1 - share) * waves.fresh(point).nextGaussian()
                    + Math.sqrt(share) * waves.fresh(point + 1).nextGaussian();
            return Math.exp(miss[age] * wave) * DeathCount.ratio(deaths[age], counts.fresh(age));
        };
    }
}
