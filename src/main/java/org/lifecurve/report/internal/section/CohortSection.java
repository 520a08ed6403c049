package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lifecurve.Attempt;
import org.lifecurve.Input;
import org.lifecurve.Projected;
import org.lifecurve.Questions;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.internal.operation.Cohorts;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.table.TableRules;

/** What those who reach 65 in each projected year can expect, as they live on through the years after it. */
public final class CohortSection {
    private static final int AGE = ProjectedPopulation.RETIREMENT;

    /** Each takes a life table for every path. */
    private static final int MOST_COHORTS = 3;

    private CohortSection() {}

    public static Section of(
            List<ProjectedPopulation> outlooks,
            ValuationBasis basis,
            TableRules rules,
            double level,
            ResultFiles results) {
        Section section = new Section("cohorts", "Generations");
        PageTable table = new PageTable(
                "At " + AGE + ": the expectation of life in years, and the value of " + basis.annuityInWords()
                        + ", with any " + Numerals.percent(level) + " intervals.",
                Column.text("Population"),
                Column.integer("Aged " + AGE + " in"),
                Column.integer("Born"),
                Column.text("Period e" + AGE),
                Column.text("Cohort e" + AGE),
                Column.text("Cohort annuity"));
        List<String> headlines = new ArrayList<>();
        for (ProjectedPopulation outlook :
                outlooks.stream().limit(Population.MOST_FEATURED).toList()) {
            List<ProjectedPopulation.Year> years = Population.spread(outlook.years(), MOST_COHORTS);
            for (ProjectedPopulation.Year year : years) {
                int born = year.year() - AGE;
                year.expectation(AGE)
                        .ifPresent(period -> Attempt.of(
                                        () -> values(outlook.projected(), born, basis.at(AGE, rules, level)))
                                .result()
                                .ifPresent(cohort -> {
                                    table.row(
                                            outlook.population().name(),
                                            year.year(),
                                            born,
                                            Prose.years(period),
                                            Prose.years(cohort.get(0)),
                                            Prose.years(cohort.get(1)));
                                    results.addExpectation(
                                            year.curve().label().withYear(born).withBasis(Basis.COHORT),
                                            "projected-cohort",
                                            outlook.projection().method().toString(),
                                            AGE,
                                            cohort.get(0));
                                    if (year.equals(years.get(0))) {
                                        headlines.add(outlook.population().name() + " in " + year.year() + ", "
                                                + Prose.years(cohort.get(0)) + " against a period figure of "
                                                + Numerals.decimals(period.value(), 1));
                                    }
                                }));
            }
        }
        return headlines.isEmpty()
                ? section
                : section.paragraph(
                                "A cohort figure takes each age's rate from the year in which the generation reaches that age. It is the one"
                                        + " to use for a pension. It rests on the projection above, with the same assumptions, carried on for as long as anyone lives.")
                        .table(table)
                        .finding("Projected cohort expectations of life on reaching " + AGE + ": "
                                + String.join("; ", headlines) + ".");
    }

    private static List<ProjectedValue> values(Projected projected, int born, Questions request) {
        Input cohort = Cohorts.born(born, projected.history(), Optional.of(projected.projection()));
        return request.limits(cohort);
    }
}
