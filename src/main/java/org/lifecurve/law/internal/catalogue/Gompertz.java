package org.lifecurve.law.internal.catalogue;

import java.util.List;
import org.lifecurve.law.ForceLaw;

/** Gompertz's law: a force that grows by the same factor each year. */
public final class Gompertz extends CataloguedLaw implements ForceLaw {
    public Gompertz() {
        super("gompertz", "Gompertz", "mu = G*H^x", List.of(Senescence.G, Senescence.H));
    }

    @Override
    public double force(double[] values, double age) {
        return Senescence.at(values[0], values[1], age);
    }

    @Override
    public double hazard(double[] values, double from, double to) {
        return Senescence.hazard(values[0], values[1], from, to);
    }

    @Override
    public void differentiate(double[] values, int firstAge, double[] q, double[][] jacobian) {
        double g = values[0];
        double h = values[1];
        double meanTime = Senescence.meanTimeInYear(Math.log(h));
        double hazardPerG = Senescence.hazard(1, h, firstAge, firstAge + 1);
        for (int row = 0; row < q.length; row++, hazardPerG *= h) {
            q[row] = -Math.expm1(-g * hazardPerG);
            jacobian[0][row] = (1 - q[row]) * hazardPerG;
            jacobian[1][row] = jacobian[0][row] * g * (firstAge + row + meanTime) / h;
        }
    }
}
