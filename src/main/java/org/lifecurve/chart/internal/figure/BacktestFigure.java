package org.lifecurve.chart.internal.figure;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lifecurve.chart.internal.draw.Axis;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.chart.internal.draw.Palette;
import org.lifecurve.chart.internal.draw.Panel;
import org.lifecurve.chart.internal.draw.Pen;
import org.lifecurve.chart.internal.draw.PointShape;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.chart.internal.draw.Sketch;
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

    public static Sketch of(List<Backtest> backtests, FigureSettings view) {
        List<BacktestCase> cases =
                backtests.stream().flatMap(one -> one.cases().stream()).toList();
        return new BacktestFigure(FigureSettings.some(cases)).figure(backtests, view);
    }

    private Sketch figure(List<Backtest> backtests, FigureSettings view) {
        add("S² against the outcome", Axis.Scale.LOG, score -> OptionalDouble.of(score.s2()));
        add("Mean absolute error in ln q", Axis.Scale.COUNT, score -> OptionalDouble.of(score.logError()));
        if (!add("Absolute error in e(0), years", Axis.Scale.COUNT, BacktestScore::e0Error)
                && !add("Absolute error in e(65), years", Axis.Scale.COUNT, BacktestScore::e65Error)) {
            add("Absolute error in years lived", Axis.Scale.COUNT, BacktestScore::yearsLivedError);
        }
        double level = backtests.get(0).level();
        if (add(
                "Rates within the " + FigureNumerals.percent(level) + " interval",
                Axis.Scale.PERCENT,
                BacktestScore::coverage)) {
            chart.last().reference(level);
            chart.last().include(1);
        }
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

    /** Adds a panel, unless no forecast has this error. */
    private boolean add(String heading, Axis.Scale scale, Function<BacktestScore, OptionalDouble> error) {
        Panel panel = new Panel(heading, "", scale, HEIGHT).linearIfNarrow();
        List<ProjectionMethod> methods =
                cases.stream().map(BacktestCase::method).distinct().toList();
        for (int i = 0; i < methods.size(); i++) {
            Points series = series(methods.get(i), error);
            Pen line = Pen.solid(Palette.distinct(i)).sized(1.5);
            List<Pen> pens = series.size() > MOST_MARKED
                    ? List.of(line)
                    : List.of(line, Pen.points(line.colour(), PointShape.distinct(i), 5));
            pens.forEach(pen -> panel.add(series, pen));
            chart.legend.add(methods.get(i).toString(), pens);
        }
        if (!panel.isEmpty()) {
            chart.add(panel);
        }
        return !panel.isEmpty();
    }

    private Points series(ProjectionMethod method, Function<BacktestScore, OptionalDouble> error) {
        TreeMap<Integer, List<BacktestCase>> groups = cases.stream()
                .filter(one -> one.method() == method)
                .collect(Collectors.groupingBy(
                        one -> oneHorizon ? one.origin() : one.horizon(), TreeMap::new, Collectors.toList()));
        return new Points(
                groups.keySet().stream().mapToDouble(Integer::doubleValue).toArray(),
                groups.values().stream()
                        .mapToDouble(group -> error.apply(
                                        BacktestScore.byMethod(group).get(0))
                                .orElse(Double.NaN))
                        .toArray());
    }
}
