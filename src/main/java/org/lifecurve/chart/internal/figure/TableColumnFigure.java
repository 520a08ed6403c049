package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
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
    LX("Survivors by age", "Survivors, l(x)", Axis.Scale.COUNT, 110),
    DX("Deaths by age in the life table", "Deaths in a year of age, d(x)", Axis.Scale.COUNT, 110),
    MX("Death rates by age", "Central death rate, m(x)", Axis.Scale.LOG, FigureSettings.USUAL_LAST_AGE),
    EX(
            "Expectation of life by age",
            "Expectation of life in years, e(x)",
            Axis.Scale.COUNT,
            FigureSettings.USUAL_LAST_AGE);

    private static final double COMMON_RADIX = 100_000;

    private final String title;
    private final String axis;
    private final Axis.Scale scale;
    private final int usualLastAge;

    TableColumnFigure(String title, String axis, Axis.Scale scale, int usualLastAge) {
        this.title = title;
        this.axis = axis;
        this.scale = scale;
        this.usualLastAge = usualLastAge;
    }

    public Plot figure(List<Input> items, FigureSettings view) {
        List<LifeTable> tables = items.stream().map(item -> table(item, view)).toList();
        List<Label> labels = view.names(items).apart(items);
        int first = tables.stream().mapToInt(LifeTable::firstAge).min().orElseThrow();
        AgeRange ages =
                view.chosen() != null ? view.chosen() : FigureSettings.upTo(first, AgeInterval.MAX_AGE, usualLastAge);
        boolean oneRadix =
                tables.stream().map(TableColumnFigure::radix).distinct().count() == 1;
        boolean anyActual = !items.stream().allMatch(Input::isFormula);
        List<AgeOverlay.Trace> traces = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        for (int i = 0; i < items.size(); i++) {
            List<LifeTableRow> rows = rows(tables.get(i), ages);
            double factor = oneRadix ? 1 : COMMON_RADIX / radix(tables.get(i));
            Points all = series(rows, row -> value(row, factor));
            int given = (int) rows.stream().filter(row -> !row.isExtension()).count();
            boolean formula = items.get(i).isFormula();
            Pen.Kind kind = formula && anyActual ? Pen.Kind.DASHED : Pen.Kind.SOLID;
            traces.add(new AgeOverlay.Trace(
                    labels.get(i), all.where(row -> row < given), kind, formula ? "formula" : "actual"));
            if (given < rows.size()) {
                traces.add(
                        new AgeOverlay.Trace(labels.get(i), all.where(row -> row >= given - 1), Pen.Kind.DOTTED, ""));
                notes.add("A line is dotted where the table is extended past its data.");
            }
            if (this == EX && rows.stream().anyMatch(row -> row.exStandardError() > 0)) {
                double level = view.level(FigureSettings.ESTIMATES);
                Points band = Points.between(
                        series(rows, row -> row.exLower(level)), series(rows, row -> row.exUpper(level)));
                traces.add(new AgeOverlay.Trace(
                        labels.get(i), band, Pen.Kind.BAND, FigureNumerals.percent(level) + " interval"));
            }
            if (spansRow() && rows.stream().anyMatch(row -> row.interval().width() > 1)) {
                notes.add("An age group is drawn at its middle"
                        + (this == DX ? ", with its deaths divided by its width." : "."));
            }
        }
        notes.addAll(
                this == MX
                        ? YearlyRates.zeros(
                                traces.stream().map(AgeOverlay.Trace::series).toList())
                        : radixNotes(tables, oneRadix));
        return AgeOverlay.figure(title, axis, scale, traces, List.copyOf(notes), view);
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

    private List<String> radixNotes(List<LifeTable> tables, boolean oneRadix) {
        if (this == EX) {
            return List.of();
        }
        boolean oneStart = tables.stream().map(LifeTable::firstAge).distinct().count() == 1;
        int first = tables.get(0).firstAge();
        return List.of("Out of " + FigureNumerals.grouped(oneRadix ? radix(tables.get(0)) : COMMON_RADIX)
                + (oneStart
                        ? first == 0 ? " births." : " alive at age " + first + "."
                        : " alive at each table's first age."));
    }

    private List<LifeTableRow> rows(LifeTable table, AgeRange ages) {
        return table.rows().stream()
                .filter(row -> spansRow()
                        ? ages.contains(row.interval())
                        : ages.contains(AgeInterval.single(row.interval().start())))
                .toList();
    }

    private Points series(List<LifeTableRow> rows, ToDoubleFunction<LifeTableRow> value) {
        List<AgeInterval> intervals = rows.stream().map(LifeTableRow::interval).toList();
        return new Points(
                spansRow()
                        ? YearlyRates.middles(intervals)
                        : intervals.stream().mapToDouble(AgeInterval::start).toArray(),
                rows.stream().mapToDouble(value).toArray());
    }

    private double value(LifeTableRow row, double radixFactor) {
        return switch (this) {
            case LX -> radixFactor * row.lx();
            case DX -> radixFactor * row.dx() / row.interval().width();
            case MX -> row.mx();
            case EX -> row.ex();
        };
    }

    /** Whether a value belongs to the whole of its row, and not to the row's first exact age. */
    private boolean spansRow() {
        return this == DX || this == MX;
    }

    private static double radix(LifeTable table) {
        return table.rows().get(0).lx();
    }
}
