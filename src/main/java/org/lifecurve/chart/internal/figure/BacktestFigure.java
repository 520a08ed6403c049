package org.lifecurve.chart.internal.figure;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.description.PointShape;
import org.lifecurve.chart.description.Series;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.BacktestCase;
import org.lifecurve.forecast.BacktestScore;
import org.lifecurve.forecast.ProjectionMethod;

/** Each method's errors: by origin when there is one horizon, and by horizon when there are several. */
public final class BacktestFigure {
    private static final int HEIGHT = 160;
    private static final int MOST_MARKED = 20;

    private final List<BacktestCase> cases;
    private final boolean oneHorizon;
    private final Chart chart;

    private BacktestFigure(List<BacktestCase> cases) {
        this.cases = cases;
        this.oneHorizon = cases.stream().map(BacktestCase::horizon).distinct().count() == 1;
        this.chart = new Chart(oneHorizon ? "Last year seen" : "Years ahead").inTwoColumns();
    }

    public static Plot of(List<Backtest> backtests, FigureSettings view) {
        List<BacktestCase> cases =
                backtests.stream().flatMap(one -> one.cases().stream()).toList();
        return new BacktestFigure(FigureSettings.some(cases)).figure(backtests, view);
    }

    private Plot figure(List<Backtest> backtests, FigureSettings view) {
        add("s2", "S² against the outcome", Axis.Scale.LOG, score -> OptionalDouble.of(score.s2()));
        add("log-error", "Mean absolute error in ln q", Axis.Scale.COUNT, score -> OptionalDouble.of(score.logError()));
        if (add("e0", "Absolute error in e(0), years", Axis.Scale.COUNT, BacktestScore::e0Error)
                        .isEmpty()
                && add("e65", "Absolute error in e(65), years", Axis.Scale.COUNT, BacktestScore::e65Error)
                        .isEmpty()) {
            add("years-lived", "Absolute error in years lived", Axis.Scale.COUNT, BacktestScore::yearsLivedError);
        }
        double level = backtests.get(0).level();
        PanelDraft coverage = add(
                "coverage",
                "Rates within the " + FigureNumerals.percent(level) + " interval",
                Axis.Scale.PERCENT,
                BacktestScore::coverage);
        coverage.reference(level);
        coverage.include(1);
        chart.dropEmptyPanels();
        IntSummaryStatistics origins =
                cases.stream().mapToInt(BacktestCase::origin).summaryStatistics();
        if (!oneHorizon || backtests.size() > 1) {
            chart.note("Each point is a mean over its forecasts, which for S² is geometric.");
        }
        int horizon = cases.get(0).horizon();
        return chart.figure(
                "Errors of past forecasts"
                        + (oneHorizon ? ", " + horizon + (horizon == 1 ? " year" : " years") + " ahead" : ""),
                LegendNames.join(
                        view.names(backtests).shared(),
                        backtests.size() > 1 ? backtests.size() + " populations pooled" : "",
                        "projected from " + LegendNames.span(origins.getMin(), origins.getMax())));
    }

    private PanelDraft add(String id, String heading, Axis.Scale scale, Function<BacktestScore, OptionalDouble> error) {
        PanelDraft panel = chart.panel(id, heading, "", scale, HEIGHT).linearIfNarrow();
        List<ProjectionMethod> methods =
                cases.stream().map(BacktestCase::method).distinct().toList();
        for (int i = 0; i < methods.size(); i++) {
            Points series = series(methods.get(i), error);
            Pen line = Pen.solid(Palette.distinct(i)).sized(1.5);
            List<Pen> pens = series.size() > MOST_MARKED
                    ? List.of(line)
                    : List.of(line, Pen.points(line.colour(), PointShape.distinct(i), 5));
            for (Pen pen : pens) {
                panel.add(methods.get(i).toString(), Series.Role.OTHER, series, pen);
            }
            chart.key(methods.get(i).toString(), pens);
        }
        return panel;
    }

    private Points series(ProjectionMethod method, Function<BacktestScore, OptionalDouble> error) {
        TreeMap<Integer, List<BacktestCase>> groups = cases.stream()
                .filter(one -> one.method() == method)
                .collect(Collectors.groupingBy(
                        one -> oneHorizon ? one.origin() : one.horizon(), TreeMap::new, Collectors.toList()));
        return Points.of(
                List.copyOf(groups.entrySet()),
                Map.Entry::getKey,
                group -> error.apply(BacktestScore.byMethod(group.getValue()).get(0))
                        .orElse(Double.NaN));
    }
}
