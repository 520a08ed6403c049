package org.lifecurve.fit;

/**
 * A fitted quantity with its confidence interval.
 *
 * @param value the quantity at the fit
 * @param lower the interval's lower end
 * @param upper the interval's upper end
 */
public record Estimate(double value, double lower, double upper) {}
