package org.lifecurve.io.internal.layout;

import java.util.List;
import java.util.Optional;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.table.Expression;
import org.lifecurve.table.Query;

/**
 * The answers to some expressions, one to a row.
 *
 * @param besidePeriod whether a cohort's answers stand beside those of the period table of its year of birth
 */
public record QueryRows(List<Expression> expressions, boolean besidePeriod) {
    private static final List<Column> COLUMNS =
            List.of(Column.text("expression"), Column.significant("value", 8), Column.significant("value_period", 8));

    /** A block with the columns and no rows. */
    public Rows none() {
        return new Rows(COLUMNS.subList(0, besidePeriod ? 3 : 2));
    }

    /** One table's answers. The period table's is blank where it has none. */
    public Rows of(Label label, Query query, Optional<Query> period) {
        Rows rows = new Rows(COLUMNS);
        for (Expression expression : expressions) {
            rows.add(label, expression, query.value(expression), valueIfAny(period, expression));
        }
        return none().addAll(rows);
    }

    private static double valueIfAny(Optional<Query> query, Expression expression) {
        try {
            return query.isPresent() ? query.get().value(expression) : Double.NaN;
        } catch (BadInputException outsideTheTable) {
            return Double.NaN;
        }
    }
}
