package org.lifecurve.law.internal.catalogue;

import java.util.List;
import org.lifecurve.law.ForceLaw;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;

/** Weibull's law: a force that is a power of age. */
public final class Weibull extends CataloguedLaw implements ForceLaw {
    private static final Parameter A =
            Parameter.of("A", "force at age 1", 1e-40, 10).withRole(Role.LEVEL, OLD);
    private static final Parameter B =
            Parameter.of("B", "power of age", 0, 20).withRole(Role.SHAPE, OLD).withStarts(6, 1, 3, 10);

    public Weibull() {
        super("weibull", "Weibull", "mu = A*x^B", List.of(A, B));
    }

    @Override
    public double force(double[] values, double age) {
        return values[0] * Math.pow(age, values[1]);
    }

    @Override
    public double hazard(double[] values, double from, double to) {
        double power = values[1] + 1;
        return values[0] * (Math.pow(to, power) - Math.pow(from, power)) / power;
    }

    @Override
    public double logGrowth(double[] values, String term) {
        return values[1] * Math.log(LEVEL_AGE);
    }
}
