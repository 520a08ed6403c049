package org.lifecurve.law;

import java.util.Map;

class HeligmanPollard4Test extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.HELIGMAN_POLLARD_4, 0.0006, 0.01, 0.1, 0.0008, 9, 21, 5e-05, 1.1, 0.95);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.0093215159874, 18, 0.00091651266972, 30, 0.00084187826531, 90, 0.045061815746);
    }
}
