package org.lifecurve.io.internal.cells;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.output.Numbers;
import org.lifecurve.rates.BadInputException;

/** What both kinds of workbook share. */
final class Workbooks {
    private Workbooks() {}

    /** A number as text at full precision. One shown as a percentage keeps its sign, so it is not divided twice. */
    static String number(double value, @Nullable String format) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        boolean percent = format != null
                && format.indexOf('%') >= 0
                && format.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%");
        String exact = Numbers.exact(value);
        return percent ? new BigDecimal(exact).movePointRight(2) + "%" : exact;
    }

    static BadInputException damaged(Exception cause) {
        return new BadInputException(
                "the workbook is damaged, cut short or locked with a password. Download it again,"
                        + " or save a copy as xlsx or CSV.",
                cause);
    }
}
