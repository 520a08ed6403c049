package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.fit.Estimate;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Rates;

/** Projections for one year against the rates that came to pass. */
public final class OutcomeFigure {
    private OutcomeFigure() {}

    public static Plot of(Rates actual, List<Input> judged, List<Projection> projections, FigureSettings shown) {
        // Scores can be compared only over the same ages, so all take those of the law that ends youngest.
        FigureSettings view = Stream.concat(
                        projections.stream().map(Projection::law),
                        judged.stream()
                                .map(other -> other.findCurve().map(Curve::law).orElse(Laws.HELIGMAN_POLLARD)))
                .map(shown::scored)
                .min(Comparator.comparingInt(AgeRange::last))
                .map(shown::withAges)
                .orElse(shown);
        List<ModelBesideData> forecasts = new ArrayList<>();
        for (Projection projection : projections) {
            String name = projection.method() + " from " + projection.origin();
            forecasts.add(ModelBesideData.of(
                    actual, name, projection.table(LegendNames.yearOf(actual)), view.scored(projection.law()), view));
        }
        for (Input other : judged) {
            String name = other.label().table();
            forecasts.add(other.findCurve()
                    .map(curve -> ModelBesideData.of(actual, name, curve, view))
                    .orElseGet(() -> ModelBesideData.of(
                            actual, name, other.table(view.rules()), view.scored(Laws.HELIGMAN_POLLARD), view)));
        }
        FitFigure figure = new FitFigure(FigureSettings.some(forecasts), "Projected ÷ actual − 1", shown);
        if (!projections.isEmpty() && projections.get(0).hasIntervals()) {
            Projection first = projections.get(0);
            double level = view.level(FigureSettings.PROJECTIONS);
            Map<Integer, ProjectedValue> q = first.probabilities(LegendNames.yearOf(actual), level);
            figure.withBand(
                    FigureNumerals.percent(level) + " interval",
                    first.rates(LegendNames.yearOf(actual)).intervals(),
                    age -> Optional.ofNullable(q.get(age)).map(OutcomeFigure::estimate));
        }
        return figure.figure("Projected mortality against the outcome");
    }

    private static Estimate estimate(ProjectedValue q) {
        return new Estimate(q.value(), q.lower().orElse(Double.NaN), q.upper().orElse(Double.NaN));
    }
}
