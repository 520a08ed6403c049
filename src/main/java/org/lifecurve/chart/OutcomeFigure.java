package org.lifecurve.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifecurve.fit.Estimate;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;

/** Projections for one year against the rates that came to pass. */
final class OutcomeFigure {
    private OutcomeFigure() {}

    static Figure of(Rates actual, List<? extends Labelled> judged, List<Projection> projections, View view) {
        List<Graduation> forecasts = new ArrayList<>();
        for (Projection projection : projections) {
            String name = projection.method() + " from " + projection.origin();
            forecasts.add(Graduation.of(
                    actual, name, projection.table(Names.yearOf(actual)), view.scored(projection.law()), view));
        }
        for (Labelled other : judged) {
            String name = other.label().table();
            forecasts.add(
                    other instanceof Curve curve
                            ? Graduation.of(actual, name, curve, view)
                            : Graduation.of(actual, name, view.table(other), view.scored(Laws.HELIGMAN_POLLARD), view));
        }
        FitFigure figure = new FitFigure(Figures.some(forecasts), "Projected ÷ actual − 1", view);
        if (!projections.isEmpty() && projections.get(0).hasIntervals()) {
            Projection first = projections.get(0);
            double level = view.level(View.PROJECTIONS);
            Map<Integer, ProjectedValue> q = first.probabilities(Names.yearOf(actual), level);
            figure.withBand(
                    Numerals.percent(level) + " interval",
                    first.rates(Names.yearOf(actual)).intervals(),
                    age -> Optional.ofNullable(q.get(age)).map(OutcomeFigure::estimate));
        }
        return figure.figure("Projected mortality against the outcome");
    }

    private static Estimate estimate(ProjectedValue q) {
        return new Estimate(q.value(), q.lower().orElse(Double.NaN), q.upper().orElse(Double.NaN));
    }
}
