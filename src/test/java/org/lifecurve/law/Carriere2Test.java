package org.lifecurve.law;

import java.util.Map;

class Carriere2Test extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.named("carriere-2"), 0.2, 1.5, 2.5, 0.1, 25, 7, 72, 12);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.10884037387, 20, 0.0064922706073, 60, 0.031606812194, 90, 0.32231432654);
    }
}
