package org.lifecurve.fit;

import java.util.Locale;

/** What a fit minimises. Each is a sum of squared residuals, so one optimiser serves them all. */
public enum Loss {
    /** S² = Σ (q̂/q − 1)², as Heligman and Pollard used. It cannot use an age whose q is 0. */
    S2,
    /** Σ ln(q̂/q)², which treats rates too high and too low alike. It cannot use an age whose q is 0. */
    LOG_RATIO,
    /** The deviance of Poisson deaths, whose mean is the central exposure times the law's death rate. */
    POISSON,
    /** The deviance of binomial deaths among the lives entering each age, as found from the central exposure. */
    BINOMIAL,
    /**
     * The Poisson deviance of the death rates, with a limit on the weight of any one age, so that the ages with most
     * deaths count most and the young still count. It takes counts or rates alone, and uses a rate of 0 as it is.
     */
    WEIGHTED;

    /** Whether the loss is a likelihood, and so needs deaths and exposures. */
    public boolean isLikelihood() {
        return this == POISSON || this == BINOMIAL;
    }

    public boolean isDeviance() {
        return isLikelihood() || this == WEIGHTED;
    }

    /** The name in options and outputs, such as {@code log-ratio}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
