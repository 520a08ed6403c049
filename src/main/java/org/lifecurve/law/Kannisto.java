package org.lifecurve.law;

import java.util.List;

/** Kannisto's law: a logistic force that levels off at 1. */
final class Kannisto extends CataloguedLaw implements ForceLaw {

    Kannisto() {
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
