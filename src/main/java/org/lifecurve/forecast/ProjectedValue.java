package org.lifecurve.forecast;

import java.util.OptionalDouble;

/** A projected value, with its interval where the projection has one. Immutable. */
public final class ProjectedValue {
    private final double value;
    private final double lower;
    private final double upper;
    private final double standardError;

    ProjectedValue(double value, double lower, double upper, double standardError) {
        this.value = value;
        this.lower = lower;
        this.upper = upper;
        this.standardError = standardError;
    }

    static ProjectedValue withoutInterval(double value) {
        return new ProjectedValue(value, Double.NaN, Double.NaN, Double.NaN);
    }

    /** The central projection. */
    public double value() {
        return value;
    }

    /** The interval's lower end. */
    public OptionalDouble lower() {
        return known(lower);
    }

    /** The interval's upper end. */
    public OptionalDouble upper() {
        return known(upper);
    }

    /** Half the width of the central 68.27% of the simulations: their standard deviation, if they are normal. */
    public OptionalDouble standardError() {
        return known(standardError);
    }

    /** Whether there is an interval and the outcome lies in it. */
    public boolean covers(double outcome) {
        return lower <= outcome && outcome <= upper;
    }

    @Override
    public String toString() {
        return Double.isNaN(lower) ? Double.toString(value) : value + " (" + lower + " to " + upper + ")";
    }

    static OptionalDouble known(double number) {
        return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }
}
