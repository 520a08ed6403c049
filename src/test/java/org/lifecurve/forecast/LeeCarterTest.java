package org.lifecurve.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.forecast.MadeUpHistories.annual;
import static org.lifecurve.forecast.MadeUpHistories.label;

import org.junit.jupiter.api.Test;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;

class LeeCarterTest {
    private static final Projector FITTED = Projector.standard().withMethod(ProjectionMethod.LEE_CARTER);
    private static final double[][] Q = {
        {0.0100, 0.0200, 0.0400},
        {0.0096, 0.0197, 0.0398},
        {0.0095, 0.0188, 0.0391},
        {0.0089, 0.0186, 0.0392},
        {0.0088, 0.0179, 0.0383}
    };

    /** Expected values are from numpy.linalg.svd on the same figures. */
    @Test
    void agreesWithAnIndependentDecomposition() {
        History<Rates> history = annual(2000, 2004, year -> Rates.of(label(year), Measure.QX, 60, Q[year - 2000]));
        Projector observed = FITTED.withMethod(ProjectionMethod.LEE_CARTER_OBSERVED);

        assertThat(FITTED.project(history).rates(2014).values(Measure.QX))
                .containsExactly(new double[] {0.006308883791, 0.013704598457, 0.034902805975}, within(1e-11));
        assertThat(observed.project(history).rates(2014).values(Measure.QX))
                .containsExactly(new double[] {0.006341933808, 0.013645184003, 0.034714313198}, within(1e-11));
        assertThat(FITTED.withJumpOff(JumpOff.OBSERVED).project(history).rates(2014))
                .isEqualTo(observed.project(history).rates(2014));
    }

    @Test
    void theDriftIsPerYearWhenTablesAreUnevenlySpacedAndAZeroIsLeftOut() {
        History<Rates> history = MadeUpHistories.of(LeeCarterTest::geometric, 1980, 1983, 1990, 1991, 2000);

        Projection projection = FITTED.project(history);

        assertThat(projection.rates(2020).values(Measure.QX))
                .containsExactly(geometric(2020).values(Measure.QX), within(1e-9));
        assertThat(projection.remarks()).map(Note::kind).contains("zero-rates-left-out");
    }

    @Test
    void anAgeWithNoDeathsAtAllIsRefused() {
        History<Rates> history = annual(2000, 2004, year -> Rates.of(label(year), Measure.QX, 5, 0.001, 0, 0.002));

        assertThatThrownBy(() -> FITTED.project(history)).hasMessageContainingAll("age 6", "joint-trend");
    }

    private static Rates geometric(int year) {
        int t = year - 2000;
        double middle = year == 1990 ? 0 : 0.02 * Math.pow(0.98, t);
        return Rates.of(label(year), Measure.QX, 60, 0.01 * Math.pow(0.97, t), middle, 0.04 * Math.pow(0.99, t));
    }
}
