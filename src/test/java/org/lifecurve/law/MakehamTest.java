package org.lifecurve.law;

import java.util.Map;

class MakehamTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.MAKEHAM, 0.0007, 3e-05, 1.1);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.00073120871258, 18, 0.00087462223106, 30, 0.001248460482, 90, 0.15459006167);
    }
}
