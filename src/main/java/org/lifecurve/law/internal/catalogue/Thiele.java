package org.lifecurve.law.internal.catalogue;

import java.util.List;
import org.lifecurve.law.ForceLaw;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;
import org.lifecurve.law.internal.calculus.Quadrature;

/** Thiele's law: a falling force, a bell-shaped hump and a rising force. */
public final class Thiele extends CataloguedLaw implements ForceLaw {
    private static final Parameter C =
            Parameter.of("C", "height of the hump", 1e-10, 1).withRole(Role.LEVEL, HUMP);
    static final Parameter D = Parameter.of("D", "sharpness of the hump", 1e-5, 2)
            .withRole(Role.SHAPE, HUMP)
            .withStarts(0.03, 0.0002, 0.001, 0.005, 0.2, 1.5);
    static final Parameter E = Parameter.of("E", "age at the top of the hump", 0, 150)
            .withRole(Role.HUMP_AGE, HUMP)
            .withStarts(22, 0, 3, 8, 14, 17, 19.5, 25, 29, 34, 40, 47, 55, 64, 74, 85, 100, 130);

    public Thiele() {
        super(
                "thiele",
                "Thiele",
                "mu = A*exp(-B*x) + C*exp(-D*(x-E)^2/2) + G*H^x",
                List.of(Siler.A, Siler.B, C, D, E, Senescence.G, Senescence.H));
    }

    @Override
    public double force(double[] values, double age) {
        return values[0] * Math.exp(-values[1] * age)
                + values[2] * bell(values, age)
                + Senescence.at(values[5], values[6], age);
    }

    @Override
    public double hazard(double[] values, double from, double to) {
        return Senescence.exponentialIntegral(values[0], -values[1], from, to)
                + values[2] * Quadrature.integrate(age -> bell(values, age), from, to)
                + Senescence.hazard(values[5], values[6], from, to);
    }

    private static double bell(double[] values, double age) {
        double distance = age - values[4];
        return Math.exp(-values[3] * distance * distance / 2);
    }
}
