package org.lifecurve.law;

import java.util.Map;

class InverseGompertzTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.named("inverse-gompertz"), 110, 55);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 8.8055470856e-05, 20, 0.00057337054559, 60, 0.0041707027666);
    }
}
