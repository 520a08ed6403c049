package org.lifecurve.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import net.jqwik.api.Example;
import org.lifecurve.table.LifeTable;

class ReferenceLawTest extends LawContract {
    private static final Curve STANDARD = Curve.of(Laws.KANNISTO, 3e-5, 1.1);
    private static final Law LAW = Laws.reference(STANDARD.rates());

    @Override
    Curve typical() {
        return Curve.of(LAW, 0.001, 0.8, 2.5);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(20, 0.0012141890828, 60, 0.010556917272, 90, 0.13154850208);
    }

    @Example
    void comesBackFromItsDefinition() {
        String definition = LAW.findDefinition().orElseThrow();
        assertThat(Curve.of(Laws.defined("reference", definition), 0, 1, -3).q(70))
                .isCloseTo(STANDARD.q(67), withinPercentage(1e-10));
        assertThatThrownBy(() -> Laws.defined("reference", definition + " e")).hasMessageContaining("damaged");
    }

    @Example
    void refusesAStandardInGroups() {
        assertThatThrownBy(
                        () -> Laws.reference(LifeTable.of(STANDARD).abridged(5).rates()))
                .hasMessageContaining("single ages");
    }
}
