package org.lifecurve.forecast.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class SimulationTest {
    /** commons-math3's percentile orders every value, and takes the same position, p·(n + 1). */
    @Property(tries = 200, seed = "19")
    void aQuantileIsThatOfAllTheValuesInOrder(
            @ForAll long seed,
            @ForAll @IntRange(min = 20, max = 2000) int count,
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double share,
            @ForAll boolean tied) {
        double[] values = new Random(seed)
                .doubles(count)
                .map(value -> tied ? Math.floor(4 * value) : Math.log(value))
                .toArray();

        assertThat(new SimulatedColumns(count, 1, path -> new double[] {values[path]})
                        .quantiles(0)
                        .applyAsDouble(share))
                .isCloseTo(new Percentile().evaluate(values, 100 * share), within(1e-9));
    }

    @Test
    void onePathWithNoValueLeavesNoLimits() {
        assertThat(new SimulatedColumns(100, 1, path -> new double[] {path == 99 ? Double.NaN : path})
                        .quantiles(0)
                        .applyAsDouble(0.1))
                .isNaN();
    }

    /** A walk's standardised values after s and t years have a variance of 1 and a correlation of √(s/t). The margin is four standard errors. */
    @Property(tries = 10, seed = "19")
    void aWalkJoinsUpFromYearToYear(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 100) int early,
            @ForAll @IntRange(min = 101, max = 200) int late) {
        IntFunction<double[]> after = years -> IntStream.range(0, 10_000)
                .mapToDouble(path -> KeyedRandom.of(seed).part(path).wander(years))
                .toArray();

        assertThat(new Variance().evaluate(after.apply(early))).isCloseTo(1, within(0.06));
        assertThat(new PearsonsCorrelation().correlation(after.apply(early), after.apply(late)))
                .isCloseTo(Math.sqrt((double) early / late), within(0.04));
    }
}
