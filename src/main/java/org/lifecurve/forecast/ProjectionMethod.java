package org.lifecurve.forecast;

import java.util.Locale;

/** How a history is carried into the future. */
public enum ProjectionMethod {
    /**
     * The default. Trends the levels of a law's terms, blended with a standard decline, damps the trends
     * in its shape, and starts from the last observed rates.
     */
    LEVEL_TREND,
    /** A straight line through each fitted parameter on its own scale: the trends that Forfar and Smith drew by eye. */
    PARAMETER_TREND,
    /** The last table, unchanged. */
    NO_CHANGE,
    /** The last table with m falling by the same percentage each year; see {@link Projector#withDecline}. */
    CONSTANT_DECLINE,
    /** The last table with q falling by an improvement scale; see {@link Projector#withScale}. */
    IMPROVEMENT_SCALE,
    /** Lee and Carter's ln q(x, t) = a(x) + b(x)·k(t), with k a random walk with drift, from the fitted rates. */
    LEE_CARTER,
    /** {@link #LEE_CARTER} from the last observed rates. */
    LEE_CARTER_OBSERVED;

    /** Whether the method projects a law's parameters, and takes its rates from them. */
    public boolean trendsParameters() {
        return this == LEVEL_TREND || this == PARAMETER_TREND;
    }

    /** Whether the method finds a trend in the history, and so needs at least two years. */
    public boolean estimatesTrend() {
        return trendsParameters() || this == LEE_CARTER || this == LEE_CARTER_OBSERVED;
    }

    /** The name in options and outputs, such as {@code level-trend}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
