package org.lifecurve.table;

import java.util.Locale;

/** An assumption about survival between the ages of a table. An open group always has a constant force. */
public enum Fractional {
    /** Uniform deaths: l is linear within a row. */
    UDD,
    /** A constant force of mortality: log l is linear within a row. */
    CONSTANT_FORCE,
    /** Balducci's assumption: 1/l is linear within a row. */
    BALDUCCI;

    /** The name in options, such as {@code constant-force}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
