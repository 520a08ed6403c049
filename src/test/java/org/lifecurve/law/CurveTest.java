package org.lifecurve.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;

class CurveTest {
    private static final Curve CURVE = Curve.of(Laws.HELIGMAN_POLLARD, 0.0006, 0.01, 0.1, 0.0008, 9, 21, 5e-5, 1.1);

    // The independently computed answers for cases/parameters.csv, to their eight decimals.
    @ParameterizedTest
    @CsvSource({"0, 0.00923543", "1, 0.00065016", "21, 0.00121133", "80, 0.09291306", "110, 0.64121377"})
    void oddsAreNotTakenForProbabilities(int age, double q) {
        assertThat(CURVE.q(age)).isCloseTo(q, within(5e-9));
    }

    @Test
    void aCurveFittedOnlyToTheYoungSaysNothingOfTheOld() {
        assertThat(CURVE.fittedAt(new AgeRange(0, 14)).ages().last()).isEqualTo(14);
        assertThat(CURVE.fittedAt(new AgeRange(0, 64)).ages().last()).isEqualTo(Curve.LAST_AGE);
    }

    @Test
    void aGroupCombinesItsAges() {
        assertThat(CURVE.q(new AgeInterval(0, 2))).isCloseTo(1 - (1 - 0.00923543) * (1 - 0.00065016), within(1e-8));
        assertThat(CURVE.q(AgeInterval.open(85))).isOne();
    }

    @Test
    void aTermCanBeLeftOutOrTakenAlone() {
        assertThat(CURVE.term(Law.HUMP, 21)).isCloseTo(0.0008 / 1.0008, within(1e-15));
        assertThat(CURVE.without(Law.HUMP)).isEqualTo(CURVE.with("D", 0));
        assertThatThrownBy(() -> Curve.of(Laws.GOMPERTZ, 3e-5, 1.1).without(Law.HUMP))
                .hasMessageContaining("Gompertz has no hump term");
    }

    @Test
    void aForceIsIntegratedExactlyAndEndsWhereNobodyIsLeft() {
        Curve uniform = Curve.of(Laws.DE_MOIVRE, 100);
        assertThat(uniform.survival(40.5, 70.25)).isCloseTo(29.75 / 59.5, within(1e-14));
        assertThat(uniform.force(60)).isEqualTo(1 / 40.0);
        assertThat(uniform.rates().lastInterval()).isEqualTo(AgeInterval.single(99));
        assertThat(CURVE.rates().lastInterval()).isEqualTo(AgeInterval.open(130));
    }

    @Test
    void badValuesAreNamed() {
        assertThatThrownBy(() -> Curve.of(Laws.GOMPERTZ, 1e-5)).hasMessageContaining("2 parameters, but 1");
        assertThatThrownBy(() -> Curve.of(Laws.GOMPERTZ, -1e-5, 1.1)).hasMessageContainingAll("G", "negative");
        assertThatThrownBy(() -> Curve.of(Laws.GOMPERTZ, 1e-5, Double.NaN)).hasMessageContainingAll("H", "finite");
        assertThatThrownBy(() -> CURVE.value("Z")).hasMessageContaining("no parameter Z");
        assertThatThrownBy(() -> CURVE.q(-1)).hasMessageContaining("outside the curve");
    }
}
