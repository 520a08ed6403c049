package org.lifecurve.chart.internal.figure;

import static org.lifecurve.chart.description.Axis.Scale.LINEAR;
import static org.lifecurve.chart.description.Series.Role.TERM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.internal.GapShares;

/** What each term of a law has added to the expectation of life since a history's first year. */
public final class ContributionFigure {
    private ContributionFigure() {}

    public static Plot of(List<? extends History<? extends Labelled>> histories, int age, FigureSettings view) {
        History<?> first = FigureSettings.some(histories).get(0);
        Chart chart = new Chart(LegendNames.yearAxis(first));
        LegendNames names = view.names(histories);
        int height = histories.size() == 1 ? PanelDraft.TALL : PanelDraft.MEDIUM;
        for (History<?> history : histories) {
            List<Curve> curves = new ArrayList<>();
            List<Rates> actual = new ArrayList<>();
            for (Input member : Input.all(history.members())) {
                if (member.findObserved().map(Rates::firstAge).orElse(0) > age
                        || member.ages().first() > age) {
                    chart.note("A table that starts after age " + age + " is left out.");
                    continue;
                }
                curves.add(member.findCurve()
                        .orElseThrow(() -> new BadInputException("rates have no terms. Fit a law to them first.")));
                member.findObserved().ifPresent(actual::add);
            }
            boolean fitted = actual.size() == curves.size();
            Map<String, double[]> totals = GapShares.running(curves, fitted ? actual : List.of(), age, view.rules());
            double[] years = curves.stream().mapToDouble(LegendNames::yearOf).toArray();
            double[] sum = new double[years.length];
            totals.values().forEach(total -> Arrays.setAll(sum, year -> sum[year] + total[year]));
            PanelDraft panel = chart.panel("contributions", names.own(history.label()), "Years gained", LINEAR, height);
            panel.reference(0);
            panel.plot("in all", new Points(years, sum), Pen.solid(Palette.INK));
            totals.forEach((term, total) -> {
                Pen own =
                        Pen.solid(Palette.distinct(List.copyOf(totals.keySet()).indexOf(term)));
                Pen pen = term.equals(GapShares.RESIDUAL) ? Pen.dashed(Palette.RULE) : own;
                panel.plot(LegendNames.term(term), TERM, new Points(years, total), pen);
            });
            String law = curves.get(0).law().title();
            chart.note("Each year's change is split among the terms of " + law + " by their Shapley values.");
            chart.note(fitted ? "The residual is what the law misses of the actual change." : "");
        }
        chart.matchRanges();
        return chart.figure(
                "What each term added to life expectancy at " + (age == 0 ? "birth" : age),
                LegendNames.join(names.shared(), LegendNames.years(first, first.firstYear(), first.lastYear())));
    }
}
