package org.lifecurve.law;

import java.util.Map;

class HeligmanPollardTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.HELIGMAN_POLLARD, 0.0006, 0.01, 0.1, 0.0008, 9, 21, 5e-05, 1.1);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.0092354302534, 18, 0.00097292053879, 30, 0.0011554261282, 90, 0.20989838377);
    }
}
