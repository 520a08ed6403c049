package org.lifecurve.rates;

import java.util.Locale;

/** The sex of a population. */
public enum Sex {
    /** Males. */
    MALE,
    /** Females. */
    FEMALE,
    /** Both sexes together. */
    TOTAL,
    /** The source does not say. */
    UNKNOWN;

    /** The word used in outputs: {@code male}, {@code female}, {@code total}, or nothing when unknown. */
    @Override
    public String toString() {
        return this == UNKNOWN ? "" : name().toLowerCase(Locale.ROOT);
    }
}
