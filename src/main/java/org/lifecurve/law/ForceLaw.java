package org.lifecurve.law;

import org.lifecurve.law.internal.calculus.Quadrature;

/** A law stated as a force of mortality μ, so that q = 1 − exp(−∫μ) over the year of age. */
public interface ForceLaw extends Law {
    /** The force of mortality at an exact age; infinite at an age that nobody reaches. */
    double force(double[] values, double age);

    /** The integral of the force between two exact ages. The default is Gauss-Legendre quadrature, year by year. */
    default double hazard(double[] values, double from, double to) {
        return Quadrature.integrate(age -> force(values, age), from, to);
    }

    @Override
    default double q(double[] values, double age) {
        return -Math.expm1(-hazard(values, age, age + 1));
    }
}
