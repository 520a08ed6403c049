package org.lifecurve.chart.internal.figure;

import static org.lifecurve.chart.description.Axis.Scale.COUNT;
import static org.lifecurve.chart.description.Axis.Scale.LOG;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.description.PointShape;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.BacktestCase;
import org.lifecurve.forecast.BacktestScore;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.rates.internal.Numerals;

/** Each method's errors: by origin when there is one horizon, and by horizon when there are several. */
public final class BacktestFigure {
    private static final int HEIGHT = 160;
    private static final int MOST_MARKED = 20;

    private final Map<ProjectionMethod, Map<Integer, List<BacktestCase>>> groups = new LinkedHashMap<>();
    private final Chart chart;

    private BacktestFigure(List<BacktestCase> cases, boolean byOrigin) {
        chart = new Chart(byOrigin ? "Last year seen" : "Years ahead").inTwoColumns();
        cases.forEach(one -> groups.computeIfAbsent(one.method(), unused -> new TreeMap<>())
                .computeIfAbsent(byOrigin ? one.origin() : one.horizon(), unused -> new ArrayList<>())
                .add(one));
    }

    public static Plot of(List<Backtest> backtests, FigureSettings view) {
        List<BacktestCase> cases = FigureSettings.some(
                backtests.stream().flatMap(one -> one.cases().stream()).toList());
        int horizon = cases.get(0).horizon();
        boolean oneHorizon = cases.stream().allMatch(one -> one.horizon() == horizon);
        Chart chart =
                new BacktestFigure(cases, oneHorizon).draw(backtests.get(0).level());
        if (!oneHorizon || backtests.size() > 1) {
            chart.note("Each point is a mean over its forecasts, which for S² is geometric.");
        }
        IntSummaryStatistics origins =
                cases.stream().mapToInt(BacktestCase::origin).summaryStatistics();
        String from = "projected from " + LegendNames.span(origins.getMin(), origins.getMax());
        String pooled = backtests.size() > 1 ? backtests.size() + " populations pooled" : "";
        String title =
                "Errors of past forecasts" + (oneHorizon ? ", " + Numerals.count(horizon, "year") + " ahead" : "");
        return chart.figure(title, LegendNames.join(view.names(backtests).shared(), pooled, from));
    }

    private Chart draw(double level) {
        add("s2", "S² against the outcome", LOG, score -> OptionalDouble.of(score.s2()));
        add("log-error", "Mean absolute error in ln q", COUNT, score -> OptionalDouble.of(score.logError()));
        PanelDraft atBirth = add("e0", "Absolute error in e(0), years", COUNT, BacktestScore::e0Error);
        if (atBirth.isEmpty()
                && add("e65", "Absolute error in e(65), years", COUNT, BacktestScore::e65Error)
                        .isEmpty()) {
            add("years-lived", "Absolute error in years lived", COUNT, BacktestScore::yearsLivedError);
        }
        String within = "Rates within the " + FigureNumerals.percent(level) + " interval";
        PanelDraft coverage = add("coverage", within, Axis.Scale.PERCENT, BacktestScore::coverage);
        coverage.reference(level);
        coverage.include(1);
        chart.dropEmptyPanels();
        return chart;
    }

    private PanelDraft add(String id, String heading, Axis.Scale scale, Function<BacktestScore, OptionalDouble> error) {
        PanelDraft panel = chart.panel(id, heading, "", scale, HEIGHT).linearIfNarrow();
        groups.forEach((method, cases) -> {
            Points series = Points.of(
                    List.copyOf(cases.entrySet()),
                    Map.Entry::getKey,
                    group -> error.apply(
                                    BacktestScore.byMethod(group.getValue()).get(0))
                            .orElse(Double.NaN));
            int style = List.copyOf(groups.keySet()).indexOf(method);
            Pen line = Pen.solid(Palette.distinct(style), 1.5);
            Pen point = Pen.points(line.colour(), PointShape.distinct(style), 5);
            Pen[] pens = series.size() > MOST_MARKED ? new Pen[] {line} : new Pen[] {line, point};
            Stream.of(pens).forEach(pen -> panel.add(method.toString(), series, pen));
            chart.key(method.toString(), pens);
        });
        return panel;
    }
}
