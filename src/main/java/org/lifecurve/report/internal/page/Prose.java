package org.lifecurve.report.internal.page;

import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.internal.Numerals;

/** Results as they are written in a sentence. */
public final class Prose {
    private Prose() {}

    public static String significant(double value, int figures) {
        return Column.significant("", figures).show(value);
    }

    public static String status(Fit fit) {
        return fit.verdict().status().replace("+", ", ");
    }

    public static String ages(AgeRange range) {
        return range.first() + "–" + range.last();
    }

    /** Such as {@code 81.2 (79.9 to 82.4)}. */
    public static String years(ProjectedValue value) {
        return Numerals.decimals(value.value(), 1) + (value.lower().isEmpty() ? "" : " (" + interval(value) + ")");
    }

    static String interval(ProjectedValue value) {
        return value.lower().isEmpty()
                ? ""
                : Numerals.decimals(value.lower().getAsDouble(), 1) + " to "
                        + Numerals.decimals(value.upper().orElseThrow(), 1);
    }
}
