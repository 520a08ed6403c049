package org.lifecurve.forecast.internal.simulate;

import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.lifecurve.rates.Sex;

/** The random numbers of one simulated path. A model describes a single year in these terms, and its years join up. */
public interface Chance {
    /** Numbers that are independent of these, and of those under any other key. */
    Chance part(int key);

    /** Numbers that come out the same in every year, for what is unknown but does not change. */
    RandomGenerator lasting();

    /** Numbers that belong to this year alone. */
    RandomGenerator fresh(int year);

    /** Where a random walk stands after so many years, in standard deviations. */
    double wander(int years);

    /** The same with the error of a drift that was estimated over {@code span} years. */
    default double wander(int years, int span) {
        double drift = (double) years / span;
        return (wander(years) + Math.sqrt(drift) * lasting().nextGaussian()) / Math.sqrt(1 + drift);
    }

    /** Whether the numbers may be drawn in any order, and those that are not wanted left undrawn. */
    default boolean allowsAnyOrder() {
        return true;
    }

    /** A key, from 1, for the numbers that belong to one sex. */
    static int keyOf(Sex sex) {
        return sex == Sex.MALE ? 1 : sex == Sex.FEMALE ? 2 : 3;
    }

    /** Each path in turn, from its number. Any year of any path can be had without the others. */
    static IntFunction<Chance> ofPaths(long seed) {
        return new PathChance(seed)::part;
    }

    /** For one year alone, from a single stream that must be drawn on in order. The spread is that of whole paths. */
    static IntFunction<Chance> ofOneYear(long seed) {
        Chance stream = new OneYear(new SplittableRandom(seed));
        return path -> stream;
    }

    record OneYear(RandomGenerator lasting) implements Chance {
        @Override
        public boolean allowsAnyOrder() {
            return false;
        }

        @Override
        public Chance part(int key) {
            return this;
        }

        @Override
        public RandomGenerator fresh(int year) {
            return lasting;
        }

        @Override
        public double wander(int years) {
            return lasting.nextGaussian();
        }

        @Override
        public double wander(int years, int span) {
            return wander(years);
        }
    }
}
