package org.lifecurve.analysis.internal.tables;

import java.util.List;
import org.lifecurve.table.Expression;
import org.lifecurve.table.Fractional;
import org.lifecurve.table.Query;

/**
 * Questions to put to each input's life table, and the assumptions under which they are answered.
 *
 * @param level the coverage of limits on whatever is projected
 */
public record QueryRequest(
        List<Expression> expressions,
        TableRequest table,
        Fractional fractional,
        double interest,
        double level,
        Pension pension) {
    /** With uniform deaths, the usual interest and plain annuities. */
    public static QueryRequest of(List<String> expressions, TableRequest table, double level) {
        return new QueryRequest(
                expressions.stream().map(Expression::parse).toList(),
                table,
                Fractional.UDD,
                Query.STANDARD_INTEREST,
                level,
                Pension.PLAIN);
    }

    public QueryRequest valuing(double rate, Pension terms) {
        return new QueryRequest(expressions, table, fractional, rate, level, terms);
    }

    public QueryRequest on(TableRequest other) {
        return new QueryRequest(expressions, other, fractional, interest, level, pension);
    }

    /** In parts whose questions can share their tables. A spouse's cohort depends on the age asked about. */
    List<QueryRequest> parts() {
        return pension.spouse().isEmpty()
                ? List.of(this)
                : expressions.stream()
                        .map(one -> new QueryRequest(List.of(one), table, fractional, interest, level, pension))
                        .toList();
    }
}
