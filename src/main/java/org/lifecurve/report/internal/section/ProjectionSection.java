package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.forecast.Projection;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.ParameterColumns;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.report.internal.section.ProjectedPopulation.Year;

/** Each population projected, with intervals. */
public final class ProjectionSection {
    private static final List<Integer> AGES = List.of(0, 20, 40, 60, 65, 80);

    private final double level;
    private final List<ProjectedPopulation> outlooks;
    private final NoteList notes;

    public ProjectionSection(List<ProjectedPopulation> outlooks, double level, NoteList notes) {
        this.outlooks = outlooks;
        this.level = level;
        this.notes = notes;
    }

    public Section write(
            String heading, Function<List<Population>, Timeline> past, Figures figures, ResultFiles results) {
        Section section = new Section("projections", heading);
        if (outlooks.isEmpty()) {
            return section;
        }
        record(outlooks, results);
        List<ProjectedPopulation> featured =
                outlooks.stream().limit(Population.MOST_FEATURED).toList();
        section.paragraph("The method is " + outlooks.get(0).projection().method() + ", as in lifecurve project."
                        + " These are period figures: they describe the rates of one year, and a generation that lives"
                        + " through falling mortality lives longer. A projection carries the past forward and knows"
                        + " nothing of causes.")
                .notes(notes, "lifecurve project")
                .table(expectationTable())
                .table(parameterTable());
        draw(section, featured, past, figures.withLevel(level));
        List<String> headlines = featured.stream()
                .filter(each -> !each.headlineAges().isEmpty())
                .map(ProjectionSection::headline)
                .toList();
        if (headlines.isEmpty()) {
            return section;
        }
        boolean intervals = featured.stream().anyMatch(each -> each.projection().hasIntervals());
        return section.finding("Projected period expectations of life, in years"
                + (intervals ? " with " + Numerals.percent(level) + " intervals: " : ": ")
                + String.join("; ", headlines) + ".");
    }

    /** Adds the projections to the CSV files. */
    public static void record(List<ProjectedPopulation> outlooks, ResultFiles results) {
        outlooks.forEach(outlook -> record(outlook, results));
    }

    private static void record(ProjectedPopulation outlook, ResultFiles results) {
        String method = outlook.projection().method().toString();
        for (Year year : outlook.years()) {
            Map<String, Object> cells = new HashMap<>();
            year.parameters().forEach((name, value) -> {
                cells.put("se_" + name, value.standardError());
                cells.put(name + "_lower", value.lower());
                cells.put(name + "_upper", value.upper());
            });
            results.addProjection(year.curve(), method, outlook.projection().origin(), cells);
            AGES.forEach(age -> year.expectation(age)
                    .ifPresent(value -> results.addExpectation(year.curve().label(), "projected", method, age, value)));
        }
    }

    private PageTable expectationTable() {
        List<Column> columns = new ArrayList<>(List.of(Column.text("Population"), Column.integer("Year")));
        AGES.forEach(age -> columns.add(Column.text("e" + age)));
        PageTable table = new PageTable(
                "Projected period expectations of life in years, with any " + Numerals.percent(level) + " intervals.",
                columns);
        for (ProjectedPopulation outlook : outlooks) {
            for (Year year : outlook.years()) {
                table.row(
                        outlook.population().name(),
                        year.year(),
                        AGES.stream()
                                .map(age ->
                                        year.expectation(age).map(Prose::years).orElse(""))
                                .toList());
            }
        }
        return table;
    }

    private PageTable parameterTable() {
        ParameterColumns parameters = new ParameterColumns(
                outlooks.stream().map(each -> each.projection().law()).toList());
        PageTable table = new PageTable(
                "Projected parameters. Their intervals are in " + ResultFiles.PROJECTIONS + ".",
                parameters.between(List.of(Column.text("Population"), Column.integer("Year")), List.of()));
        outlooks.forEach(outlook -> outlook.years()
                .forEach(year -> table.row(outlook.population().name(), year.year(), parameters.cells(year.curve()))));
        return table;
    }

    private static void draw(
            Section section,
            List<ProjectedPopulation> outlooks,
            Function<List<Population>, Timeline> past,
            Figures figures) {
        Timeline timeline = past.apply(
                outlooks.stream().map(ProjectedPopulation::population).toList());
        for (ProjectedPopulation outlook : outlooks) {
            Projection projection = outlook.projection();
            timeline = timeline.withProjection(projection, outlook.last().year());
            section.figure(
                    outlook.population().last().fileName("projected-rates"),
                    outlook.population().name() + ": the last table, and the projected period rates.",
                    () -> figures.rates(
                            List.of(projection.history().last()),
                            Population.spread(outlook.years(), 4).stream()
                                    .map(year -> projection.rates(year.year()))
                                    .toList()));
        }
        Timeline whole = timeline;
        List<Integer> ages = outlooks.get(0).headlineAges();
        section.figure(
                        "projected-expectations",
                        "Period expectations of life, past and projected by "
                                + outlooks.get(0).projection().method() + ", on the assumptions above.",
                        () -> figures.expectation(whole, ages))
                .figure("projected-parameters", "The parameters, past and projected.", () -> figures.parameters(whole));
    }

    private static String headline(ProjectedPopulation outlook) {
        Year last = outlook.last();
        return outlook.population().name() + " in " + last.year() + ", "
                + Numerals.list(outlook.headlineAges().stream()
                        .map(age ->
                                Prose.years(last.expectation(age).orElseThrow()) + " at " + (age == 0 ? "birth" : age))
                        .toList());
    }
}
