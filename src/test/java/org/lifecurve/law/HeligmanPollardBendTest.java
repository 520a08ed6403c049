package org.lifecurve.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import net.jqwik.api.Example;

class HeligmanPollardBendTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.HELIGMAN_POLLARD_BEND, 0.0003, 0.02, 0.1, 0.0004, 9, 22, 0.006, 1.08, 1.1, 1.16);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(
                0, 0.0041911590186, 20, 0.00066893052692, 60, 0.0059337898507, 80, 0.043868879027, 105, 0.41582798265);
    }

    @Example
    void isTheAdjustedLawWhenItsPacesAgree() {
        Curve straight = typical().with("H1", 1.1).with("H3", 1.1);
        Curve adjusted = Curve.of(
                Laws.HELIGMAN_POLLARD_ADJUSTED, 0.0003, 0.02, 0.1, 0.0004, 9, 22, 0.006 / Math.pow(1.1, 60), 1.1);
        for (double age = 0; age < 130; age += 3.5) {
            assertThat(straight.q(age)).isCloseTo(adjusted.q(age), withinPercentage(1e-9));
        }
    }
}
