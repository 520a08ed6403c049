package org.lifecurve.report;

import java.util.List;
import java.util.stream.Collectors;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.rates.Failure;

/** What was read, and what could not be used. */
final class InputSection {
    private static final int MOST_ROWS = 40;

    private InputSection() {}

    static Section of(List<Population> populations, List<String> notes, List<Failure> failures) {
        Table table = new Table(
                populations.size() > MOST_ROWS ? "The first " + MOST_ROWS + " populations." : "The populations.",
                Column.text("Population"),
                Column.integer("Tables"),
                Column.text("Years"),
                Column.text("Basis"),
                Column.text("Ages"),
                Column.text("Taken from"));
        Notes own = new Notes();
        for (Population population : populations.stream().limit(MOST_ROWS).toList()) {
            table.row(
                    population.name(),
                    population.subjects().size(),
                    years(population.subjects()),
                    population.last().label().basis(),
                    population
                            .last()
                            .actual()
                            .map(rates -> rates.firstAge() + " to " + rates.lastInterval())
                            .orElse(""),
                    population.subjects().stream()
                            .map(InputSection::measure)
                            .distinct()
                            .collect(Collectors.joining(", ")));
            if (!population.whyNoHistory().isEmpty()) {
                own.add(population.name(), List.of("no trends are drawn, because " + population.whyNoHistory()));
            }
        }
        List<Subject> subjects = Population.subjectsOf(populations);
        Section section = new Section("inputs", "What was read")
                .table(table)
                .bullets(Notes.capped(notes, "lifecurve read"))
                .bullets(own.bullets("lifecurve project"));
        if (populations.size() > Population.MOST_FEATURED) {
            section.paragraph("Only the first " + Population.MOST_FEATURED + " populations have figures. For others,"
                    + " select with --sex, --year or --sheet, or use lifecurve plot.");
        }
        if (!failures.isEmpty()) {
            section.subheading("What could not be used")
                    .bullets(Notes.capped(failures.stream().map(Failure::reason).toList(), "the command's messages"));
        }
        String years = years(subjects);
        return section.finding("The report covers " + Prose.count(subjects.size(), "table")
                + (years.isEmpty() ? "" : ", for " + years) + "."
                + (failures.isEmpty()
                        ? ""
                        : " Some of the input could not be read, fitted or projected: the next section lists "
                                + Prose.count(failures.size(), "problem") + "."));
    }

    private static String measure(Subject subject) {
        return subject.actual().map(rates -> rates.measure().toString()).orElse("parameters");
    }

    private static String years(List<Subject> subjects) {
        var years = subjects.stream()
                .flatMapToInt(subject -> subject.label().year().stream())
                .summaryStatistics();
        if (years.getCount() == 0) {
            return "";
        }
        return years.getMin() + (years.getMin() == years.getMax() ? "" : " to " + years.getMax());
    }
}
