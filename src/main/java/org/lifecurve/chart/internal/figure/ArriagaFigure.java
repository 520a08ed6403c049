package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.description.Series;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.Comparison.Contribution;

/** A gap in life expectancy split by age: a bar for each group, over the running total. */
public final class ArriagaFigure {
    private static final double BAR_GAP = 0.12;

    private record Bar(int from, int to, double years) {}

    private ArriagaFigure() {}

    public static Plot of(Comparison comparison, FigureSettings view) {
        int from = view.chosen() != null ? view.chosen().first() : comparison.firstSharedAge();
        int last = (view.chosen() != null
                        ? view.chosen()
                        : FigureSettings.upTo(from, AgeInterval.MAX_AGE, FigureSettings.USUAL_LAST_AGE))
                .last();
        List<Bar> bars = bars(comparison.contributions(from), last);
        Chart chart = new Chart("Age");
        PanelDraft shares =
                chart.panel("shares", "", "Years from each age group", Axis.Scale.LINEAR, PanelDraft.MEDIUM);
        chart.plot(
                shares,
                "years gained",
                Series.Role.OTHER,
                outline(bars, years -> years > 0),
                Pen.block(Palette.distinct(0)));
        chart.plot(
                shares,
                "years lost",
                Series.Role.OTHER,
                outline(bars, years -> years < 0),
                Pen.block(Palette.distinct(1)));
        shares.reference(0);
        PanelDraft total = chart.panel("total", "", "Running total", Axis.Scale.LINEAR, PanelDraft.SHORT);
        total.add("running total", Series.Role.OTHER, runningTotal(bars), Pen.solid(Palette.INK));
        total.reference(0);
        chart.note("Split by Arriaga's method. The last bar holds every age from "
                + bars.get(bars.size() - 1).from() + " on.");
        LegendNames names = view.names(List.of(comparison.table(), comparison.reference()));
        double gap = comparison.gap(from);
        return chart.figure(
                "A gap of " + (gap > 0 ? "+" : "") + FigureNumerals.fixed(gap, 2) + " years in e(" + from + "), by age",
                LegendNames.join(
                        names.shared(),
                        named(
                                        names.own(comparison.table().label()),
                                        "the table",
                                        comparison.table().expectation(from))
                                + " against "
                                + named(
                                        names.own(comparison.reference().label()),
                                        "its reference",
                                        comparison.reference().expectation(from))));
    }

    private static String named(String name, String otherwise, double expectation) {
        return (name.isEmpty() ? otherwise : name) + " (" + FigureNumerals.fixed(expectation, 2) + ")";
    }

    /** The groups from the last age on are one bar, as wide as the one before it. */
    private static List<Bar> bars(List<Contribution> contributions, int lastAge) {
        List<Bar> bars = new ArrayList<>();
        int start = contributions.get(0).interval().start();
        int width = 1;
        double rest = 0;
        for (Contribution contribution : contributions) {
            AgeInterval ages = contribution.interval();
            if (ages.end() <= lastAge) {
                bars.add(new Bar(ages.start(), ages.end(), contribution.total()));
                start = ages.end();
                width = ages.width();
            } else {
                rest += contribution.total();
            }
        }
        bars.add(new Bar(start, start + width, rest));
        return bars;
    }

    private static Points outline(List<Bar> bars, DoublePredicate shown) {
        return new Points(
                bars.stream()
                        .flatMapToDouble(bar -> DoubleStream.of(
                                bar.from() + BAR_GAP, bar.from() + BAR_GAP, bar.to() - BAR_GAP, bar.to() - BAR_GAP))
                        .toArray(),
                bars.stream()
                        .mapToDouble(bar -> shown.test(bar.years()) ? bar.years() : 0)
                        .flatMap(years -> DoubleStream.of(0, years, years, 0))
                        .toArray());
    }

    private static Points runningTotal(List<Bar> bars) {
        double[] ages = new double[bars.size() + 1];
        double[] totals = new double[ages.length];
        ages[0] = bars.get(0).from();
        for (int i = 0; i < bars.size(); i++) {
            ages[i + 1] = bars.get(i).to();
            totals[i + 1] = totals[i] + bars.get(i).years();
        }
        return new Points(ages, totals);
    }
}
