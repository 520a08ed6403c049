package org.lifecurve.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

class AwkwardHistoriesTest {
    /** Uneven years, changing groups, noise, zeros and gaps: the answer is a sound projection, or a way out. */
    @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
    void anyHistoryGivesSoundNumbersOrAClearError(@ForAll long seed, @ForAll ProjectionMethod method) {
        Random random = new Random(seed);
        History<Rates> history = awkward(random);
        int year = history.lastYear() + 1 + random.nextInt(200);
        Projector projector =
                Projector.standard().withDecline(0.02).withMethod(method).withSimulations(20);
        try {
            Projection projection =
                    (random.nextBoolean() ? projector : projector.withLongTermRate(0.01, 10)).project(history);
            projection.probabilities(year, 0.8).values().forEach(q -> assertOrdered(q, 1));
            projection.expectations(year, 0.8).values().forEach(e -> assertOrdered(e, Double.MAX_VALUE));
        } catch (BadInputException e) {
            assertThat(e.note().remedies()).isNotEmpty();
            assertThat(e.getMessage()).doesNotContain("NaN", "Infinity");
        }
    }

    private static void assertOrdered(ProjectedValue projected, double most) {
        double value = projected.value();
        assertThat(List.of(
                        0.0,
                        projected.lower().orElse(value),
                        value,
                        projected.upper().orElse(value),
                        most))
                .isSorted();
        assertThat(projected.lower().isPresent()).isEqualTo(projected.upper().isPresent());
    }

    private static History<Rates> awkward(Random random) {
        int firstAge = List.of(0, 0, 5, 60).get(random.nextInt(4));
        int lastAge = 70 + 5 * random.nextInt(9);
        double noise = random.nextDouble() / 2;
        double faults = random.nextBoolean() ? 0 : 0.1 * random.nextDouble();
        boolean regrouped = random.nextInt(4) == 0;
        int usualWidth = random.nextBoolean() ? 1 : 5;
        return History.of(Stream.iterate(1950, year -> year + 1 + random.nextInt(3) * random.nextInt(5))
                .limit(2 + random.nextInt(8))
                .map(year -> {
                    int width = regrouped && random.nextBoolean() ? 6 - usualWidth : usualWidth;
                    return table(year, rows(firstAge, lastAge, width), random, noise, faults);
                })
                .toList());
    }

    private static List<AgeInterval> rows(int firstAge, int lastAge, int width) {
        List<AgeInterval> rows = new ArrayList<>();
        IntStream.iterate(firstAge, age -> age < lastAge, age -> age + width)
                .forEach(age -> rows.add(new AgeInterval(age, width)));
        rows.add(AgeInterval.open(lastAge));
        return rows;
    }

    private static Rates table(int year, List<AgeInterval> rows, Random random, double noise, double faults) {
        Curve curve = MadeUpHistories.steady(year);
        double[] m = rows.stream()
                .mapToDouble(row -> random.nextDouble() >= faults
                        ? curve.force(row.start() + row.width() / 2.0) * Math.exp(noise * random.nextGaussian())
                        : random.nextInt(4) == 0 ? Double.NaN : 0)
                .toArray();
        return Rates.builder(curve.label(), rows).column(Measure.MX, m).build();
    }
}
