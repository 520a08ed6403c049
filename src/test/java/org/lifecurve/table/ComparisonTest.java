package org.lifecurve.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.table.Examples.counts;
import static org.lifecurve.table.Examples.groups;
import static org.lifecurve.table.Examples.rates;
import static org.lifecurve.table.Examples.single;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Spelt;
import org.lifecurve.table.ActualToExpected.Deaths;
import org.lifecurve.table.Comparison.Contribution;

class ComparisonTest {
    @Test
    void arriagaFollowsItsFormula() {
        // l = 1, 0.9, 0.54 against 1, 0.8, 0.4, so L = 0.95, 0.72, 0.27 against 0.9, 0.6, 0.2.
        List<Contribution> shares = Comparison.of(
                        single(Measure.QX, 60, 0.1, 0.4, 1), single(Measure.QX, 60, 0.2, 0.5, 1))
                .contributions(60);
        assertThat(shares.stream().mapToDouble(Contribution::direct).toArray())
                .containsExactly(new double[] {0.05, 0.8 * (0.72 / 0.9 - 0.6 / 0.8), 0}, within(1e-14));
        assertThat(shares.stream().mapToDouble(Contribution::indirect).toArray())
                .containsExactly(
                        new double[] {0.99 * (1 - 0.8 / 0.9), 0.27 * (0.8 / 0.9 - 0.4 / 0.54), 0}, within(1e-14));
    }

    @Test
    void s2JoinsSingleAgesIntoTheReferencesGroupsAndSkipsZeros() {
        LifeTable reference = LifeTable.of(rates(groups(60, 62, 64).subList(0, 2), Measure.QX, 0.2, 0));
        Comparison comparison = Comparison.of(single(Measure.QX, 60, 0.1, 0.1, 0.1, 0.1), reference);
        assertThat(comparison.s2()).isCloseTo(Math.pow(0.19 / 0.2 - 1, 2), within(1e-15));
        assertThat(comparison.remarks()).extracting(Note::kind).contains("zero-rates-left-out");
        assertThat(Spelt.refusal(comparison.withAges(new AgeRange(0, 50))::s2)).contains("(AGES)");
    }

    @Test
    void expectedDeathsAreExposureTimesTheReferencesRate() {
        // Under De Moivre's law m is 1/35 at 60-69, and 1/15 from 70 on.
        Rates observed = counts(groups(60, 70), new double[] {10, 15}, 700, 150);
        ActualToExpected deaths = ActualToExpected.of(observed, LifeTable.of(Curve.of(Laws.DE_MOIVRE, 100)));
        assertThat(deaths.byAge().stream().mapToDouble(Deaths::expected).toArray())
                .containsExactly(new double[] {20, 10}, within(1e-8));
        assertThat(deaths.total().ratio()).isCloseTo(25 / 30.0, within(1e-9));
    }

    @Test
    void intervalsOnTheRatioAreExact() {
        // Garwood's limits, from SciPy's chi-square quantiles.
        Deaths ten = new Deaths(AgeInterval.single(60), 100, 10, 2);
        assertThat(ten.lower(0.95)).isCloseTo(4.7953887 / 2, within(1e-6));
        assertThat(ten.upper(0.95)).isCloseTo(18.3903560 / 2, within(1e-6));
        Deaths none = new Deaths(AgeInterval.single(60), 100, 0, 1);
        assertThat(none.lower(0.95)).isZero();
        assertThat(none.upper(0.95)).isCloseTo(-Math.log(0.025), within(1e-6));
    }

    @Test
    void countsAreJoinedIntoTheReferencesGroupsAndTheRestIsNamed() {
        Rates observed =
                counts(groups(59, 60, 61, 62, 63).subList(0, 4), new double[] {1, 2, 3, 4}, 100, 100, 100, 100);
        ActualToExpected deaths =
                ActualToExpected.of(observed, LifeTable.of(rates(groups(60, 62), Measure.MX, 0.02, 0.2)));
        assertThat(deaths.byAge()).hasSize(1);
        assertThat(deaths.total().ratio()).isCloseTo(5 / 4.0, within(1e-14));
        assertThat(deaths.remarks()).extracting(Note::kind).containsExactly("deaths-left-out");
        assertThat(deaths.remarks().get(0).text()).contains("59", "62");
    }
}
