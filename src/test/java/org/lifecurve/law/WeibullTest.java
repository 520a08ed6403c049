package org.lifecurve.law;

import java.util.Map;

class WeibullTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.WEIBULL, 2e-13, 6);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 2.8571428571e-14, 18, 8.04715925e-06, 30, 0.00016120455118, 90, 0.10407402255);
    }
}
