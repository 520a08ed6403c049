package org.lifecurve.io.internal.read.archive;

import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.rates.BadInputException;

/** The numbers of an archive entry. */
final class Printed {
    private Printed() {}

    /** A value, or NaN for a blank. */
    static double value(String text, NumberStyle style, int line) {
        double value = style.parse(text);
        if (Double.isNaN(value) && !text.isEmpty()) {
            throw new BadInputException(
                    "line " + line + ": " + Row.quote(text) + " is not a number. Download the table again.");
        }
        return value;
    }

    /** A place on an axis. */
    static int position(String text, int line) {
        int position = bound(text);
        if (position < 0) {
            throw new BadInputException("line " + line + ": " + Row.quote(text)
                    + " is not a whole age, duration or year. Download the table again.");
        }
        return position;
    }

    /** The declared end of an axis, or -1. */
    static int bound(String text) {
        double number = NumberStyle.POINT.parse(text.strip());
        return number >= 0 && number < 1e6 && number <= Math.floor(number) ? (int) number : -1;
    }
}
