package org.lifecurve.rates;

import java.util.Locale;

/** A column of observed mortality. The first five can define a table, and are preferred in this order. */
public enum Measure {
    /** The probability of dying within the interval. */
    QX,
    /** The central death rate, per person-year. */
    MX,
    /** The number of deaths, which needs {@link #EXPOSURE}. */
    DEATHS,
    /** The survivors at the start of the interval. */
    LX,
    /** The life table's deaths within the interval. */
    DX,
    /** Person-years lived in the interval, or the mid-period population. */
    EXPOSURE,
    /** The mean years lived in the interval by those who die in it. */
    AX;

    /** The column's name in files and options, such as {@code qx}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
