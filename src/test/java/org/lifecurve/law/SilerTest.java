package org.lifecurve.law;

import java.util.Map;

class SilerTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.SILER, 0.03, 1.5, 0.0004, 3e-05, 1.1);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.01584204651, 18, 0.00057483965262, 30, 0.00094879007178, 90, 0.15433640065);
    }
}
