package org.lifecurve.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import net.jqwik.api.Example;

class GompertzMakehamTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.gompertzMakeham(1, 3), -0.00001, -10, 0.1, -0.0001);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(20, 0.00032822153588, 60, 0.013258366781, 110, 0.56958120196);
    }

    // The exponent peaks at 0.22/(2·0.001) = 110, where it is −13 + 24.2 − 12.1.
    @Example
    void staysLevelFromWhereItWouldFall() {
        Curve curve = Curve.of(Laws.named("GM(0,3)"), -13, 0.22, -0.001);
        assertThat(curve.force(105)).isCloseTo(Math.exp(-0.925), withinPercentage(1e-9));
        assertThat(curve.force(125)).isCloseTo(Math.exp(-0.9), withinPercentage(1e-9));
        assertThat(curve.q(125)).isCloseTo(-Math.expm1(-Math.exp(-0.9)), withinPercentage(1e-9));
    }

    @Example
    void aSecondConstantIsRefused() {
        assertThatThrownBy(() -> Laws.gompertzMakeham(1, 1)).hasMessageContaining("S from 2 to 6");
        assertThatThrownBy(() -> Laws.named("gm-9-2")).hasMessageContaining("gm-R-S");
    }
}
