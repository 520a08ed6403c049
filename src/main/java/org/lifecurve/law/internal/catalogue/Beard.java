package org.lifecurve.law.internal.catalogue;

import java.util.List;
import org.lifecurve.law.ForceLaw;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;

/** Beard's law: a logistic force that levels off at 1/K. */
public final class Beard extends CataloguedLaw implements ForceLaw {
    static final Parameter K = Parameter.of("K", "slowing of old-age mortality: the force levels off at 1/K", 0, 1000)
            .withRole(Role.SHAPE, OLD)
            .withStarts(1, 10);

    public Beard() {
        super("beard", "Beard", "mu = G*H^x/(1+K*G*H^x)", List.of(Senescence.G, Senescence.H, K));
    }

    @Override
    public double force(double[] values, double age) {
        double old = Senescence.at(values[0], values[1], age);
        return old / (1 + values[2] * old);
    }

    @Override
    public double hazard(double[] values, double from, double to) {
        return Senescence.logisticHazard(values[0], values[1], values[2], from, to);
    }
}
