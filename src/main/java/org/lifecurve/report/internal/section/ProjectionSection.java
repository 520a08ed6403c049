package org.lifecurve.report.internal.section;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lifecurve.Attempt;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.io.internal.read.words.CurveColumns;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;

/** Each population projected, for periods and for generations. */
final class ProjectionSection {
    private static final int AGE = ProjectedPopulation.RETIREMENT;

    /** Centuries of the past would squeeze a projection's fan out of sight. */
    private static final int RECENT_TABLES = 75;

    private ProjectionSection() {}

    static Section of(Material material, List<ProjectedPopulation> outlooks, NoteList notes) {
        Section section = new Section("projections", "The years ahead");
        if (outlooks.isEmpty()) {
            return section;
        }
        outlooks.forEach(outlook -> outlook.addTo(material.results()));
        List<ProjectedPopulation> featured = material.featured(outlooks);
        ProjectedPopulation first = featured.get(0);
        String range = first.projection().hasIntervals()
                ? " Brackets hold " + Numerals.percent(first.level()) + " of the possible futures."
                : "";
        List<Integer> ages = Stream.of(
                        first.projection().table(first.last().year()).firstAge(), AGE)
                .distinct()
                .filter(age -> featured.stream()
                        .allMatch(each -> each.last().expectation(age).isPresent()))
                .toList();
        Timeline timeline = timeline(material, featured);
        Figures figures = material.figures().withLevel(first.level());
        boolean oneYear = featured.stream()
                .allMatch(each -> each.last().year() == first.last().year());
        if (!ages.isEmpty()) {
            section.finding((oneYear ? "By " + first.last().year() + " it" : "It") + " is projected to reach "
                            + material.each(
                                    featured,
                                    each -> Prose.years(each.last()
                                                    .expectation(ages.get(0))
                                                    .orElseThrow())
                                            + (oneYear
                                                    ? ""
                                                    : " in " + each.last().year()))
                            + "." + range)
                    .figure(
                            "projected-expectations",
                            "Life expectancy on each year's death rates, past and projected.",
                            () -> figures.expectation(timeline, ages).withoutNotes());
        }
        section.paragraph(
                "A period figure takes every age's death rate from one year. A cohort figure follows one generation through the years, and is the one to use for a pension. A projection carries the past forward, and knows nothing of causes.");
        cohorts(material, featured, section, range);

        PageTable expectations =
                new PageTable("Projected period life expectancy in years." + range, "Population", "Year");
        ProjectedPopulation.AGES.forEach(age -> expectations.text("e" + age));
        List<String> names = CurveColumns.parameterNames(
                outlooks.stream().map(each -> each.projection().law()).toList());
        PageTable parameters = new PageTable(
                        "Projected parameters. Their intervals are in " + ResultFiles.PROJECTIONS + ".",
                        "Population",
                        "Year")
                .figures(4, names);
        for (ProjectedPopulation outlook : outlooks) {
            for (ProjectedPopulation.Year year : outlook.years()) {
                String name =
                        year.equals(outlook.years().get(0)) ? material.names().name(outlook.label()) : "";
                expectations.row(
                        name,
                        year.year(),
                        ProjectedPopulation.AGES.stream()
                                .map(age ->
                                        year.expectation(age).map(Prose::years).orElse(""))
                                .toList());
                parameters.row(name, year.year(), Prose.values(year.curve(), names));
            }
        }
        section.fold("Other ages, the parameters and the assumptions")
                .paragraph(String.join(" ", first.projection().assumptions()))
                .notes(notes, "lifecurve project")
                .table(expectations)
                .table(parameters)
                .figure(
                        "projected-parameters",
                        "The parameters, past and projected.",
                        () -> figures.parameters(timeline).withoutNotes());
        for (ProjectedPopulation outlook : featured) {
            section.figure(
                    "projected-rates",
                    "The last table, and the projected period rates.",
                    () -> figures.rates(
                            List.of(outlook.projection().history().last()),
                            Material.spread(outlook.years(), 4).stream()
                                    .map(year -> outlook.projection().rates(year.year()))
                                    .toList()));
        }
        return section;
    }

    private static Timeline timeline(Material material, List<ProjectedPopulation> outlooks) {
        Timeline timeline = TrendSection.timeline(
                material.histories().stream()
                        .filter(each -> outlooks.stream()
                                .anyMatch(outlook ->
                                        outlook.projected().history().label().equals(each.label())))
                        .toList(),
                RECENT_TABLES);
        for (ProjectedPopulation outlook : outlooks) {
            timeline =
                    timeline.withProjection(outlook.projection(), outlook.last().year());
        }
        return timeline;
    }

    /** Those who retire in the first projected year, and in the first and last that were asked for. */
    private static void cohorts(Material material, List<ProjectedPopulation> outlooks, Section section, String range) {
        ValuationBasis basis = material.plan().basis();
        PageTable table = new PageTable(
                "At " + AGE + ": life expectancy in years, and the value of " + basis.annuityInWords() + "." + range,
                "Population",
                "Aged " + AGE + " in",
                "Born",
                "Period e" + AGE,
                "Cohort e" + AGE,
                "Cohort annuity");
        Map<ProjectedPopulation, String> soonest = new LinkedHashMap<>();
        for (ProjectedPopulation outlook : outlooks) {
            int next = outlook.projection().origin() + 1;
            for (int year : new TreeSet<>(
                    List.of(next, outlook.years().get(0).year(), outlook.last().year()))) {
                Attempt.of(() -> outlook.cohort(
                                year - AGE, basis.at(AGE, material.plan().rules(), outlook.level())))
                        .result()
                        .ifPresent(cohort -> {
                            double period = outlook.projection().table(year).expectation(AGE);
                            table.row(
                                    year == next ? material.names().name(outlook.label()) : "",
                                    year,
                                    year - AGE,
                                    Prose.years(period),
                                    Prose.years(cohort.get(0)),
                                    Prose.years(cohort.get(1)));
                            outlook.addCohort(material.results(), year - AGE, cohort.get(0));
                            if (year == outlooks.get(0).projection().origin() + 1) {
                                soonest.put(outlook, Prose.years(cohort.get(0)));
                            }
                        });
            }
        }
        if (!soonest.isEmpty()) {
            section.finding("For those who turn " + AGE + " in "
                    + (outlooks.get(0).projection().origin() + 1)
                    + ", the years of life ahead, allowing for future change, are "
                    + material.each(List.copyOf(soonest.keySet()), soonest::get) + ".");
        }
        section.table(table);
    }
}
