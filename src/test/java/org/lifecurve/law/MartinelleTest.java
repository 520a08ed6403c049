package org.lifecurve.law;

import java.util.Map;

class MartinelleTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.named("martinelle"), 0.001, 2e-5, 1.12, 15, 0.15);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(20, 0.0012304879762, 60, 0.018249441382, 90, 0.13515433118);
    }
}
