package org.lifecurve.law;

import java.util.Map;

class HeligmanPollardAdjustedTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.HELIGMAN_POLLARD_ADJUSTED, 0.0006, 0.01, 0.1, 0.0008, 9, 21, 5e-05, 1.1);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.0092354277995, 18, 0.00097284342883, 30, 0.0011546673436, 90, 0.17348658071);
    }
}
