package org.lifecurve.law;

import java.util.Map;

class TypedLawTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(
                Laws.formula("q/(1-q) = a^((x+b)^c) + d*exp(-e*(log(x)-log(f))^2) + g*exp(h*x)"),
                0.0006,
                0.01,
                0.1,
                0.0008,
                9,
                21,
                5e-5,
                0.095);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.0092354302534, 20, 0.0011609245622, 60, 0.014737038695, 90, 0.20530637664);
    }
}
