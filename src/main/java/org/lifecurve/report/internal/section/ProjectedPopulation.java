package org.lifecurve.report.internal.section;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lifecurve.Input;
import org.lifecurve.Job;
import org.lifecurve.Projected;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.internal.operation.Projecting;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.History;

/** One population's projection, worked out for the years that a report shows. */
public record ProjectedPopulation(Population population, Projected projected, List<Year> years) {
    static final int RETIREMENT = 65;

    /** One projected year. It has no expectations if its table cannot be closed. */
    record Year(Curve curve, Map<String, ProjectedValue> parameters, Map<Integer, ProjectedValue> expectations) {
        int year() {
            return curve.label().year().orElseThrow();
        }

        Optional<ProjectedValue> expectation(int age) {
            return Optional.ofNullable(expectations.get(age));
        }
    }

    /** Projects each history to the years that {@code targets} gives for its last year. */
    public static List<ProjectedPopulation> of(
            List<Population> populations,
            Projector projector,
            IntFunction<List<Integer>> targets,
            double level,
            Job job) {
        List<History<Input>> histories =
                populations.stream().map(Population::inputs).toList();
        return job.<Projected, ProjectedPopulation>each(
                Projecting.project(histories, List.of(), projector, targets, job), (one, notes) -> {
                    Projection projection = one.projection();
                    return new ProjectedPopulation(
                            populations.get(histories.indexOf(one.history())),
                            one,
                            one.years().stream()
                                    .map(year -> new Year(
                                            projection.curve(year),
                                            projection.parameters(year, level),
                                            projection.table(year).isClosed()
                                                    ? projection.expectations(year, level)
                                                    : Map.of()))
                                    .toList());
                });
    }

    public Projection projection() {
        return projected.projection();
    }

    Year last() {
        return years.get(years.size() - 1);
    }

    /** The first age, and 65 where the table has it. */
    List<Integer> headlineAges() {
        int first = projection().table(last().year()).firstAge();
        return Stream.of(first, RETIREMENT)
                .distinct()
                .filter(last().expectations()::containsKey)
                .toList();
    }
}
