package org.lifecurve.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Failure;

/** One population's projection, worked out for the years that a report shows. */
record Outlook(Population population, Projection projection, List<Year> years) {
    private static final int RETIREMENT = 65;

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
    static List<Outlook> of(
            List<Population> populations,
            Projector projector,
            IntFunction<List<Integer>> targets,
            double level,
            Consumer<Failure> onFailure) {
        List<Attempt<Outlook>> attempts = populations.parallelStream()
                .map(population -> Attempt.of(() -> of(population, projector, targets, level)))
                .toList();
        for (int i = 0; i < attempts.size(); i++) {
            Population population = populations.get(i);
            attempts.get(i)
                    .orElse(reason -> onFailure.accept(new Failure(
                            population.mortality().label(), population.name() + " could not be projected: " + reason)));
        }
        return attempts.stream().flatMap(attempt -> attempt.result().stream()).toList();
    }

    Year last() {
        return years.get(years.size() - 1);
    }

    /** The first age, and 65 where the table has it. */
    List<Integer> headlineAges() {
        int first = projection.table(last().year()).firstAge();
        return Stream.of(first, RETIREMENT)
                .distinct()
                .filter(last().expectations()::containsKey)
                .toList();
    }

    private static Outlook of(
            Population population, Projector projector, IntFunction<List<Integer>> targets, double level) {
        Projection projection = projector.project(population.mortality());
        List<Year> years = targets.apply(projection.origin()).stream()
                .distinct()
                .sorted()
                .map(year -> new Year(
                        projection.curve(year),
                        projection.parameters(year, level),
                        projection.table(year).isClosed() ? projection.expectations(year, level) : Map.of()))
                .toList();
        if (years.isEmpty()) {
            throw new BadInputException("no year was asked for.");
        }
        return new Outlook(population, projection, years);
    }
}
