package org.lifecurve.rates;

import java.util.Locale;

/** What deaths and exposures count. */
public enum Weighting {
    /** Each life counts as one. */
    LIVES,
    /** Each life counts as its pension or sum assured, so that the counts are money and chance moves them far more. */
    AMOUNTS;
    /** The name in files and options, such as {@code amounts}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
