package org.lifecurve.law;

import java.util.Map;

class RogersPlanckTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.named("rogers-planck"), 0.0003, 0.015, 2, 0.002, 0.1, 0.4, 19, 4e-5, 1.1);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.01534, 20, 0.001494829811, 60, 0.01251241093, 90, 0.21282255468);
    }
}
