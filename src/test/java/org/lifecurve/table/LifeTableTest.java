package org.lifecurve.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.table.Examples.LABEL;
import static org.lifecurve.table.Examples.counts;
import static org.lifecurve.table.Examples.groups;
import static org.lifecurve.table.Examples.rates;
import static org.lifecurve.table.Examples.row;
import static org.lifecurve.table.Examples.single;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.Spelt;

/** Expected values are closed forms, worked in the test, unless a comment names another source. */
class LifeTableTest {
    private static final TableRules RULES = TableRules.standard();

    @Test
    void everyMeasureGivesTheSameTable() {
        // A thousand lives, of whom 200, 400 and 400 die at mid-year.
        List<AgeInterval> ages = groups(60, 61, 62, 63).subList(0, 3);
        List<LifeTable> tables = List.of(
                single(Measure.QX, 60, 0.2, 0.5, 1),
                single(Measure.LX, 60, 1000, 800, 400, 0),
                single(Measure.DX, 60, 200, 400, 400),
                LifeTable.of(rates(groups(60, 61, 62), Measure.MX, 2 / 9.0, 2 / 3.0, 2)),
                LifeTable.of(
                        counts(ages, new double[] {200, 400, 400}, 900, 600, 200), RULES.withClosing(Closing.OPEN)));
        assertThat(tables).allSatisfy(table -> assertThat(table.expectation(60)).isCloseTo(1.7, within(1e-14)));
        assertThat(tables.stream().map(table -> row(table, 60).lx())).containsExactly(1e5, 1e3, 1e3, 1e5, 1e5);
    }

    @ParameterizedTest
    @CsvSource({
        "MALE, 0.05, 0.1792, 1.5102, 0.1913305",
        "FEMALE, 0.05, 0.193, 1.4461, 0.2407145",
        "UNKNOWN, 0.05, 0.1861, 1.47815, 0.2160225",
        "MALE, 0.01, 0.07184, 1.62284, 0.1293355",
        "FEMALE, 0.01, 0.081, 1.50682, 0.1284773",
        "MALE, 0.2, 0.330, 1.352, 0.29915",
        "FEMALE, 0.2, 0.350, 1.361, 0.31411"
    })
    void theRulesBelowFiveFollowTheirFormulas(Sex sex, double m0, double a0, double a1, double andreevKingkade) {
        Rates rates = rates(groups(0, 1, 5), Measure.MX, m0, 0.002, 0.02).withLabel(LABEL.withSex(sex));
        LifeTable table = LifeTable.of(rates);
        assertThat(row(table, 0).ax()).isCloseTo(a0, within(1e-12));
        assertThat(row(table, 1).ax()).isCloseTo(a1, within(1e-12));
        assertThat(row(LifeTable.of(rates, RULES.withA0(AxRule.ANDREEV_KINGKADE)), 0)
                        .ax())
                .isCloseTo(andreevKingkade, within(1e-12));
    }

    @Test
    void keyfitzIsIteratedWhereBothNeighboursAreAsWide() {
        // From the same iteration written separately in NumPy.
        Rates rates = rates(groups(60, 65, 70, 75, 80, 85), Measure.MX, 0.01, 0.016, 0.026, 0.043, 0.07, 0.2);
        LifeTable table = LifeTable.of(rates, RULES.withAx(AxRule.KEYFITZ));
        assertThat(table.rows().stream().mapToDouble(LifeTableRow::ax).toArray())
                .containsExactly(new double[] {2.5, 2.66689261, 2.64878486, 2.60707242, 2.5, 5}, within(1e-7));
        assertThat(table.rules()).contains("keyfitz at ages 65-69 to 75-79");
    }

