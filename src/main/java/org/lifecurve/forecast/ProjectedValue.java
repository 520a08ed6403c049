package org.lifecurve.forecast;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.lifecurve.rates.BadInputException;

/** A projected value, with its interval where the projection has one. Immutable. */
public final class ProjectedValue {
    /** The share of a normal distribution. */
    private static final double WITHIN_ONE_DEVIATION = 0.682689492137;

    private final double value;
    private final double lower;
    private final double upper;
    private final double standardError;

    private ProjectedValue(double value, double lower, double upper, double standardError) {
        this.value = value;
        this.lower = lower;
        this.upper = upper;
        this.standardError = standardError;
    }

    /** An interval always holds the central value, which a bound or a narrow level could otherwise leave outside. */
    static ProjectedValue of(double central, double level, Optional<DoubleUnaryOperator> quantiles) {
        checkLevel(level);
        DoubleUnaryOperator at = quantiles.orElse(share -> Double.NaN);
        return new ProjectedValue(
                central,
                Math.min(central, at.applyAsDouble((1 - level) / 2)),
                Math.max(central, at.applyAsDouble((1 + level) / 2)),
                (at.applyAsDouble((1 + WITHIN_ONE_DEVIATION) / 2) - at.applyAsDouble((1 - WITHIN_ONE_DEVIATION) / 2))
                        / 2);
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
