package org.lifecurve.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.table.Examples.LABEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectionFactors;
import org.lifecurve.table.Comparison.Contribution;
import org.lifecurve.table.LifetimeEstimate.Estimator;

class TablePropertiesTest {
    private static final List<AxRule> AX_RULES =
            List.of(AxRule.UNIFORM, AxRule.CONSTANT_FORCE, AxRule.GREVILLE, AxRule.KEYFITZ);
    private static final List<Closing> CLOSINGS = List.of(
            Closing.STANDARD, Closing.OPEN, Closing.KANNISTO, Closing.LAST_RATE, Closing.END, Closing.OPEN.at(80));

    /** Noisy rates from age 0 to an open group, by single ages or in groups, with some zeros. */
    @Provide
    Arbitrary<Rates> rates() {
        return Arbitraries.randomValue(random -> {
            int width = random.nextBoolean() ? 1 : 5;
            int open = 85 + 5 * random.nextInt(6);
            List<AgeInterval> ages = new ArrayList<>();
            for (int age = 0; age < open; age = ages.get(ages.size() - 1).end()) {
                ages.add(new AgeInterval(age, age == 0 ? 1 : width - age % width));
            }
            ages.add(AgeInterval.open(open));
            double level = Math.exp(-11 + 2 * random.nextDouble());
            double[] m = ages.stream()
                    .mapToDouble(row -> row.start() < 40 && random.nextInt(10) == 0
                            ? 0
                            : (0.002 + level * Math.exp(0.09 * row.start())) * (0.5 + random.nextDouble()))
                    .toArray();
            return Examples.rates(ages, Measure.MX, m);
        });
    }

    @Provide
    Arbitrary<TableRules> rules() {
        return Arbitraries.of(AX_RULES).map(TableRules.standard()::withAx);
    }

    @Provide
    Arbitrary<String> nearExpressions() {
        return Arbitraries.of(
                        "p",
                        "q",
                        "mu",
                        "l",
                        "e",
                        "K",
                        "varK",
                        "median",
                        "quantile",
                        "a",
                        "A",
                        "E",
                        "m",
                        "T",
                        "|",
                        ":",
                        "[60]",
                        "+",
                        ".",
                        "0",
                        "1",
                        "5",
                        "65",
                        "99",
                        "0.5",
                        " ",
                        "-")
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
    }

    @Property(tries = 100, seed = "1")
    void deathsSumToTheRadix(@ForAll("rates") Rates rates, @ForAll("rules") TableRules rules) {
        assertThat(LifeTable.of(rates, rules).rows().stream()
                        .mapToDouble(LifeTableRow::dx)
                        .sum())
                .isCloseTo(100_000, within(1e-7));
    }

    @Property(tries = 100, seed = "2")
    void survivalProbabilitiesMultiply(
            @ForAll("rates") Rates rates,
            @ForAll Fractional assumption,
            @ForAll @DoubleRange(max = 60) double age,
            @ForAll @DoubleRange(max = 30) double first,
            @ForAll @DoubleRange(max = 30) double second) {
        Survival life = Survival.of(LifeTable.of(rates), assumption);
        assertThat(life.probabilityOfSurviving(age, first) * life.probabilityOfSurviving(age + first, second))
                .isCloseTo(life.probabilityOfSurviving(age, first + second), within(1e-12));
    }

    @Property(tries = 50, seed = "3")
    void expectationsDoNotDependOnTheRadix(
            @ForAll("rates") Rates rates, @ForAll @DoubleRange(min = 0.01, max = 1e9) double radix) {
        LifeTable table = LifeTable.of(rates, TableRules.standard().withRadix(radix));
        double yearsLived =
                table.rows().stream().mapToDouble(LifeTableRow::yearsLived).sum();
        assertThat(yearsLived / radix).isCloseTo(LifeTable.of(rates).expectation(0), within(1e-10));
    }

    @Property(tries = 50, seed = "4")
    void theFractionalAssumptionsAgreeAtWholeAges(@ForAll("rates") Rates rates, @ForAll Fractional assumption) {
        LifeTable table = LifeTable.of(rates);
        Survival life = Survival.of(table, assumption);
        for (LifeTableRow row : table.rows()) {
            assertThat(life.survivors(row.interval().start())).isCloseTo(row.lx(), within(1e-7));
        }
    }

