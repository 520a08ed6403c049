package org.lifecurve.chart.internal.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.description.Series;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.internal.GapShares;

/** What each term of a law has added to the expectation of life since a history's first year. */
public final class ContributionFigure {
    private ContributionFigure() {}

    public static Plot of(List<History<Input>> histories, int age, FigureSettings view) {
        Chart chart =
                new Chart(LegendNames.yearAxis(FigureSettings.some(histories).get(0)));
        LegendNames names = view.names(histories);
        for (History<Input> history : histories) {
            List<Curve> curves = history.members().stream()
                    .map(member -> member.findCurve()
                            .orElseThrow(() -> new BadInputException("rates have no terms. Fit a law to them first.")))
                    .toList();
            List<Rates> actual = history.members().stream()
                    .flatMap(member -> member.findFit().stream())
                    .map(Fit::observed)
                    .toList();
            Map<String, double[]> totals =
                    GapShares.running(curves, actual.size() == curves.size() ? actual : List.of(), age, view.rules());
            double[] years = history.years().stream().mapToDouble(year -> year).toArray();
            double[] sum = new double[years.length];
            Arrays.setAll(
                    sum,
                    year -> totals.values().stream()
                            .mapToDouble(total -> total[year])
                            .sum());
            PanelDraft panel = chart.panel(
                    "contributions",
                    names.own(history.label()),
                    "Years gained",
                    Axis.Scale.LINEAR,
                    histories.size() == 1 ? PanelDraft.TALL : PanelDraft.MEDIUM);
            panel.reference(0);
            chart.plot(panel, "in all", Series.Role.OTHER, new Points(years, sum), Pen.solid(Palette.INK));
            List<String> terms = List.copyOf(totals.keySet());
            totals.forEach((term, total) -> chart.plot(
                    panel,
                    LegendNames.term(term),
                    Series.Role.TERM,
                    new Points(years, total),
                    term.equals(GapShares.RESIDUAL)
                            ? Pen.dashed(Palette.RULE)
                            : Pen.solid(Palette.distinct(terms.indexOf(term)))));
            chart.note("Each year's change is split among the terms of "
                    + curves.get(0).law().title() + " by their Shapley values.");
            if (totals.containsKey(GapShares.RESIDUAL)) {
                chart.note("The residual is what the law misses of the actual change.");
            }
        }
        chart.matchRanges();
        History<Input> first = histories.get(0);
        return chart.figure(
                "What each term added to the period expectation of life at " + (age == 0 ? "birth" : age),
                LegendNames.join(names.shared(), LegendNames.years(first, first.firstYear(), first.lastYear())));
    }
}
