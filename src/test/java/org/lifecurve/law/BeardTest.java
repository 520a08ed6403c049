package org.lifecurve.law;

import java.util.Map;

class BeardTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.BEARD, 3e-05, 1.1, 2);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 3.147369788e-05, 18, 0.00017492835616, 30, 0.00054848686075, 90, 0.11776854462);
    }
}
