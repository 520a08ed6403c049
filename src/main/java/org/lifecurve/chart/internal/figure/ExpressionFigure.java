package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.Expression;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.Query;

/** The answers to questions such as {@code mode} or {@code gini65} through the years, with a panel for each. */
public final class ExpressionFigure {
    private static final int MOST_PANELS = 8;

    private final FigureSettings view;

    @SuppressWarnings("IdentityHashMapUsage") // Hashing a table's rates would cost as much as tabulating them.
    private final Map<Input, Query> queries = new IdentityHashMap<>();

    private final List<BadInputException> refusals = new ArrayList<>();

    private ExpressionFigure(FigureSettings view) {
        this.view = view;
    }

    public static Plot of(PastAndFuture timeline, List<Expression> expressions, FigureSettings view) {
        if (expressions.isEmpty() || expressions.size() > MOST_PANELS) {
            throw new BadInputException("a figure has room for 1 to " + MOST_PANELS + " expressions, and "
                            + expressions.size() + " were given.")
                    .withRemedy("Choose others", "expression");
        }
        ExpressionFigure answers = new ExpressionFigure(view);
        TimeChart time = new TimeChart(timeline, view);
        ProjectionFan.Measures measures =
                new ProjectionFan.Measures(expressions, rates -> answers.onPath(rates, expressions));
        int count = expressions.size();

        for (Expression expression : expressions) {
            PanelDraft panel = time.chart.panel(
                    expression.toString(),
                    count == 1 ? "" : expression.title(),
                    expression.toString(),
                    Axis.Scale.LINEAR,
                    PanelDraft.heightOf(count));
            time.compare(
                    panel,
                    new TrackedQuantity(
                            member -> answers.value(member, expression),
                            ProjectionFan.Subject.EXPECTATIONS,
                            expression,
                            0,
                            Optional.of(measures)));
        }
        if (expressions.stream().anyMatch(Expression::isAnnuity)) {
            time.chart.note("Annuities are paid yearly in advance, and valued at "
                    + Numerals.percent(Query.STANDARD_INTEREST) + ".");
        }
        if (!answers.refusals.isEmpty()) {
            if (time.chart.isEmpty()) {
                throw answers.refusals.get(0);
            }
            time.chart.note("A table is left out where it cannot give the value.");
        }
        return time.figure(count == 1 ? expressions.get(0).title() : "The life table through the years");
    }

    /** NaN where a path cannot give the value, which leaves that year without a band. */
    private double[] onPath(Rates rates, List<Expression> expressions) {
        Query query = Query.of(LifeTable.of(rates, view.rules()));
        return expressions.stream()
                .mapToDouble(expression -> {
                    try {
                        return query.value(expression);
                    } catch (BadInputException e) {
                        return Double.NaN;
                    }
                })
                .toArray();
    }

    private double value(Input member, Expression expression) {
        try {
            return queries.computeIfAbsent(member, unused -> Query.of(member.table(view.rules())))
                    .value(expression);
        } catch (BadInputException e) {
            refusals.add(FigureSettings.naming(member, e));
            return Double.NaN;
        }
    }
}
