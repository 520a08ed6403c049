package org.lifecurve.rates;

import java.util.Locale;

/** What a table's year means. */
public enum Basis {
    /** Every age in one calendar period. */
    PERIOD,
    /** One year of birth, followed through life. */
    COHORT;

    /** The word used in outputs: {@code period} or {@code cohort}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
