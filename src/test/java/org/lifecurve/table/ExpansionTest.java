package org.lifecurve.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lifecurve.TestData;
import org.lifecurve.cli.Cli;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

class ExpansionTest {
    /** Childhood, a hump and a logistic old age, by a formula that owes nothing to the expansion's own. */
    private static LifeTable singleAges() {
        double[] m = IntStream.range(0, 125)
                .mapToDouble(x -> Math.pow(0.0006, Math.pow(x + 0.01, 0.11))
                        + 0.0006 * Math.exp(-6 * Math.pow(Math.log(x / 22.0), 2))
                        + 1 / (1 + Math.exp(10.6 - 0.1 * x)))
                .toArray();
        return LifeTable.of(Rates.of(Label.of("made-up"), Measure.MX, 0, m));
    }

    @Test
    void anAbridgedTableComesBack() {
        LifeTable whole = singleAges();
        LifeTable again = whole.abridged(IntStream.rangeClosed(0, 85)
                        .filter(age -> age % 5 == 0 || age == 1)
                        .boxed()
                        .toList())
                .expanded();
        for (int age = 0; age <= 105; age++) {
            assertThat(again.find(age).orElseThrow().qx())
                    .as("q" + age)
                    .isCloseTo(whole.find(age).orElseThrow().qx(), withinPercentage(age < 30 ? 12 : 1));
            assertThat(again.expectation(age)).isCloseTo(whole.expectation(age), within(0.02));
        }
    }

    @Property(tries = 60, seed = "1")
    void everyGroupKeepsItsProbabilityAndTheOpenOneItsExpectation(@ForAll long seed) {
        Random random = new Random(seed);
        List<AgeInterval> ages = new ArrayList<>();
        int age = random.nextInt(3) * 20;
        for (int count = 1 + random.nextInt(12); count > 0; count--) {
            ages.add(new AgeInterval(age, 1 + random.nextInt(8)));
            age = ages.get(ages.size() - 1).end();
        }
        ages.add(AgeInterval.open(age));
        double[] m = ages.stream()
                .mapToDouble(row -> !row.isOpen() && random.nextInt(6) == 0
                        ? 0
                        : Math.exp(row.isOpen() ? -4 * random.nextDouble() : -1 - 8 * random.nextDouble()))
                .toArray();
        LifeTable groups = LifeTable.of(
                Rates.builder(Label.of("wild"), ages).column(Measure.MX, m).build());
        LifeTable single = groups.expanded();
        assertThat(single.intervals()).allMatch(row -> row.width() <= 1);
        groups.rows()
                .forEach(row -> assertThat(single.find(row.interval().start())
                                .orElseThrow()
                                .lx())
                        .isCloseTo(row.lx(), withinPercentage(1e-6)));
        assertThat(single.expectation(age)).isCloseTo(groups.expectation(age), within(1e-8));
    }

    @Test
    void theCommandsExpand() {
        List<Map<String, String>> rows = Cli.run("table", "austria-1992-male", "--expand", "--format", "csv")
                .rows();
        assertThat(rows.get(85)).containsEntry("age", "85").containsEntry("rule", "extension");
        // Preston, Heuveline and Guillot, box 3.1.
        assertThat(TestData.number(rows.get(85), "ex")).isCloseTo(5.247, within(0.0005));
        assertThat(TestData.number(rows.get(0), "ex")).isCloseTo(72.889, within(0.03));
        assertThat(Cli.run("query", "austria-1992-male", "--expand", "-e", "mode")
                        .exit())
                .isZero();
        assertThat(Cli.run("table", "forfar-smith", "--expand").err()).contains("nothing to expand");
    }
}
