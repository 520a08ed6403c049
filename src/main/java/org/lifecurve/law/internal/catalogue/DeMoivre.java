package org.lifecurve.law.internal.catalogue;

import java.util.List;
import org.lifecurve.law.ForceLaw;
import org.lifecurve.law.Parameter;

/** De Moivre's law: deaths spread evenly up to a limiting age. */
public final class DeMoivre extends CataloguedLaw implements ForceLaw {
    private static final Parameter OMEGA = Parameter.of("omega", "the age that nobody reaches", 1, 100_000);

    public DeMoivre() {
        super("de-moivre", "De Moivre", "mu = 1/(omega-x)", List.of(OMEGA));
    }

    @Override
    public double force(double[] values, double age) {
        return age < values[0] ? 1 / (values[0] - age) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double hazard(double[] values, double from, double to) {
        return to < values[0] ? Math.log1p((to - from) / (values[0] - to)) : Double.POSITIVE_INFINITY;
    }
}
