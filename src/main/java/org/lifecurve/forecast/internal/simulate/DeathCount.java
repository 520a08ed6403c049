package org.lifecurve.forecast.internal.simulate;

/** The chance in one year's deaths at one age, which an observed rate has and a model's has not. */
public record DeathCount(double mean, double deviation, double none) {
    /** With less than one death expected, limits of 0 and 0 would say nothing of the rate, so the scatter grows no further. */
    private static final double FEWEST = 1;

    /** From this age so few are left that their own deaths would swamp the limits, and tables are smoothed anyway. */
    private static final int SMOOTHED_FROM = 95;

    private static final double FEWEST_SMOOTHED = 25;

    /** From this age, more survivors make up for lower rates, so the deaths do not fall. */
    private static final int SURVIVORS_FROM = 70;

    /** From this mean a Poisson count is as good as normal, and never below 0. */
    private static final double MANY = 20;

    /** The deaths to expect of as many people as there are now, whose rate goes from one value to another. */
    public static DeathCount expected(int age, double lives, double rateNow, double rateThen) {
        double expected = lives * (age < SURVIVORS_FROM ? rateThen : rateNow);
        double mean = Double.isNaN(expected)
                ? Double.POSITIVE_INFINITY
                : Math.max(age < SMOOTHED_FROM ? FEWEST : FEWEST_SMOOTHED, expected);
        return new DeathCount(mean, 1 / Math.sqrt(mean), Math.exp(-mean));
    }

    /** A Poisson count over its mean; 1 if that is endless. */
    public double ratio(KeyedRandom chance, int key) {
        if (mean >= MANY) {
            return 1 + chance.normal(key) * deviation;
        }
        int count = 0;
        double term = none;
        for (double left = chance.uniform(key) - term; left > 0 && term > 0; left -= term) {
            count++;
            term *= mean / count;
        }
        return count / mean;
    }
}
