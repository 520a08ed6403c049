package org.lifecurve.law;

import java.util.Map;

class HeligmanPollard2Test extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.HELIGMAN_POLLARD_2, 0.0006, 0.01, 0.1, 0.0008, 9, 21, 5e-05, 1.1);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.0093215159874, 18, 0.00097379077478, 30, 0.0011560021415, 90, 0.20990171081);
    }
}
