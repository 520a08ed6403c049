package org.lifecurve.fit.internal.search;

import org.lifecurve.fit.Loss;

/**
 * Where one descent ended.
 *
 * @param position the place along the axes of the box, in an array that must not be changed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Minimum(double[] position, double[] values, double loss, boolean converged) {
    // The 95% point of chi-square on one degree of freedom: a smaller gap in deviance is no evidence either way.
    private static final double INSIGNIFICANT_DEVIANCE = 3.84;
    private static final double NEARLY_AS_GOOD = 1.05;

    @Override
    public double[] values() {
        return values.clone();
    }

    public double value(int parameter) {
        return values[parameter];
    }

    /** The highest value of a loss that is nearly as good as this one. */
    public static double nearlyAsGood(Loss loss, double lowest) {
        return loss.isLikelihood() ? lowest + INSIGNIFICANT_DEVIANCE : lowest * NEARLY_AS_GOOD;
    }
}
