package org.lifecurve.table.internal.rows;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.lifecurve.law.Curve;
import org.lifecurve.law.ForceLaw;

/** Survival straight from a law that is stated as a force of mortality, scaled and shifted in age. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ExactForce(ForceLaw law, double[] values, double scale, int shift) implements WithinRow {
    /** The share alive below which nobody is taken to be left. */
    public static final double NOBODY = 1e-18;

    public static final int MOST_YEARS = 200_000;

    private static final double TOLERANCE = 1e-12;
    private static final int MOST_HALVINGS = 30;

    public static Optional<ExactForce> find(Curve curve, double scale, int shift) {
        return curve.law() instanceof ForceLaw law
                ? Optional.of(new ExactForce(law, curve.values(), scale, shift))
                : Optional.empty();
    }

    @Override
    public double hazard(RowRates row, double from, double to) {
        return hazard(from, to);
    }

    @Override
    public double force(RowRates row, double age) {
        return scale * law.force(values, age + shift);
    }

    @Override
    public double years(RowRates row, double from, double to) {
        return years(from, to);
    }

    double hazard(double from, double to) {
        return from == to ? 0 : scale * law.hazard(values, from + shift, to + shift);
    }

    /** Infinite if the lives never die out. */
    double years(double from, double to) {
        double years = 0;
        double alive = 1;
        for (int year = 0; from + year < to && alive > NOBODY; year++) {
            if (year > MOST_YEARS) {
                return Double.POSITIVE_INFINITY;
            }
            double start = from + year;
            double end = Math.min(to, start + 1);
            years += alive * integral(age -> Math.exp(-hazard(start, age)), start, end);
            alive *= Math.exp(-hazard(start, end));
        }
        return years;
    }

    /** The mean part of the year of age lived by those who die in it, given their probability q of doing so. */
    double ax(int age, double q) {
        return q > 0 ? integral(later -> 1 + Math.expm1(-hazard(age, later)) / q, age, age + 1) : 0.5;
    }

    // Commons Math's integrators refine the whole range evenly, and so stall on the corner at a limiting age.
    private static double integral(DoubleUnaryOperator f, double from, double to) {
        return simpson(f, from, to, f.applyAsDouble(from), f.applyAsDouble((from + to) / 2), f.applyAsDouble(to), 0);
    }

    private static double simpson(
            DoubleUnaryOperator f, double from, double to, double first, double middle, double last, int depth) {
        double half = (from + to) / 2;
        double left = f.applyAsDouble((from + half) / 2);
        double right = f.applyAsDouble((half + to) / 2);
        double coarse = (to - from) / 6 * (first + 4 * middle + last);
        double fine = (to - from) / 12 * (first + 4 * left + 2 * middle + 4 * right + last);
        if (depth < MOST_HALVINGS && Math.abs(fine - coarse) > 15 * TOLERANCE) {
            return simpson(f, from, half, first, left, middle, depth + 1)
                    + simpson(f, half, to, middle, right, last, depth + 1);
        }
        return fine + (fine - coarse) / 15;
    }
}
