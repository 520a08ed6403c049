package org.lifecurve.fit;

import org.apache.commons.math3.special.Erf;
import org.lifecurve.rates.BadInputException;

/**
 * A fitted quantity with its confidence interval.
 *
 * @param value the quantity at the fit
 * @param lower the interval's lower end
 * @param upper the interval's upper end
 */
public record Estimate(double value, double lower, double upper) {

    /** The standard deviations either side of a normal mean that hold this share: 1.96 for 0.95. */
    static double deviations(double level) {
        if (!(level > 0 && level < 1)) {
            throw new BadInputException("the level " + level + " is not between 0 and 1. Give one such as 0.95.");
        }
        return Math.sqrt(2) * Erf.erfInv(level);
    }
}
