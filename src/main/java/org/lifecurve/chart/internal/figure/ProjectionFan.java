package org.lifecurve.chart.internal.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;

/** A projection up to a last year. Simulations are dear, so every figure of one timeline shares them. Thread-safe. */
public final class ProjectionFan implements Labelled {
    static final double INNER = 0.5;

    private static final int SIMULATED_YEARS = 6;
    private static final int CENTRAL_YEARS = 25;

    /** What a projection is asked for. */
    enum Subject {
        PARAMETERS,
        EXPECTATIONS;

        Input central(Projection projection, int year) {
            return this == PARAMETERS
                    ? new Input.Formula(projection.curve(year))
                    : new Input.Tabulated(projection.table(year));
        }
    }

    /** Measures of a year's rates other than its parameters and expectations. All are taken in one pass over the paths. */
    record Measures(List<?> keys, Function<Rates, double[]> values) {
        Map<Object, ProjectedValue> intervals(Projection projection, int year, double level) {
            List<ProjectedValue> limits = projection.limits(projection.rates(year), level, values);
            Map<Object, ProjectedValue> byKey = new HashMap<>();
            IntStream.range(0, keys.size()).forEach(i -> byKey.put(keys.get(i), limits.get(i)));
            return byKey;
        }
    }

    private record Need(double level, Optional<Measures> measures) {}

    private record Slice(double year, Map<?, ProjectedValue> inner, Map<?, ProjectedValue> outer) {
        Slice movedBy(double years) {
            return new Slice(year + years, inner, outer);
        }
    }

    final Projection projection;
    private final int horizon;
    private final Map<Subject, List<Input>> centres = new ConcurrentHashMap<>();
    private final Map<Need, List<Slice>> slices = new ConcurrentHashMap<>();

    public ProjectionFan(Projection projection, int lastYear) {
        this.projection = projection;
        this.horizon = projection.rates(lastYear).label().year().orElseThrow() - projection.origin();
    }

    @Override
    public Label label() {
        return projection.label();
    }

    Points centre(TrackedQuantity quantity) {
        return quantity.over(centres.computeIfAbsent(
                quantity.subject(),
                subject -> years(CENTRAL_YEARS, 1)
                        .mapToObj(year -> subject.central(projection, year))
                        .toList()));
    }

    /** The outlines of the interval at this level and, for a parameter or an expectation, of a narrower inner one. */
    List<Points> bands(TrackedQuantity quantity, double level) {
        if (!projection.hasIntervals() || centre(quantity).size() == 0) {
            return List.of();
        }
        List<Slice> all = slices.computeIfAbsent(new Need(level, quantity.measures()), this::simulate);
        List<Function<Slice, Map<?, ProjectedValue>>> widths =
                level > INNER ? List.of(Slice::outer, Slice::inner) : List.of(Slice::outer);
        return widths.stream()
                .map(width -> Points.between(
                        edge(all, quantity, width, ProjectedValue::lower),
                        edge(all, quantity, width, ProjectedValue::upper)))
                .filter(band -> band.size() > 0)
                .toList();
    }

    /** A fan opens as the root of the horizon, so the early years are sampled more closely. One year is a bar. */
    private List<Slice> simulate(Need need) {
        return years(SIMULATED_YEARS, 2)
                .mapToObj(year -> need.measures()
                        .map(own -> new Slice(year, Map.of(), own.intervals(projection, year, need.level())))
                        .orElseGet(() -> new Slice(year, intervals(year, INNER), intervals(year, need.level()))))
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

    private static Points edge(
            List<Slice> all,
            TrackedQuantity quantity,
            Function<Slice, Map<?, ProjectedValue>> width,
            Function<ProjectedValue, OptionalDouble> end) {
        return new Points(
                all.stream().mapToDouble(Slice::year).toArray(),
                all.stream()
                        .map(slice -> width.apply(slice).get(quantity.key()))
                        .mapToDouble(value -> value == null
                                ? Double.NaN
                                : quantity.offset() + end.apply(value).orElse(Double.NaN))
                        .toArray());
    }
}
