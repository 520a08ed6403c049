package org.lifecurve.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.fit.internal.uncertainty.RandomCounts;

class RandomCountsTest {
    private static final int DRAWS = 10_000;

    private final RandomCounts counts = new RandomCounts(new MersenneTwister(1));

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 9, 17.5, 60, 30_000})
    void poissonDrawsFollowTheirDistribution(double mean) {
        check(() -> counts.poisson(mean), new PoissonDistribution(mean));
    }

    @ParameterizedTest
    @CsvSource({"5, 0.4", "17, 0.5", "100, 0.9", "1000000, 0.00001"})
    void binomialDrawsFollowTheirDistribution(int trials, double p) {
        check(() -> counts.binomial(trials, p), new BinomialDistribution(trials, p));
    }

    // The tolerance is four standard errors of a share near a half.
    private static void check(DoubleSupplier sampler, IntegerDistribution exact) {
        double[] draws = DoubleStream.generate(sampler).limit(DRAWS).toArray();
        for (double share : new double[] {0.05, 0.25, 0.5, 0.75, 0.95}) {
            int point = exact.inverseCumulativeProbability(share);
            long atMost = Arrays.stream(draws).filter(draw -> draw <= point).count();
            assertThat((double) atMost / DRAWS).isCloseTo(exact.cumulativeProbability(point), within(0.02));
        }
    }
}
