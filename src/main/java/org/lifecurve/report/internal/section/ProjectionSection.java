package org.lifecurve.report.internal.section;

import static org.lifecurve.report.internal.page.Prose.fill;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lifecurve.Attempt;
import org.lifecurve.Questions;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.Projection;
import org.lifecurve.io.internal.read.words.CurveColumns;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.Section;

/** Each population projected, for periods and for generations. */
final class ProjectionSection {
    private static final int AGE = ProjectedPopulation.RETIREMENT;

    private ProjectionSection() {}

    static Section of(Material material, List<ProjectedPopulation> all, NoteList notes) {
        Section section = new Section("projections", "The years ahead");
        if (all.isEmpty()) {
            return section;
        }
        List<ProjectedPopulation> featured = material.featured(all);
        Projection first = featured.get(0).projection();
        String level = Numerals.percent(material.plan().level());
        String range = first.hasIntervals() ? " Brackets hold " + level + " of the possible futures." : "";
        IntPredicate known = age ->
                featured.stream().allMatch(one -> one.last().expectation(age).isPresent());
        int year = featured.get(0).last().year();
        IntStream.of(first.table(year).firstAge(), AGE)
                .filter(known)
                .findFirst()
                .ifPresent(age -> {
                    String values = material.each(
                            featured,
                            one -> fill(
                                    "{}{}",
                                    one.last().expectation(age).orElseThrow(),
                                    one.last().year() == year
                                            ? ""
                                            : " by " + one.last().year()));
                    section.finding(fill(
                            "By {}, life expectancy {} is projected to reach {}.{}",
                            year,
                            Prose.at(age),
                            values,
                            range));
                });
        section.paragraph("""
                A period figure takes every age's death rate from one year. A cohort figure follows one generation
                through the years, and is the one to use for a pension. A projection carries the past forward, and
                knows nothing of causes.""");
        Timeline timeline = TrendSection.timeline(material, all);
        Figures figures = material.figures();
        if (known.test(AGE)) {
            section.figure(
                    "The period figure at " + AGE + ".",
                    () -> figures.expectation(timeline, List.of(AGE)).withoutNotes());
        }
        cohorts(material, featured, section, range);

        PageTable expectations = new PageTable("Period life expectancy in years." + range, "Population", "Year");
        ProjectedPopulation.AGES.forEach(age -> expectations.text("e" + age));
        List<String> names = CurveColumns.parameterNames(
                all.stream().map(one -> one.projection().law()).toList());
        PageTable parameters = new PageTable("Projected parameters.", "Population", "Year").figures(4, names);
        for (ProjectedPopulation one : all) {
            one.addTo(material.results());
            String name = material.names().name(one.label());
            for (ProjectedPopulation.Year ahead : one.years()) {
                Function<Integer, String> cell =
                        age -> ahead.expectation(age).map(Prose::years).orElse("");
                expectations.row(
                        name,
                        ahead.year(),
                        ProjectedPopulation.AGES.stream().map(cell).toList());
                parameters.row(name, ahead.year(), Prose.values(ahead.curve(), names));
            }
        }
        section.fold("Other ages, the parameters and the assumptions").notes(notes, "lifecurve project");
        section.table(expectations).table(parameters);
        section.figure("The parameters, past and projected.", () -> figures.parameters(timeline));
        for (ProjectedPopulation one : featured) {
            List<Rates> rates = Material.spread(one.projected().years(), 4).stream()
                    .map(one.projection()::rates)
                    .toList();
            List<Labelled> last = List.of(one.projection().history().last());
            section.figure("The last table, and the projected period rates.", () -> figures.rates(last, rates));
        }
        return section;
    }

    /** Those who retire in the first projected year, and in the first and last that were asked for. */
    private static void cohorts(Material material, List<ProjectedPopulation> featured, Section section, String range) {
        ReportPlan plan = material.plan();
        Questions questions = plan.basis().at(AGE, plan.rules(), plan.level());
        String caption = fill(
                "At {}: life expectancy, and the value of {}.{}",
                AGE,
                plan.basis().annuityInWords(),
                range);
        PageTable table =
                new PageTable(caption, "Population", "Aged " + AGE + " in", "Born").numbers(1, "Period e" + AGE);
        table.text("Cohort e" + AGE, "Cohort annuity");
        int soon = featured.get(0).projection().origin() + 1;
        Map<ProjectedPopulation, String> soonest = new LinkedHashMap<>();
        for (ProjectedPopulation one : featured) {
            Projection projection = one.projection();
            for (int year : new TreeSet<>(List.of(
                    projection.origin() + 1,
                    one.years().get(0).year(),
                    one.last().year()))) {
                Supplier<Input> born =
                        () -> new Input.Generation(projection.cohort(year - AGE), Optional.of(projection));
                Attempt.find(() -> questions.limits(born.get())).ifPresent(cohort -> {
                    List<String> cells = cohort.stream().map(Prose::years).toList();
                    table.row(
                            material.names().name(one.label()),
                            year,
                            year - AGE,
                            projection.table(year).expectation(AGE),
                            cells);
                    one.addCohort(material.results(), year - AGE, cohort.get(0));
                    soonest.compute(one, (unused, earlier) -> year == soon ? cells.get(0) : earlier);
                });
            }
        }
        if (!soonest.isEmpty()) {
            String values = material.each(List.copyOf(soonest.keySet()), soonest::get);
            section.finding(fill(
                    "Allowing for future change, the years ahead of those who turn {} in {} are {}.",
                    AGE,
                    soon,
                    values));
        }
        section.table(table);
    }
}
