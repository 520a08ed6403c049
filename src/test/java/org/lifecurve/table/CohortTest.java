package org.lifecurve.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.table.Examples.LABEL;
import static org.lifecurve.table.Examples.groups;
import static org.lifecurve.table.Examples.row;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;

/** Every table here has one rate at all ages, 2% lower each year, so a cohort's rate tells which year it met. */
class CohortTest {
    private static final List<AgeInterval> SINGLE =
            groups(IntStream.rangeClosed(0, 20).toArray());
    private static final List<AgeInterval> GROUPED = groups(0, 1, 5, 10, 15, 20);
    private static final TableRules RULES = TableRules.standard()
            .withAx(AxRule.CONSTANT_FORCE)
            .withA0(AxRule.CONSTANT_FORCE)
            .withA1(AxRule.CONSTANT_FORCE);

    @Test
    void ageXMeetsTheYearOfBirthPlusX() {
        Cohort cohort = Cohort.of(history(1900, 1940, 1, year -> SINGLE), 1905);
        LifeTable table = cohort.table(RULES);
        double alive = 1;
        double years = 0;
        for (int age = 0; age < 20; age++) {
            years += alive * -Math.expm1(-rate(1905 + age)) / rate(1905 + age);
            alive *= Math.exp(-rate(1905 + age));
        }
        assertThat(table.expectation(0)).isCloseTo(years + alive / rate(1925), within(1e-10));
        assertThat(table.label().basis()).isEqualTo(Basis.COHORT);
        assertThat(cohort.findPeriodOfBirth().orElseThrow().label().year()).hasValue(1905);
    }

    @Test
    void aDecadesTableServesExactlyThatDecade() {
        Rates rates = Cohort.of(history(1895, 1925, 10, year -> GROUPED), 1890).rates();
        assertThat(rates.values(Measure.MX))
                .containsExactly(rate(1895), rate(1895), rate(1895), rate(1905), rate(1905), rate(1915));
    }

    @Test
    void aGroupThatSpansTwoTablesTakesEachForItsShareOfTheYears() {
        LifeTable table =
                Cohort.of(history(1895, 1925, 10, year -> GROUPED), 1893).table(RULES);
        assertThat(row(table, 5).px()).isCloseTo(Math.exp(-2 * rate(1895) - 3 * rate(1905)), within(1e-5));
    }

    @Test
    void interpolationRecoversASteadyDecline() {
        LifeTable table = Cohort.of(history(1900, 1940, 20, year -> SINGLE), 1905)
                .with(Cohort.Between.INTERPOLATED)
                .table(RULES);
        assertThat(row(table, 7).mx()).isCloseTo(rate(1912), within(1e-6));
        assertThat(row(table, 20).mx()).isCloseTo(rate(1925), within(1e-14));
    }

    @Test
    void groupedYearsJoinSingleAgeYears() {
        LifeTable table = Cohort.of(history(1900, 1940, 1, year -> year < 1908 ? GROUPED : SINGLE), 1900)
                .table(RULES);
        double hazard =
                IntStream.range(1900, 1915).mapToDouble(CohortTest::rate).sum();
        assertThat(row(table, 15).lx()).isCloseTo(1e5 * Math.exp(-hazard), within(1.0));
        assertThat(table.intervals()).contains(new AgeInterval(5, 5), AgeInterval.single(10));
    }

    @Test
    void aCohortIsFollowedOnlyThroughTheHistorysYears() {
        History<Rates> history = history(1900, 1940, 1, year -> SINGLE);
        assertThat(Cohort.of(history, 1890).table().firstAge()).isEqualTo(10);
        assertThat(Cohort.of(history, 1890).findPeriodOfBirth()).isEmpty();
        assertThatThrownBy(() -> Cohort.of(history, 1930).table().expectation(0))
                .hasMessageContainingAll("is for 1940, when the cohort is 10", "(project)");
        for (int born : new int[] {1800, 1941, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
            assertThatThrownBy(() -> Cohort.of(history, born).table()).hasMessageContaining("cover 1900 to 1940");
        }
    }

    private static double rate(int year) {
        return 0.05 * Math.pow(0.98, year - 1900);
    }

    private static History<Rates> history(int first, int last, int step, IntFunction<List<AgeInterval>> ages) {
        return History.of(IntStream.iterate(first, year -> year <= last, year -> year + step)
                .mapToObj(year -> Rates.builder(LABEL.withYear(year), ages.apply(year))
                        .column(
                                Measure.MX,
                                ages.apply(year).stream()
                                        .mapToDouble(row -> rate(year))
                                        .toArray())
                        .build())
                .toList());
    }

    @Test
    void aCohortThatIsFarFromExtinctHasNoExpectationUnlessAClosingIsChosen() {
        Curve curve = Curve.of(Laws.GOMPERTZ, 1e-5, 1.11);
        Cohort cohort = Cohort.of(
                History.of(java.util.stream.IntStream.rangeClosed(1960, 2050)
                        .mapToObj(year -> curve.withLabel(Label.of("steady", year, Sex.MALE))
                                .rates())
                        .toList()),
                1960);

        assertThatThrownBy(() -> cohort.table().expectation(65))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.note().kind()).isEqualTo("stops-early"));
        assertThat(cohort.table().expectation(65, 20))
                .isCloseTo(LifeTable.of(curve).expectation(65, 20), within(0.01));
        assertThat(cohort.table(TableRules.standard().withClosing(Closing.KANNISTO))
                        .expectation(65))
                .isCloseTo(LifeTable.of(curve).expectation(65), within(0.1));
    }
}
