package org.lifecurve.law;

import java.util.Map;

class PerksTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.PERKS, 0.0007, 3e-05, 1.1, 2);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.00073116269951, 18, 0.00087431629936, 30, 0.0012470909774, 90, 0.1182312232);
    }
}
