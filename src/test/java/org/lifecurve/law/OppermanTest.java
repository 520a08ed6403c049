package org.lifecurve.law;

import java.util.Map;

class OppermanTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.named("opperman"), 0.03, 0.008, 0.002);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.019105841402, 5, 0.0088342021443, 20, 0.0077139073107);
    }
}
