package org.lifecurve.report.internal.section;

import java.util.List;
import java.util.stream.Collectors;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.Section;

/** What was read, and what could not be used. */
final class InputSection {
    private InputSection() {}

    static Section of(Material material, NoteList notes, List<String> failures) {
        List<Population> populations = material.populations();
        PageTable table = new PageTable(
                populations.size() > Material.MOST_ROWS
                        ? "The first " + Material.MOST_ROWS + " populations."
                        : "The populations.",
                "Population",
                "Tables",
                "Years",
                "Basis",
                "Ages",
                "Taken from");
        populations.stream()
                .limit(Material.MOST_ROWS)
                .forEach(population -> table.row(
                        population.name(),
                        population.tables().size(),
                        years(population.tables()),
                        population.label().basis(),
                        population.last().actual().map(Prose::ages).orElse(""),
                        population.tables().stream()
                                .map(each -> each.actual()
                                        .map(rates -> rates.measure().toString())
                                        .orElse("parameters"))
                                .distinct()
                                .collect(Collectors.joining(", "))));
        Section section = new Section("inputs", "What was read");
        if (!failures.isEmpty()) {
            notes.add(Note.warning(
                    "not-used",
                    "some of the input could not be read, fitted or projected. The page lists "
                            + Numerals.count(failures.size(), "problem") + " under What was read."));
            section.subheading("What could not be used").bullets(NoteList.capped(failures, "the command's messages"));
        }
        if (material.latest().size() > Material.MOST_FEATURED) {
            section.paragraph("Only the first " + Material.MOST_FEATURED
                    + " populations have figures. For others, choose a sex, a year or a sheet.");
        }
        return section.fold("The populations, and what was assumed")
                .table(table)
                .notes(notes, "lifecurve read");
    }

    static String summary(List<ReportedTable> tables) {
        Sex sex = tables.get(0).label().sex();
        boolean oneSex = sex != Sex.UNKNOWN
                && tables.stream().allMatch(table -> table.label().sex() == sex);
        return "From " + Numerals.count(tables.size(), "table") + (oneSex ? " of " + Prose.people(sex) : "")
                + (years(tables).isEmpty() ? "" : ", for " + years(tables)) + ".";
    }

    private static String years(List<ReportedTable> tables) {
        var years = tables.stream()
                .flatMapToInt(table -> table.label().year().stream())
                .summaryStatistics();
        return years.getCount() == 0
                ? ""
                : years.getMin() + (years.getMin() == years.getMax() ? "" : " to " + years.getMax());
    }
}
