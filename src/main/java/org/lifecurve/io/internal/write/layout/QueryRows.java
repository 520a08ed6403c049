package org.lifecurve.io.internal.write.layout;

import java.util.List;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.Expression;

/**
 * The answers to some expressions, one to a row.
 *
 * @param besidePeriod whether a cohort's answers stand beside those of period tables
 * @param withLimits whether there are columns for limits
 */
public record QueryRows(boolean besidePeriod, boolean withLimits) {
    private static final List<Column> COLUMNS = List.of(
            Column.text("expression"),
            Column.significant("value", 8),
            Column.significant("value_lower", 5),
            Column.significant("value_upper", 5),
            Column.significant("value_period", 8),
            Column.significant("value_period_at_age", 8));

    /** A block with the columns and no rows. */
    public Rows none() {
        return new Rows(COLUMNS.stream()
                .filter(column -> (besidePeriod || !column.name().contains("period"))
                        && (withLimits || !column.name().matches(".*(lower|upper)")))
                // Eight figures of a projected value would claim too much.
                .map(column -> withLimits && column.isNumeric() ? Column.significant(column.name(), 5) : column)
                .toList());
    }

    /** One answer, with its values in the year of birth and in the year of reaching its age, which are NaN where there are none. */
    public Rows of(
            Label label,
            Expression expression,
            double value,
            double lower,
            double upper,
            double atBirth,
            double atAge) {
        return none().addAll(new Rows(COLUMNS).add(label, expression, value, lower, upper, atBirth, atAge));
    }

    /** What the limits of a projected value are. */
    public static String footnote(double level) {
        return "The limits hold " + Numerals.percent(level) + " of the projection's paths.";
    }
}
