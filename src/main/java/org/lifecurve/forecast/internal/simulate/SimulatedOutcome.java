package org.lifecurve.forecast.internal.simulate;

import java.util.function.IntToDoubleFunction;

/** One year of one path: the law's parameters, if any, and each row's hazard as a multiple of the central one. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SimulatedOutcome(double[] parameters, IntToDoubleFunction ratioOfRow) {
    /** The far tails of a short, noisy history would otherwise reach a hazard of 0, and so an endless life. */
    private static final double WIDEST_RATIO = 1e6;

    public static SimulatedOutcome ofRates(IntToDoubleFunction ratioOfRow) {
        return new SimulatedOutcome(new double[0], row -> bounded(ratioOfRow.applyAsDouble(row)));
    }

    public double ratio(int row) {
        return ratioOfRow.applyAsDouble(row);
    }

    /** A model's ratio, kept from 0 and from infinity. A count of deaths may still make it 0. */
    public static double bounded(double ratio) {
        return Math.max(1 / WIDEST_RATIO, Math.min(WIDEST_RATIO, ratio));
    }
}
