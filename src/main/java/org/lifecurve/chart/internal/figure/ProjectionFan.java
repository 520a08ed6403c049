package org.lifecurve.chart.internal.figure;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.rates.Labelled;

/** A projection up to a last year. Simulations are dear, so every figure of one timeline shares them. Thread-safe. */
public final class ProjectionFan {
    private static final int SIMULATED_YEARS = 6;
    private static final int CENTRAL_YEARS = 25;

    final Projection projection;
    private final int horizon;
    private final Map<Boolean, List<Input>> centres = new ConcurrentHashMap<>();
    private final Map<List<?>, Map<?, ProjectedValue>> limits = new ConcurrentHashMap<>();

    public ProjectionFan(Projection projection, int lastYear) {
        this.projection = projection;
        this.horizon = LegendNames.yearOf(projection.rates(lastYear)) - projection.origin();
    }

    Points centre(Quantity quantity) {
        IntFunction<Labelled> member = quantity.isParameter() ? projection::curve : projection::table;
        return quantity.over(centres.computeIfAbsent(
                quantity.isParameter(),
                unused ->
                        years(CENTRAL_YEARS, 1).mapToObj(member).map(Input::of).toList()));
    }

    /** A fan opens as the root of the horizon, so the early years are sampled more closely. One year is a bar. */
    Points band(Quantity quantity, double level) {
        Map<Double, ProjectedValue> byYear = new TreeMap<>();
        for (int year :
                years(projection.hasIntervals() ? SIMULATED_YEARS : 0, 2).toArray()) {
            ProjectedValue value = limits.computeIfAbsent(
                            List.of(quantity.limits(), year, level),
                            unused -> quantity.limits().of(projection, year, level))
                    .get(quantity.key());
            for (double shift :
                    value == null ? new double[0] : horizon > 1 ? new double[] {0} : new double[] {-0.5, 0.5}) {
                byYear.put(year + shift, value);
            }
        }
        return Points.between(
                        List.copyOf(byYear.entrySet()),
                        Map.Entry::getKey,
                        at -> at.getValue().lower().orElse(Double.NaN),
                        at -> at.getValue().upper().orElse(Double.NaN))
                .map(value -> value + quantity.offset());
    }

    private IntStream years(int count, int power) {
        int first = projection.origin() + 1;
        return IntStream.range(0, count)
                .map(i -> first + (int) Math.round((horizon - 1) * Math.pow(i / (count - 1.0), power)))
                .distinct();
    }
}
