package org.lifecurve.law;

import java.util.Map;

class InverseWeibullTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.named("inverse-weibull"), 400, 0.5);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(5, 0.00015398402898, 20, 0.0013149526566, 60, 0.0017571784144);
    }
}
