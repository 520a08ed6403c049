package org.lifecurve.law;

import java.util.Map;

class KannistoTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.KANNISTO, 3e-05, 1.1);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 3.1474689255e-05, 18, 0.0001749589846, 30, 0.00054878809125, 90, 0.13347141325);
    }
}
