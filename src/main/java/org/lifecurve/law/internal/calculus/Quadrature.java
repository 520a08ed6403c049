package org.lifecurve.law.internal.calculus;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Integrates a smooth function of age, with one Gauss-Legendre rule to each year. */
public final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(6, 0, 1);

    private Quadrature() {}

    public static double integrate(DoubleUnaryOperator function, double from, double to) {
        int panels = Math.max(1, (int) Math.ceil(to - from));
        double width = (to - from) / panels;
        double sum = 0;
        for (int panel = 0; panel < panels; panel++) {
            for (int point = 0; point < RULE.getNumberOfPoints(); point++) {
                sum += RULE.getWeight(point) * function.applyAsDouble(from + (panel + RULE.getPoint(point)) * width);
            }
        }
        return sum * width;
    }

    /** The ages at which to evaluate a function over this many panels, each of this width. */
    public static double[] points(double from, int panels, double width) {
        int each = RULE.getNumberOfPoints();
        double[] points = new double[panels * each];
        for (int panel = 0; panel < panels; panel++) {
            for (int point = 0; point < each; point++) {
                points[panel * each + point] = from + (panel + RULE.getPoint(point)) * width;
            }
        }
        return points;
    }

    /** A function's mean over one panel, from its values at the {@link #points}. */
    public static double mean(double[] values, int panel) {
        int each = RULE.getNumberOfPoints();
        double sum = 0;
        for (int point = 0; point < each; point++) {
            sum += RULE.getWeight(point) * values[panel * each + point];
        }
        return sum;
    }
}
