package org.lifecurve.law.internal.catalogue;

import java.util.List;
import org.lifecurve.law.ForceLaw;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;

/** Perks's force (A + G·H^x)/(1 + K·G·H^x), which levels off at 1/K. Beard's has no A, and Kannisto's K is also 1. */
public final class LogisticLaw extends CataloguedLaw implements ForceLaw {
    private static final Parameter K = Parameter.of(
                    "K", "slowing of old-age mortality: the force levels off at 1/K", 0, 1000)
            .withRole(Role.SHAPE, OLD)
            .withStarts(1, 10);

    public static final ForceLaw KANNISTO =
            new LogisticLaw("kannisto", "Kannisto", "mu = G*H^x/(1+G*H^x)", Senescence.G, Senescence.H);
    public static final ForceLaw BEARD =
            new LogisticLaw("beard", "Beard", "mu = G*H^x/(1+K*G*H^x)", Senescence.G, Senescence.H, K);
    public static final ForceLaw PERKS = new LogisticLaw(
            "perks", "Perks", "mu = (A+G*H^x)/(1+K*G*H^x)", Makeham.constant("A"), Senescence.G, Senescence.H, K);

    // The position of G, which H and any K follow.
    private final int g;

    private LogisticLaw(String name, String title, String formula, Parameter... parameters) {
        super(name, title, formula, List.of(parameters));
        g = indexOf("G");
    }

    @Override
    public double force(double[] values, double age) {
        double old = Senescence.at(values[g], values[g + 1], age);
        return (constant(values) + old) / (1 + slowing(values) * old);
    }

    @Override
    public double hazard(double[] values, double from, double to) {
        double a = constant(values);
        double k = slowing(values);
        return a * (to - from) + (1 - a * k) * Senescence.logisticHazard(values[g], values[g + 1], k, from, to);
    }

    private double constant(double[] values) {
        return g > 0 ? values[0] : 0;
    }

    private double slowing(double[] values) {
        return values.length > g + 2 ? values[g + 2] : 1;
    }
}
