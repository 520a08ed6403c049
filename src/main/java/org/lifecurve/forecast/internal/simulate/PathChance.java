package org.lifecurve.forecast.internal.simulate;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Random numbers that depend on their keys alone, so that no path has to be stored or drawn in order. */
record PathChance(long seed) implements Chance {
    /** A power of two that is longer than any projection. */
    private static final int LONGEST_WALK = 256;

    private static final long PARTS = 1L << 40;
    private static final long YEARS = 2L << 40;
    private static final long WALK = 3L << 40;

    @Override
    public Chance part(int key) {
        return new PathChance(stream(PARTS + key).nextLong());
    }

    @Override
    public RandomGenerator lasting() {
        return stream(0);
    }

    @Override
    public RandomGenerator fresh(int year) {
        return stream(YEARS + year);
    }

    /** Lévy's construction: the middle of a stretch is the mean of its ends, plus noise with a quarter of its length as variance. */
    @Override
    public double wander(int years) {
        int wanted = Math.max(1, Math.min(LONGEST_WALK, years));
        int from = 0;
        int to = LONGEST_WALK;
        double atFrom = 0;
        double atTo = Math.sqrt(to) * stream(WALK + to).nextGaussian();
        while (to != wanted) {
            int middle = (from + to) / 2;
            double atMiddle = (atFrom
                            + atTo
                            + Math.sqrt(to - from) * stream(WALK + middle).nextGaussian())
                    / 2;
            if (wanted <= middle) {
                to = middle;
                atTo = atMiddle;
            } else {
                from = middle;
                atFrom = atMiddle;
            }
        }
        return atTo / Math.sqrt(wanted);
    }

    /** The odd multiplier keeps the streams of neighbouring seeds apart; SplittableRandom does the mixing. */
    private SplittableRandom stream(long key) {
        return new SplittableRandom(seed * 0xD1342543DE82EF95L + key);
    }
}
