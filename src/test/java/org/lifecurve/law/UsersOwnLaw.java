package org.lifecurve.law;

import java.util.List;

/** A law as a user might write one: a force and bounds, with no Jacobian, roles or starting values. */
public final class UsersOwnLaw implements ForceLaw {
    private static final List<Parameter> PARAMETERS = List.of(
            Parameter.of("A", "force of child mortality at birth", 1e-6, 1),
            Parameter.of("C", "mortality that does not depend on age", 1e-8, 0.1),
            Parameter.of("M", "commonest age at death", 40, 120),
            Parameter.of("S", "spread of the ages at death", 3, 40));

    @Override
    public String name() {
        return "modal";
    }

    @Override
    public String formula() {
        return "mu = A/(1+x)^2 + C + exp((x-M)/S)/S";
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public double force(double[] values, double age) {
        return values[0] / ((1 + age) * (1 + age)) + values[1] + Math.exp((age - values[2]) / values[3]) / values[3];
    }
}
