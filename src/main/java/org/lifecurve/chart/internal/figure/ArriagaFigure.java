package org.lifecurve.chart.internal.figure;

import static org.lifecurve.chart.description.Axis.Scale.LINEAR;

import java.util.List;
import java.util.function.BiFunction;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.LifeTable;

/** A gap in life expectancy split by age: a bar for each group, over the running total. */
public final class ArriagaFigure {
    private static final double BAR_GAP = 0.12;

    private ArriagaFigure() {}

    public static Plot of(Comparison comparison, FigureSettings view) {
        AgeRange shown = view.from(comparison.firstSharedAge(), FigureSettings.USUAL_LAST_AGE);
        int from = shown.first();
        List<Comparison.Contribution> groups = comparison.contributions(from);
        Chart chart = new Chart("Age");
        PanelDraft shares = chart.panel("shares", "", "Years from each age group", LINEAR, PanelDraft.MEDIUM);
        PanelDraft total = chart.panel("total", "", "Running total", LINEAR, PanelDraft.SHORT);
        chart.key("years gained", Pen.block(Palette.distinct(0)));
        chart.key("years lost", Pen.block(Palette.distinct(1)));
        // The groups from the last age on are one bar, as wide as the one before it.
        int whole = (int) groups.stream()
                .filter(group -> group.interval().end() <= shown.last())
                .count();
        int start = groups.get(0).interval().start();
        Points running = new Points(new double[] {start}, new double[] {0});
        for (int i = 0; i <= whole; i++) {
            double years = groups.stream()
                    .skip(i)
                    .limit(i < whole ? 1 : groups.size())
                    .mapToDouble(Comparison.Contribution::total)
                    .sum();
            int end = i < whole
                    ? groups.get(i).interval().end()
                    : start + (i == 0 ? 1 : groups.get(i - 1).interval().width());
            Points bar = Points.bar(start + BAR_GAP, end - BAR_GAP, years);
            shares.add(years > 0 ? "years gained" : "years lost", bar, Pen.block(Palette.distinct(years > 0 ? 0 : 1)));
            running = running.followedBy(new Points(new double[] {end}, new double[] {running.y()[i] + years}));
            chart.note(
                    i < whole ? "" : "Split by Arriaga's method. The last bar holds every age from " + start + " on.");
            start = end;
        }
        total.add("running total", running, Pen.solid(Palette.INK));
        shares.reference(0);
        total.reference(0);
        LegendNames names = view.names(List.of(comparison.table(), comparison.reference()));
        BiFunction<LifeTable, String, String> named = (table, otherwise) -> {
            String name = names.own(table.label());
            return (name.isEmpty() ? otherwise : name) + " (" + FigureNumerals.fixed(table.expectation(from), 2) + ")";
        };
        String pair = named.apply(comparison.table(), "the table") + " against "
                + named.apply(comparison.reference(), "its reference");
        String gap = (comparison.gap(from) > 0 ? "+" : "") + FigureNumerals.fixed(comparison.gap(from), 2);
        return chart.figure(
                "A gap of " + gap + " years in e(" + from + "), by age", LegendNames.join(names.shared(), pair));
    }
}
