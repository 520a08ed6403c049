package org.lifecurve.law.internal.catalogue;

import java.util.List;
import org.lifecurve.law.ForceLaw;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;

/** Makeham's law: Gompertz's, with a force that does not depend on age. */
public final class Makeham extends CataloguedLaw implements ForceLaw {

    public Makeham() {
        super("makeham", "Makeham", "mu = A + G*H^x", List.of(constant("A"), Senescence.G, Senescence.H));
    }

    @Override
    public double force(double[] values, double age) {
        return values[0] + Senescence.at(values[1], values[2], age);
    }

    @Override
    public double hazard(double[] values, double from, double to) {
        return values[0] * (to - from) + Senescence.hazard(values[1], values[2], from, to);
    }

    static Parameter constant(String name) {
        return Parameter.of(name, "mortality that does not depend on age", 1e-12, 1)
                .withRole(Role.LEVEL, "constant");
    }
}
