package org.lifecurve.law.internal.catalogue;

import java.util.List;
import org.lifecurve.law.ForceLaw;

/** Kannisto's law: a logistic force that levels off at 1. */
public final class Kannisto extends CataloguedLaw implements ForceLaw {

    public Kannisto() {
        super("kannisto", "Kannisto", "mu = G*H^x/(1+G*H^x)", List.of(Senescence.G, Senescence.H));
    }

    @Override
    public double force(double[] values, double age) {
        double old = Senescence.at(values[0], values[1], age);
        return old / (1 + old);
    }

    @Override
    public double hazard(double[] values, double from, double to) {
        return Senescence.logisticHazard(values[0], values[1], 1, from, to);
    }
}
