package org.lifecurve.chart.internal.figure;

import static org.lifecurve.chart.description.Series.Role.ACTUAL;
import static org.lifecurve.chart.description.Series.Role.FORMULA;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.description.Series;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;

/** The columns of a life table that are drawn by age. */
public enum TableColumnFigure {
    LX("Survivors by age", "Survivors, l(x)"),
    DX("Deaths by age in the life table", "Deaths in a year of age, d(x)"),
    MX("Death rates by age", "Central death rate, m(x)"),
    EX("Expectation of life by age", "Expectation of life in years, e(x)");

    private static final double COMMON_RADIX = 100_000;
    private static final int LAST_AGE_OF_LIVES = 110;

    private final String title;
    private final String axis;

    TableColumnFigure(String title, String axis) {
        this.title = title;
        this.axis = axis;
    }

    public Plot figure(List<Input> items, FigureSettings view) {
        List<LifeTable> tables = FigureSettings.some(items).stream()
                .map(item -> table(item, view))
                .toList();
        List<Label> labels = view.names(items).apart(items);
        IntSummaryStatistics starts =
                tables.stream().mapToInt(LifeTable::firstAge).summaryStatistics();
        boolean ofLives = this == LX || this == DX;
        AgeRange ages = view.from(starts.getMin(), ofLives ? LAST_AGE_OF_LIVES : FigureSettings.USUAL_LAST_AGE);
        double first = tables.get(0).rows().get(0).lx();
        double radix = tables.stream().allMatch(table -> table.rows().get(0).lx() == first) ? first : COMMON_RADIX;
        boolean anyActual = !items.stream().allMatch(Input::isFormula);
        // A value of d or m belongs to the whole of its row, and one of l or e to the row's first exact age.
        boolean spansRow = this == DX || this == MX;
        ToDoubleFunction<LifeTableRow> age = row ->
                spansRow ? YearlyRates.middle(row.interval()) : row.interval().start();
        AgeOverlay overlay = new AgeOverlay(axis, this == MX ? Axis.Scale.LOG : Axis.Scale.COUNT, view);
        List<Points> drawn = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            List<LifeTableRow> rows = tables.get(i).rows().stream()
                    .filter(row -> ages.contains(
                            spansRow
                                    ? row.interval()
                                    : AgeInterval.single(row.interval().start())))
                    .toList();
            double factor = radix / tables.get(i).rows().get(0).lx();
            Points all = Points.of(rows, age, row -> value(row, factor));
            drawn.add(all);
            long given = rows.stream().filter(row -> !row.isExtension()).count();
            boolean formula = items.get(i).isFormula();
            Series.Role role = formula ? FORMULA : ACTUAL;
            Pen.Kind kind = formula && anyActual ? Pen.Kind.DASHED : Pen.Kind.SOLID;
            overlay.add(labels.get(i), role, all.where(row -> row < given), kind, formula ? "formula" : "actual");
            if (given < rows.size()) {
                overlay.add(labels.get(i), role, all.where(row -> row >= given - 1), Pen.Kind.DOTTED, "");
                overlay.chart.note("A line is dotted where the table is extended past its data.");
            }
            if (this == EX && rows.stream().anyMatch(row -> row.exStandardError() > 0)) {
                double level = view.level(FigureSettings.ESTIMATES);
                Points band = Points.between(rows, age, row -> row.exLower(level), row -> row.exUpper(level));
                overlay.add(
                        labels.get(i),
                        Series.Role.LIMITS,
                        band,
                        Pen.Kind.BAND,
                        FigureNumerals.percent(level) + " interval");
            }
            if (spansRow && rows.stream().anyMatch(row -> row.interval().width() > 1)) {
                String deaths = this == DX ? ", with its deaths divided by its width." : ".";
                overlay.chart.note("An age group is drawn at its middle" + deaths);
            }
        }
        String start = starts.getMax() > starts.getMin() ? "each table's first age" : "age " + starts.getMin();
        String lives =
                "Out of " + FigureNumerals.grouped(radix) + (starts.getMax() == 0 ? " births" : " alive at " + start);
        overlay.chart.note(ofLives ? lives + "." : this == MX ? YearlyRates.zeros(drawn.stream()) : "");
        return overlay.figure(title);
    }

    private LifeTable table(Input item, FigureSettings view) {
        try {
            LifeTable table = item.table(view.rules());
            if (this == EX) {
                // A table that is not closed says why when it is asked for an expectation.
                table.expectation(table.firstAge());
            }
            return table;
        } catch (BadInputException e) {
            throw FigureSettings.naming(item, e);
        }
    }

    private double value(LifeTableRow row, double radixFactor) {
        return switch (this) {
            case LX -> radixFactor * row.lx();
            case DX -> radixFactor * row.dx() / row.interval().width();
            case MX -> row.mx();
            case EX -> row.ex();
        };
    }
}
