package org.lifecurve.rates;

import java.util.Locale;

/** How to read a date such as 03/04/2020. */
public enum DateOrder {
    /** As 3 April. */
    DAY_FIRST,
    /** As 4 March. */
    MONTH_FIRST;
    /** The name in options, such as {@code day-first}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
