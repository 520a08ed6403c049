package org.lifecurve.law;

import java.util.Map;

class ThieleTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.THIELE, 0.03, 1.5, 0.0008, 0.02, 23, 3e-05, 1.1);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.015453328076, 18, 0.00082768754751, 30, 0.0010046090061, 90, 0.15399806754);
    }
}
