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
    LEE_CARTER_OBSERVED,
    /** Projects the smooth parameters of a law, for the sexes of a population together. They are the whole forecast, and every interval comes from whole paths. See {@link Projector#projectTogether}. */
    JOINT_TREND,
    /** ln m = a(x) + b(x)·k(t), fitted to deaths and exposures by Poisson likelihood, with k a random walk with drift. */
    POISSON_LEE_CARTER,
    /** Cairns, Blake and Dowd's logit q = k1(t) + k2(t)·(x − mean age), for ages 50 and over; by default 55 to 89. */
    CBD,
    /** Age, period and cohort: ln m = a(x) + k(t) + g(t − x), where g dies away in the cohorts not yet seen. */
    APC,
    /** Li and Lee's factor that a set of populations share, plus one of each's own that dies away. It needs {@link Projector#projectTogether}. */
    LI_LEE;

    /** Whether the method projects a law's parameters, and takes its rates from them. */
    public boolean trendsParameters() {
        return this == LEVEL_TREND || this == PARAMETER_TREND || this == JOINT_TREND;
    }

    /** Whether the method finds a trend in the history, and so needs at least two years. */
    public boolean estimatesTrend() {
        return this != NO_CHANGE && this != CONSTANT_DECLINE && this != IMPROVEMENT_SCALE;
    }

    /** The name in prose and titles, such as "Poisson Lee-Carter". */
    public String title() {
        return switch (this) {
            case LEE_CARTER, LEE_CARTER_OBSERVED -> "Lee-Carter";
            case POISSON_LEE_CARTER -> "Poisson Lee-Carter";
            case CBD -> "Cairns-Blake-Dowd";
            case APC -> "the age-period-cohort model";
            case LI_LEE -> "Li-Lee";
            default -> toString();
        };
    }

    /** The name in options and outputs, such as {@code level-trend}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
