package org.lifecurve.forecast.internal.simulate;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.lifecurve.rates.Sex;

/**
 * Random numbers that depend on their keys alone, so that any age of any year of any path can be drawn without the others, and
 * comes out the same whatever is asked for.
 */
public record KeyedRandom(long state) {
    /** A power of two that is longer than any projection. */
    private static final int LONGEST_WALK = 256;

    private static final int WALK_KEYS = 1 << 20;
    private static final int BITS = 11;

    /** Equally likely normal values, few enough to stay in the nearest cache. Looking one up is several times quicker than drawing it. */
    private static final double[] NORMALS = IntStream.range(0, 1 << BITS)
            .mapToDouble(i -> Math.sqrt(2) * Erf.erfInv((2 * i + 1.0) / (1 << BITS) - 1))
            .toArray();

    public static KeyedRandom of(long seed) {
        return new KeyedRandom(mixed(seed));
    }

    /** A key, from 1, for the numbers that belong to one sex. */
    public static int keyOf(Sex sex) {
        return sex == Sex.MALE ? 1 : sex == Sex.FEMALE ? 2 : 3;
    }

    /** Numbers that are independent of these, and of those under any other key. */
    public KeyedRandom part(int key) {
        return new KeyedRandom(mixed(~state + key));
    }

    public double normal(int key) {
        return NORMALS[(int) (mixed(state + key) >>> (Long.SIZE - BITS))];
    }

    /** Between 0 and 1. It is not independent of the normal value under the same key. */
    public double uniform(int key) {
        return (mixed(state + key) >>> 11) * 0x1p-53;
    }

    /** Where a random walk stands after so many years, in standard deviations. By Lévy's construction, the middle of a stretch is the mean of its ends, plus noise with a quarter of its length as variance. */
    public double wander(int years) {
        int wanted = Math.max(1, Math.min(LONGEST_WALK, years));
        int from = 0;
        int to = LONGEST_WALK;
        double atFrom = 0;
        double atTo = Math.sqrt(to) * normal(WALK_KEYS + to);
        while (to != wanted) {
            int middle = (from + to) / 2;
            double atMiddle = (atFrom + atTo + Math.sqrt(to - from) * normal(WALK_KEYS + middle)) / 2;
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

    /** The same with the error of a drift that was estimated over {@code span} years. */
    public double wander(int years, int span) {
        double drift = (double) years / span;
        return (wander(years) + Math.sqrt(drift) * normal(WALK_KEYS)) / Math.sqrt(1 + drift);
    }

    /** A factor for the doubt about a variance, which turns normal errors into Student's t. */
    public double doubt(int degreesOfFreedom) {
        double chiSquare = 0;
        for (int i = 0; i < degreesOfFreedom; i++) {
            chiSquare += normal(i) * normal(i);
        }
        return Math.sqrt(degreesOfFreedom / chiSquare);
    }

    /** The SplitMix64 generator's value at this step. */
    private static long mixed(long step) {
        long bits = step * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
