package org.lifecurve.fit.internal.uncertainty;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Exact Poisson and binomial draws in a time that grows with the logarithm of the count, by Ahrens and Dieter's
 * splitting at order statistics. The library's own Poisson sampler takes a time proportional to the count.
 */
public final class RandomCounts {
    private static final int SMALL = 16;

    private final RandomGenerator random;

    public RandomCounts(RandomGenerator random) {
        this.random = random;
    }

    /** The arrivals of a process of rate 1 within this length of time. */
    public double poisson(double mean) {
        if (mean > SMALL) {
            double arrivals = Math.floor(0.875 * mean);
            double last = gamma(arrivals);
            return last < mean ? arrivals + poisson(mean - last) : binomial(arrivals - 1, mean / last);
        }
        int count = 0;
        double limit = Math.exp(-mean);
        for (double product = random.nextDouble(); product > limit; product *= random.nextDouble()) {
            count++;
        }
        return count;
    }

    /** How many of a whole number of uniform values fall below p. */
    public double binomial(double trials, double p) {
        if (trials > SMALL) {
            double rank = 1 + Math.floor(trials / 2);
            double below = gamma(rank);
            double middle = below / (below + gamma(trials + 1 - rank));
            return middle >= p
                    ? binomial(rank - 1, p / middle)
                    : rank + binomial(trials - rank, (p - middle) / (1 - middle));
        }
        int count = 0;
        for (int trial = 0; trial < trials; trial++) {
            count += random.nextDouble() < p ? 1 : 0;
        }
        return count;
    }

    private double gamma(double shape) {
        return new GammaDistribution(random, shape, 1).sample();
    }
}
