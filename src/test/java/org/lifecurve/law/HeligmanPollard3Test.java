package org.lifecurve.law;

import java.util.Map;

class HeligmanPollard3Test extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.HELIGMAN_POLLARD_3, 0.0006, 0.01, 0.1, 0.0008, 9, 21, 5e-05, 1.1, 2);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.0093215134878, 18, 0.00097371355749, 30, 0.0011552429257, 90, 0.17348938652);
    }
}
