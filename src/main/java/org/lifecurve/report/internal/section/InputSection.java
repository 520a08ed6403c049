package org.lifecurve.report.internal.section;

import java.util.List;
import java.util.stream.Collectors;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Section;

/** What was read, and what could not be used. */
public final class InputSection {
    private static final int MOST_ROWS = 40;

    private InputSection() {}

    static Section of(List<Population> populations, NoteList notes, List<String> failures) {
        PageTable table = new PageTable(
                populations.size() > MOST_ROWS ? "The first " + MOST_ROWS + " populations." : "The populations.",
                Column.text("Population"),
                Column.integer("Tables"),
                Column.text("Years"),
                Column.text("Basis"),
                Column.text("Ages"),
                Column.text("Taken from"));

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
            population
                    .whyNoHistory()
                    .ifPresent(why -> notes.add(population.name(), NoteList.because("no trends are drawn", why)));
        }
        List<ReportedTable> subjects = Population.subjectsOf(populations);
        Section section = new Section("inputs", "What was read").table(table).notes(notes, "lifecurve read");
        if (populations.size() > Population.MOST_FEATURED) {
            section.paragraph("Only the first " + Population.MOST_FEATURED + " populations have figures. For others,"
                    + " choose a sex, a year or a sheet.");
        }
        if (!failures.isEmpty()) {
            section.subheading("What could not be used").bullets(NoteList.capped(failures, "the command's messages"));
        }
        String years = years(subjects);
        return section.finding("The report covers " + Numerals.count(subjects.size(), "table")
                + (years.isEmpty() ? "" : ", for " + years) + "."
                + (failures.isEmpty()
                        ? ""
                        : " Some of the input could not be read, fitted or projected: the next section lists "
                                + Numerals.count(failures.size(), "problem") + "."));
    }

    private static String measure(ReportedTable subject) {
        return subject.actual().map(rates -> rates.measure().toString()).orElse("parameters");
    }

    private static String years(List<ReportedTable> subjects) {
        var years = subjects.stream()
                .flatMapToInt(subject -> subject.label().year().stream())
                .summaryStatistics();
        if (years.getCount() == 0) {
            return "";
        }
        return years.getMin() + (years.getMin() == years.getMax() ? "" : " to " + years.getMax());
    }
}
