package org.lifecurve.law;

import java.util.Map;

class WittsteinTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.named("wittstein"), 1.4, 60, 0.65, 105);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.017644838513, 20, 0.0023804131912, 60, 0.018403961005, 90, 0.14139769532);
    }
}
