package org.lifecurve.law;

import java.util.Map;

class VanDerMaenTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.named("van-der-maen"), 0.01, -0.0005, 4e-6, 2, 110);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(20, 0.023497466823, 60, 0.034198302533, 90, 0.095251181214);
    }
}
