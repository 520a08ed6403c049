package org.lifecurve.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.forecast.Projection;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.report.Outlook.Year;

/** Each population projected, with intervals. */
final class OutlookSection {
    private static final List<Integer> AGES = List.of(0, 20, 40, 60, 65, 80);

    private final double level;
    private final List<Outlook> outlooks;
    private final Notes notes = new Notes();

    OutlookSection(List<Outlook> outlooks, double level) {
        this.outlooks = outlooks;
        this.level = level;
        outlooks.forEach(this::gatherNotes);
    }

    Section write(String heading, Function<List<Population>, Timeline> past, Figures figures, Results results) {
        Section section = new Section("projections", heading);
        if (outlooks.isEmpty()) {
            return section;
        }
        outlooks.forEach(outlook -> record(outlook, results));
        List<Outlook> featured =
                outlooks.stream().limit(Population.MOST_FEATURED).toList();
        section.paragraph("The method is " + outlooks.get(0).projection().method() + ", as in lifecurve project."
                        + " These are period figures: they describe the rates of one year, and a generation that lives"
                        + " through falling mortality lives longer. A projection carries the past forward and knows"
                        + " nothing of causes.")
                .bullets(notes.bullets("lifecurve project"))
                .table(expectationTable())
                .table(parameterTable());
        draw(section, featured, past, figures.withLevel(level));
        List<String> headlines = featured.stream()
                .filter(each -> !each.headlineAges().isEmpty())
                .map(OutlookSection::headline)
                .toList();
        if (headlines.isEmpty()) {
            return section;
        }
        boolean intervals = featured.stream().anyMatch(each -> each.projection().hasIntervals());
        return section.finding("Projected period expectations of life, in years"
                + (intervals ? " with " + Prose.percent(level) + " intervals: " : ": ")
                + String.join("; ", headlines) + ".");
    }

    private void gatherNotes(Outlook outlook) {
        Projection projection = outlook.projection();
        int year = outlook.last().year();
        List<String> own = new ArrayList<>(projection.notes());
        projection.findHorizonWarning(year).ifPresent(own::add);
        outlooks.subList(0, outlooks.indexOf(outlook)).stream()
                .filter(other -> other.last().year() == year
                        && other.projection()
                                .label()
                                .table()
                                .equals(projection.label().table()))
                .forEach(other ->
                        projection.findCrossingWarning(other.projection(), year).ifPresent(own::add));
        notes.add(outlook.population().name(), own);
    }

    private static void record(Outlook outlook, Results results) {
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
                    .ifPresent(value -> results.addExpectation(year.curve().label(), method, age, value)));
        }
    }

    private Table expectationTable() {
        List<Column> columns = new ArrayList<>(List.of(Column.text("Population"), Column.integer("Year")));
        AGES.forEach(age -> columns.add(Column.text("e" + age)));
        Table table = new Table(
                "Projected expectations of life in years, with any " + Prose.percent(level) + " intervals.", columns);
        for (Outlook outlook : outlooks) {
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

    private Table parameterTable() {
        ParameterColumns parameters = new ParameterColumns(
                outlooks.stream().map(each -> each.projection().law()).toList());
        Table table = new Table(
                "Projected parameters. Their intervals are in " + Results.PROJECTIONS + ".",
                parameters.between(List.of(Column.text("Population"), Column.integer("Year")), List.of()));
        outlooks.forEach(outlook -> outlook.years()
                .forEach(year -> table.row(outlook.population().name(), year.year(), parameters.cells(year.curve()))));
        return table;
    }

    private static void draw(
            Section section, List<Outlook> outlooks, Function<List<Population>, Timeline> past, Figures figures) {
        Timeline timeline =
                past.apply(outlooks.stream().map(Outlook::population).toList());
        for (Outlook outlook : outlooks) {
            Projection projection = outlook.projection();
            timeline = timeline.withProjection(projection, outlook.last().year());
            section.figure(
                    outlook.population().last().fileName("projected-rates"),
                    outlook.population().name() + ": the last table, and the projected rates.",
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
                        "Expectations of life, past and projected.",
                        () -> figures.expectation(whole, ages))
                .figure("projected-parameters", "The parameters, past and projected.", () -> figures.parameters(whole));
    }

    private static String headline(Outlook outlook) {
        Year last = outlook.last();
        return outlook.population().name() + " in " + last.year() + ", "
                + Prose.list(outlook.headlineAges().stream()
                        .map(age ->
                                Prose.years(last.expectation(age).orElseThrow()) + " at " + (age == 0 ? "birth" : age))
                        .toList());
    }
}
