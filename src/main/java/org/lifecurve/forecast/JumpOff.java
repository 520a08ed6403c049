package org.lifecurve.forecast;

import java.util.Locale;

/** The rates from which a projection starts. */
public enum JumpOff {
    /** The observed rates: the model's recent lack of fit at each age is carried forward. */
    OBSERVED,
    /** The model's own rates, so that a law's projected rates are exactly its projected curve. */
    FITTED;

    /** The word used in options: {@code observed} or {@code fitted}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
