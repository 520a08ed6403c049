package org.lifecurve.fit.internal.search;

import org.lifecurve.fit.Loss;

/** Where one descent ended. */
public final class Minimum {
    // The 95% point of chi-square on one degree of freedom: a smaller gap in deviance is no evidence either way.
    private static final double INSIGNIFICANT_DEVIANCE = 3.84;
    private static final double NEARLY_AS_GOOD = 1.05;

    private final double[] position;
    private final double[] values;
    private final double loss;
    private final boolean converged;

    public Minimum(double[] position, double[] values, double loss, boolean converged) {
        this.position = position;
        this.values = values;
        this.loss = loss;
        this.converged = converged;
    }

    /** The place along the axes of the box, in an array that must not be changed. */
    double[] position() {
        return position;
    }

    public double[] values() {
        return values.clone();
    }

    public double value(int parameter) {
        return values[parameter];
    }

    public double loss() {
        return loss;
    }

    public boolean converged() {
        return converged;
    }

    /** The highest value of a loss that is nearly as good as this one. */
    public static double nearlyAsGood(Loss loss, double lowest) {
        return loss.isLikelihood() ? lowest + INSIGNIFICANT_DEVIANCE : lowest * NEARLY_AS_GOOD;
    }
}