    @Property(tries = 100, seed = "5")
    void arriagasTermsSumToTheGap(
            @ForAll("rates") Rates one, @ForAll("rates") Rates other, @ForAll @IntRange(max = 16) int fifth) {
        Comparison comparison = Comparison.of(LifeTable.of(one), LifeTable.of(other));
        assertThat(comparison.contributions(5 * fifth).stream()
                        .mapToDouble(Contribution::total)
                        .sum())
                .isCloseTo(comparison.gap(5 * fifth), within(1e-10));
    }

    @Property(tries = 50, seed = "6")
    void anInsuranceIsOneLessTheInterestOnAnAnnuity(
            @ForAll("rates") Rates rates,
            @ForAll @DoubleRange(max = 90) double age,
            @ForAll @DoubleRange(max = 0.2) double interest) {
        Survival life = Survival.of(LifeTable.of(rates));
        double forever = Double.POSITIVE_INFINITY;
        assertThat(life.insurance(age, forever, interest))
                .isCloseTo(1 - interest / (1 + interest) * life.annuity(age, forever, interest), within(1e-10));
    }

    @Property(tries = 50, seed = "7")
    void aTablesOwnRatesAndItsAbridgementKeepItsExpectations(
            @ForAll("rates") Rates rates, @ForAll("rules") TableRules rules) {
        LifeTable table = LifeTable.of(rates, rules);
        for (LifeTable same : List.of(table, table.abridged(10))) {
            assertThat(LifeTable.of(same.rates()).expectation(20)).isCloseTo(table.expectation(20), within(1e-9));
        }
    }

    @Property(tries = 400, seed = "8")
    void raggedCountsGiveAPossibleTableOrAReason(@ForAll long seed, @ForAll("rules") TableRules rules) {
        Random random = new Random(seed);
        int width = random.nextBoolean() ? 1 : 5;
        int rows = 1 + random.nextInt(8);
        List<AgeInterval> ages = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            ages.add(new AgeInterval(75 + row * width, row == rows - 1 && random.nextBoolean() ? 0 : width));
        }
        double[] choices = {0, 0, 1, 2, 5, 40, 300, Double.NaN};
        double[] deaths = random.ints(rows, 0, 8).mapToDouble(i -> choices[i]).toArray();
        double[] exposure = random.ints(rows, 1, 8).mapToDouble(i -> choices[i]).toArray();
        try {
            LifeTable table = LifeTable.of(
                    Examples.counts(ages, deaths, exposure),
                    rules.withClosing(CLOSINGS.get(random.nextInt(CLOSINGS.size()))));
            for (LifeTableRow row : table.rows()) {
                assertThat(row.qx()).isBetween(0.0, 1.0);
                assertThat(row.lx()).isBetween(0.0, 1e5);
                assertThat(Double.isFinite(row.ex()) && row.ex() > 0).isEqualTo(table.isClosed());
            }
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).doesNotContain("NaN", "Infinity").contains(". ");
        }
    }

    @Property(tries = 1000, seed = "9")
    void anyTextGivesAFiniteValueOrAReason(@ForAll("nearExpressions") String text, @ForAll Fractional assumption) {
        LifeTable table = Examples.single(Measure.QX, 60, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 1);
        try {
            double value = Query.of(SelectTable.of(table, SelectionFactors.of(LABEL, 0.5)))
                    .withFractional(assumption)
                    .value(text);
            assertThat(value).isFinite().isNotNegative();
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).contains(text.strip()).doesNotContain("NaN", "Infinity");
        }
    }

    @Property(tries = 100, seed = "10")
    void lifetimesKeepEveryDeathAndEveryYearObserved(
            @ForAll long seed, @ForAll Estimator estimator, @ForAll @IntRange(min = 1, max = 10) int width) {
        Random random = new Random(seed);
        Lifetimes.Builder builder = Lifetimes.builder(LABEL).add(0, 30, true);
        double observed = 30;
        for (int i = 0; i < 30; i++) {
            double enter = random.nextInt(80) / 4.0;
            double years = random.nextInt(80) / 4.0;
            builder.add(enter, enter + years, random.nextBoolean());
            observed += years;
        }
        Lifetimes lives = builder.build();
        Rates rates = LifetimeEstimate.of(lives, estimator, width).rates();
        assertThat(Arrays.stream(rates.values(Measure.DEATHS)).sum()).isEqualTo(lives.deaths());
        assertThat(Arrays.stream(rates.values(Measure.EXPOSURE)).sum()).isEqualTo(observed);
    }
}
