package org.lifecurve.forecast;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.lifecurve.rates.BadInputException;

/** A projected value, with its interval where the projection has one. Immutable. */
public final class ProjectedValue {
    /** The share of a normal distribution. */
    private static final double WITHIN_ONE_DEVIATION = 0.682689492137;

    private final double value;
    private final double level;
    private final DoubleUnaryOperator quantiles;

    ProjectedValue(double value, double level, DoubleUnaryOperator quantiles) {
        this.value = value;
        this.level = level;
        this.quantiles = quantiles;
    }

    static ProjectedValue withoutLimits(double value) {
        return new ProjectedValue(value, Double.NaN, share -> Double.NaN);
    }

    static void checkLevel(double level) {
        if (!(level > 0 && level < 1)) {
            throw new BadInputException("the level of an interval must lie between 0 and 1, as in 0.8.");
        }
    }

    /** The central projection. */
    public double value() {
        return value;
    }

    /** The interval's lower end. An interval always holds the central value, which a bound or a narrow level could otherwise leave outside. */
    public OptionalDouble lower() {
        return known(Math.min(value, quantiles.applyAsDouble((1 - level) / 2)));
    }

    /** The interval's upper end. */
    public OptionalDouble upper() {
        return known(Math.max(value, quantiles.applyAsDouble((1 + level) / 2)));
    }

    /** Half the width of the central 68.27% of the simulations: their standard deviation, if they are normal. */
    public OptionalDouble standardError() {
        return known((quantiles.applyAsDouble((1 + WITHIN_ONE_DEVIATION) / 2)
                        - quantiles.applyAsDouble((1 - WITHIN_ONE_DEVIATION) / 2))
                / 2);
    }

    /** Whether there is an interval and the outcome lies in it. */
    public boolean covers(double outcome) {
        return lower().orElse(Double.NaN) <= outcome && outcome <= upper().orElse(Double.NaN);
    }

    @Override
    public String toString() {
        return value
                + (lower().isEmpty()
                        ? ""
                        : " (" + lower().getAsDouble() + " to " + upper().orElse(Double.POSITIVE_INFINITY) + ")");
    }

    static OptionalDouble known(double number) {
        return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }
}
