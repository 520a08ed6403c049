package org.lifecurve.chart;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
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

        Map<?, ProjectedValue> intervals(Projection projection, int year, double level) {
            return this == PARAMETERS ? projection.parameters(year, level) : projection.expectations(year, level);
        }
    }

    private record Question(Subject subject, double level) {}

    private record Slice(int year, Map<?, ProjectedValue> inner, Map<?, ProjectedValue> outer) {}

    final Projection projection;
    private final int horizon;
    private final Map<Subject, List<Labelled>> centres = new ConcurrentHashMap<>();
    private final Map<Question, List<Slice>> slices = new ConcurrentHashMap<>();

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
        List<Slice> all = slices.computeIfAbsent(new Question(quantity.subject(), level), this::simulate);
        List<Function<Slice, Map<?, ProjectedValue>>> widths =
                level > INNER ? List.of(Slice::outer, Slice::inner) : List.of(Slice::outer);
        return widths.stream()
                .map(width -> Series.between(
                        edge(all, quantity, width, ProjectedValue::lower),
                        edge(all, quantity, width, ProjectedValue::upper)))
                .filter(band -> band.size() > 0)
                .toList();
    }

    /** A fan opens as the root of the horizon, so the early years are sampled more closely. */
    private List<Slice> simulate(Question question) {
        return years(SIMULATED_YEARS, 2)
                .mapToObj(year -> new Slice(
                        year,
                        question.subject().intervals(projection, year, INNER),
                        question.subject().intervals(projection, year, question.level())))
                .toList();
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
