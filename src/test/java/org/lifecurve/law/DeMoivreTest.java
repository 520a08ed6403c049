package org.lifecurve.law;

import java.util.Map;

class DeMoivreTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(Laws.DE_MOIVRE, 110);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.0090909090909, 18, 0.010869565217, 30, 0.0125, 90, 0.05);
    }
}
