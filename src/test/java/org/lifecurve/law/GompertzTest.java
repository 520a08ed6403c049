package org.lifecurve.law;

import java.util.Map;

class GompertzTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.GOMPERTZ, 3e-05, 1.1);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 3.1475680692e-05, 18, 0.00017498962378, 30, 0.00054908965306, 90, 0.15399806754);
    }
}
