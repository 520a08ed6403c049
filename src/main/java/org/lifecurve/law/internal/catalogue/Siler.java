package org.lifecurve.law.internal.catalogue;

import java.util.List;
import org.lifecurve.law.ForceLaw;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;

/** Siler's law: a falling, a constant and a rising force. */
public final class Siler extends CataloguedLaw implements ForceLaw {
    static final Parameter A =
            Parameter.of("A", "force of child mortality at birth", 1e-8, 10).withRole(Role.LEVEL, CHILD);
    static final Parameter B = Parameter.of("B", "rate of decline in child mortality", 0.001, 50)
            .withRole(Role.SHAPE, CHILD)
            .withStarts(1, 3, 0.4, 0.1);

    public Siler() {
        super(
                "siler",
                "Siler",
                "mu = A*exp(-B*x) + C + G*H^x",
                List.of(A, B, Makeham.constant("C"), Senescence.G, Senescence.H));
    }

    @Override
    public double force(double[] values, double age) {
        return values[0] * Math.exp(-values[1] * age) + values[2] + Senescence.at(values[3], values[4], age);
    }

    @Override
    public double hazard(double[] values, double from, double to) {
        return Senescence.exponentialIntegral(values[0], -values[1], from, to)
                + values[2] * (to - from)
                + Senescence.hazard(values[3], values[4], from, to);
    }
}
