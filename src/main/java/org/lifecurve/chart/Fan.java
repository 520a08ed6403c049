package org.lifecurve.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;

/** A projection up to a last year. Simulations are dear, so every figure of one timeline shares them. Thread-safe. */
final class Fan implements Labelled {
    static final double INNER = 0.5;

    private static final int SIMULATED_YEARS = 6;
    private static final int CENTRAL_YEARS = 25;

    /** What a projection is asked for. */
    enum Subject {
        PARAMETERS,
        EXPECTATIONS;

        Labelled central(Projection projection, int year) {
            return this == PARAMETERS ? projection.curve(year) : projection.table(year);
        }
    }

    private record Slice(double year, Map<?, ProjectedValue> inner, Map<?, ProjectedValue> outer) {
        Slice movedBy(double years) {
            return new Slice(year + years, inner, outer);
        }
    }

    final Projection projection;
    private final int horizon;
    private final Map<Subject, List<Labelled>> centres = new ConcurrentHashMap<>();
    private final Map<Double, List<Slice>> slices = new ConcurrentHashMap<>();

    Fan(Projection projection, int lastYear) {
        this.projection = projection;
        this.horizon = projection.rates(lastYear).label().year().orElseThrow() - projection.origin();
    }

    @Override
    public Label label() {
        return projection.label();
    }

    Series centre(Quantity quantity) {
        return quantity.over(centres.computeIfAbsent(
                quantity.subject(),
                subject -> years(CENTRAL_YEARS, 1)
                        .mapToObj(year -> subject.central(projection, year))
                        .toList()));
    }

    /** The outlines of the interval at this level and, if it is narrower, of the inner one. None without intervals. */
    List<Series> bands(Quantity quantity, double level) {
        if (!projection.hasIntervals() || centre(quantity).size() == 0) {
            return List.of();
        }
        List<Slice> all = slices.computeIfAbsent(level, this::simulate);
        List<Function<Slice, Map<?, ProjectedValue>>> widths =
                level > INNER ? List.of(Slice::outer, Slice::inner) : List.of(Slice::outer);
        return widths.stream()
                .map(width -> Series.between(
                        edge(all, quantity, width, ProjectedValue::lower),
                        edge(all, quantity, width, ProjectedValue::upper)))
                .filter(band -> band.size() > 0)
                .toList();
    }

    /** A fan opens as the root of the horizon, so the early years are sampled more closely. One year is a bar. */
    private List<Slice> simulate(double level) {
        return years(SIMULATED_YEARS, 2)
                .mapToObj(year -> new Slice(year, intervals(year, INNER), intervals(year, level)))
                .flatMap(slice -> horizon > 1 ? Stream.of(slice) : Stream.of(slice.movedBy(-0.5), slice.movedBy(0.5)))
                .toList();
    }

    /** Parameters by name and expectations by age, which one simulation gives together. */
    private Map<Object, ProjectedValue> intervals(int year, double level) {
        Map<Object, ProjectedValue> intervals = new HashMap<>();
        if (projection.projectsParameters()) {
            intervals.putAll(projection.parameters(year, level));
        }
        if (projection.table(year).isClosed()) {
            intervals.putAll(projection.expectations(year, level));
        }
        return intervals;
    }

    private IntStream years(int count, int power) {
        return IntStream.range(0, count)
                .map(i ->
                        projection.origin() + 1 + (int) Math.round((horizon - 1) * Math.pow(i / (count - 1.0), power)))
                .distinct();
    }

    private static Series edge(
            List<Slice> all,
            Quantity quantity,
            Function<Slice, Map<?, ProjectedValue>> width,
            Function<ProjectedValue, OptionalDouble> end) {
        return new Series(
                all.stream().mapToDouble(Slice::year).toArray(),
                all.stream()
                        .map(slice -> width.apply(slice).get(quantity.key()))
                        .mapToDouble(value -> value == null
                                ? Double.NaN
                                : quantity.offset() + end.apply(value).orElse(Double.NaN))
                        .toArray());
    }
}
