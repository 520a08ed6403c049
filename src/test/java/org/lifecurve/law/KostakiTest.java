package org.lifecurve.law;

import java.util.Map;

class KostakiTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.KOSTAKI, 0.0006, 0.01, 0.1, 0.0008, 20, 4, 21, 5e-05, 1.1);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.0092354302534, 18, 0.00082460394416, 30, 0.0013812018108, 90, 0.20989848833);
    }
}
