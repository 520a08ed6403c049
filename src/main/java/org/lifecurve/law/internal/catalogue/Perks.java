package org.lifecurve.law.internal.catalogue;

import java.util.List;
import org.lifecurve.law.ForceLaw;

/** Perks's law: Beard's, with Makeham's constant. */
public final class Perks extends CataloguedLaw implements ForceLaw {

    public Perks() {
        super(
                "perks",
                "Perks",
                "mu = (A+G*H^x)/(1+K*G*H^x)",
                List.of(Makeham.constant("A"), Senescence.G, Senescence.H, Beard.K));
    }

    @Override
    public double force(double[] values, double age) {
        double old = Senescence.at(values[1], values[2], age);
        return (values[0] + old) / (1 + values[3] * old);
    }

    @Override
    public double hazard(double[] values, double from, double to) {
        double logistic = Senescence.logisticHazard(values[1], values[2], values[3], from, to);
        return values[0] * (to - from) + (1 - values[0] * values[3]) * logistic;
    }
}