    @Test
    void aChosenRuleWinsOverAGivenAxOnlyInItsOwnRows() {
        Rates rates = Rates.builder(LABEL, groups(0, 1, 5, 10))
                .column(Measure.MX, 0.02, 0.001, 0.001, 0.02)
                .column(Measure.AX, 0.2, 1.2, 2.2, Double.NaN)
                .build();
        assertThat(LifeTable.of(rates, RULES.withAx(AxRule.UNIFORM).withA0(AxRule.of(0.3))).rows().stream()
                        .map(LifeTableRow::ax))
                .containsExactly(0.3, 1.2, 2.5, 50.0);
    }

    @Test
    void aTableThatStopsAt75OrLaterFollowsItsLogitLine() {
        double[] m = IntStream.range(60, 90)
                .mapToDouble(age -> 1 / (1 + Math.exp(11 - 0.1 * age)))
                .toArray();
        LifeTable table = single(Measure.MX, 60, m);
        assertThat(row(table, 110).mx()).isCloseTo(0.5, within(1e-10));
        assertThat(row(table, 90).isExtension()).isTrue();
        assertThat(table.remarks()).extracting(Note::kind).containsExactly("extended");
        assertThat(table.remarks().get(0).text()).contains("90", "80", "89", "Kannisto");
    }

    @Test
    void aTableThatStopsEarlierAnswersOnlyForItsOwnAges() {
        LifeTable table = single(Measure.QX, 40, 0.1, 0.2);
        assertThat(table.expectation(40, 2)).isCloseTo(0.95 + 0.9 * 0.9, within(1e-15));
        assertThat(Spelt.refusal(() -> table.expectation(40))).contains("stops at age 42", "(CLOSE gompertz)");
    }

    @Test
    void eachClosingEndsTheTableItsOwnWay() {
        Rates rates = Rates.of(LABEL, Measure.MX, 40, 0.1, 0.2, 0.5);
        assertThat(closed(rates, Closing.OPEN).expectation(42)).isCloseTo(2, within(1e-14));
        assertThat(closed(rates, Closing.LAST_RATE).expectation(43)).isCloseTo(2, within(1e-14));
        assertThat(closed(rates, Closing.END).expectation(42)).isCloseTo(0.5, within(1e-14));
        assertThat(closed(rates, Closing.END.at(42)).expectation(41)).isCloseTo(0.5, within(1e-14));
        assertThat(closed(rates, Closing.by(Curve.of(Laws.DE_MOIVRE, 100)).at(42))
                        .expectation(42))
                .isCloseTo(29, within(1e-9));
        assertThatThrownBy(() -> closed(rates, Closing.OPEN.at(50))).hasMessageContaining("ages 40 to 42");
    }

    @Test
    void closingAtAnAgePoolsTheCountsAboveIt() {
        Rates rates = counts(groups(80, 85, 90), new double[] {12, 9, 0}, 150, 60, 14);
        assertThat(LifeTable.of(rates).findFaultNote()).isPresent();
        assertThat(closed(rates, Closing.OPEN.at(85)).expectation(85)).isCloseTo(74 / 9.0, within(1e-13));
    }

    @Test
    void abridgingKeepsSurvivorsAndExpectations() {
        LifeTable abridged = LifeTable.of(Curve.of(Laws.DE_MOIVRE, 100)).abridged(5);
        assertThat(abridged.intervals())
                .startsWith(groups(0, 1, 5, 10).subList(0, 3).toArray(AgeInterval[]::new));
        assertThat(row(abridged, 60).rule()).isEqualTo("abridged from exact");
        assertThat(row(abridged, 60).qx()).isCloseTo(5 / 40.0, within(1e-12));
        assertThat(row(abridged, 60).ax()).isCloseTo(2.5, within(1e-9));
        assertThat(row(abridged, 60).ex()).isCloseTo(20, within(1e-9));
    }

