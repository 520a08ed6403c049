package org.lifecurve.law;

import java.util.Map;

class UsersOwnLawTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(new UsersOwnLaw(), 0.02, 0.0005, 85, 10);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.010466242647, 18, 0.00068185514488, 30, 0.00094951971506, 90, 0.15961900005);
    }
}
