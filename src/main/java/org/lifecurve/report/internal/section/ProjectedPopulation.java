package org.lifecurve.report.internal.section;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifecurve.Job;
import org.lifecurve.Projected;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.report.internal.page.ResultFiles;

/** One population's projection, worked out for the years that a report shows. */
public record ProjectedPopulation(Projected projected, double level, List<Year> years) implements Labelled {
    public static final int RETIREMENT = 65;
    static final List<Integer> AGES = List.of(0, 20, 40, 60, RETIREMENT, 80);

    /** One projected year. It has no expectations if its table cannot be closed. */
    public record Year(
            int year, Curve curve, Map<String, ProjectedValue> parameters, Map<Integer, ProjectedValue> expectations) {
        public Optional<ProjectedValue> expectation(int age) {
            return Optional.ofNullable(expectations.get(age));
        }
    }

    public static List<ProjectedPopulation> of(List<Projected> projections, double level, Job job) {
        return job.<Projected, ProjectedPopulation>each(projections, (one, notes) -> {
            Projection projection = one.projection();
            return new ProjectedPopulation(
                    one,
                    level,
                    one.years().stream()
                            .map(year -> new Year(
                                    year,
                                    projection.curve(year),
                                    projection.parameters(year, level),
                                    projection.table(year).isClosed()
                                            ? projection.expectations(year, level)
                                            : Map.of()))
                            .toList());
        });
    }

    @Override
    public Label label() {
        return projected.label();
    }

    public Projection projection() {
        return projected.projection();
    }

    public Year last() {
        return years.get(years.size() - 1);
    }

    /** Adds the expectation of life on retiring, of those born in a year, to the files. */
    public void addCohort(ResultFiles results, int born, ProjectedValue value) {
        results.addExpectation(
                label().withYear(born).withBasis(Basis.COHORT),
                "projected-cohort",
                projection().method().toString(),
                RETIREMENT,
                value);
    }

    public void addTo(ResultFiles results) {
        String method = projection().method().toString();
        for (Year year : years) {
            Map<String, Object> cells = new HashMap<>();
            year.parameters()
                    .forEach((name, value) -> cells.putAll(Map.of(
                            "se_" + name,
                            value.standardError(),
                            name + "_lower",
                            value.lower(),
                            name + "_upper",
                            value.upper())));
            results.addProjection(year.curve(), method, projection().origin(), cells);
            AGES.forEach(age -> year.expectation(age)
                    .ifPresent(value -> results.addExpectation(year.curve().label(), "projected", method, age, value)));
        }
    }
}
