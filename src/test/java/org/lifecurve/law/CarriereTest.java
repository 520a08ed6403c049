package org.lifecurve.law;

import java.util.Map;

class CarriereTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.named("carriere"), 0.2, 1.5, 2.5, 0.1, 25, 7, 72, 12);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.10884037387, 20, 0.0072142443313, 60, 0.031683141699, 90, 0.29004969349);
    }
}