    @Test
    void scalingMultipliesTheMeasureThatWasGiven() {
        TableRules lighter = RULES.withScale(0.95);
        assertThat(row(LifeTable.of(Rates.of(LABEL, Measure.QX, 60, 0.2, 1), lighter), 60)
                        .qx())
                .isCloseTo(0.19, within(1e-15));
        assertThat(LifeTable.of(rates(groups(60), Measure.MX, 0.2), lighter).expectation(60))
                .isCloseTo(1 / 0.19, within(1e-13));
        // Twice De Moivre's force gives l = (1 − x/ω)², whose mean is a third of the years left.
        assertThat(LifeTable.of(Curve.of(Laws.DE_MOIVRE, 100), RULES.withScale(2))
                        .expectation(40))
                .isCloseTo(20, within(1e-9));
    }

    @Test
    void aShiftGivesEachAgeTheRatesOfAnother() {
        Rates rates = Rates.of(LABEL, Measure.QX, 60, 0.2, 0.5, 1);
        assertThat(LifeTable.of(rates, RULES.withShift(-3)).expectation(63)).isCloseTo(1.7, within(1e-14));
        assertThat(LifeTable.of(Curve.of(Laws.DE_MOIVRE, 100), RULES.withShift(4))
                        .expectation(40.5))
                .isCloseTo(27.75, within(1e-9));
    }

    @Test
    void thoseWhoDieUnderFiveAreMostlyInfants() {
        // Austrian males of 1992 (Preston, Heuveline and Guillot, box 3.1): 872 die at 0.068 years, and 147 at 2.626.
        LifeTable table = LifeTable.of(rates(groups(0, 5), Measure.MX, (419.0 + 70) / (47925 + 189127), 0.015));
        assertThat(row(table, 0).ax()).isCloseTo((872 * 0.068 + 147 * 2.626) / (872 + 147), within(0.15));
    }

    @Test
    void survivorshipJoinsTheYoungestGroupsAndSharesTheLastRatio() {
        // L is 0.95 + 3.4 at 0-4, 3.5 at 5-9, and 6 at 10+.
        Rates rates = Rates.builder(LABEL, groups(0, 1, 5, 10))
                .column(Measure.LX, 1, 0.9, 0.8, 0.6)
                .column(Measure.AX, 0.5, 2, 2.5, 10)
                .build();
        List<Survivorship> ratios = Survivorship.of(LifeTable.of(rates));
        assertThat(ratios.stream().mapToDouble(Survivorship::ratio).toArray())
                .containsExactly(new double[] {4.35 / 5, 3.5 / 4.35, 6 / 9.5, 6 / 9.5}, within(1e-14));
        assertThat(ratios.get(0).from()).isEmpty();
        assertThat(ratios.get(3).from()).isEqualTo(Optional.of(AgeInterval.open(10)));
        assertThatThrownBy(() ->
                        Survivorship.of(LifeTable.of(rates(groups(0, 5, 15, 25), Measure.MX, 0.01, 0.01, 0.01, 0.1))))
                .hasMessageContaining("groups of one width");
    }

    @Test
    void poolingAddsCountsAndTakesTheMiddleYear() {
        History<Rates> years = History.of(IntStream.rangeClosed(1, 4)
                .mapToObj(n -> counts(groups(80, 90), new double[] {n, n == 2 ? Double.NaN : 3}, 100, 10)
                        .withLabel(LABEL.withYear(2000 + n)))
                .toList());
        Rates all = Pooling.all(years);
        assertThat(all.label().year()).hasValue(2003);
        assertThat(all.values(Measure.DEATHS)).containsExactly(10, 9);
        assertThat(all.values(Measure.EXPOSURE)).containsExactly(400, 30);
        assertThat(Pooling.rolling(years, 3).stream().map(pool -> pool.values(Measure.DEATHS)[0]))
                .containsExactly(6.0, 9.0);
        assertThatThrownBy(() -> Pooling.rolling(years.withYears(year -> year != 2002), 3))
                .hasMessageContaining("not 3 consecutive years");
    }

    private static LifeTable closed(Rates rates, Closing closing) {
        return LifeTable.of(rates, RULES.withClosing(closing));
    }
}
