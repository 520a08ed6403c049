package org.lifecurve.law.internal.calculus;

import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;

/** The Jacobian of a law that does not give its own. */
public final class CentralDifferences {
    private static final double RELATIVE_STEP = 1e-6;

    private CentralDifferences() {}

    public static void fill(Law law, double[] values, int firstAge, double[] q, double[][] jacobian) {
        double[] moved = values.clone();
        for (int i = 0; i < values.length; i++) {
            double step = step(law.parameters().get(i), values[i]);
            moved[i] = values[i] + step;
            law.tabulate(moved, firstAge, jacobian[i]);
            moved[i] = values[i] - step;
            law.tabulate(moved, firstAge, q);
            moved[i] = values[i];
            for (int row = 0; row < q.length; row++) {
                jacobian[i][row] = (jacobian[i][row] - q[row]) / (2 * step);
            }
        }
        law.tabulate(values, firstAge, q);
    }

    private static double step(Parameter parameter, double value) {
        if (parameter.scale() == Parameter.Scale.LOG && value != 0) {
            return RELATIVE_STEP * Math.abs(value);
        }
        double span = parameter.upper() - parameter.lower();
        return RELATIVE_STEP * Math.max(Math.abs(value), span > 0 ? span / 1000 : 1);
    }
}
