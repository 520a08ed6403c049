package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifecurve.chart.Figures;
import org.lifecurve.io.internal.layout.LifeTableRows;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;

/** The life tables themselves: the latest of each history, or a summary of a set of areas. */
public final class LifeTableSection {

    private static final double LEVEL = 0.95;
    private static final int MOST_ROWS = 40;
    private static final int MOST_DRAWN = 6;
    private static final int GROUP_WIDTH = 5;

    /** A table's first row. Thousands of whole tables are too many to keep, so the few that are shown are made again. */
    private record Headline(ReportedTable subject, LifeTableRow row, boolean closed) {
        int age() {
            return row.interval().start();
        }

        LifeTable table() {
            return subject.table().result().orElseThrow();
        }
    }

    private LifeTableSection() {}

    public static Section of(
            List<Population> populations,
            List<ReportedTable> subjects,
            Figures figures,
            ResultFiles results,
            NoteList notes) {
        subjects.forEach(subject -> subject.table()
                .orElse(why -> notes.add(subject.name(), NoteList.because("no life table", why)))
                .ifPresent(table -> table.remarks().forEach(note -> notes.add(subject.name(), note))));
        results.addFile(
                ResultFiles.LIFE_TABLES,
                () -> subjects.stream()
                        .flatMap(subject -> subject.table().result().stream())
                        .map(table -> LifeTableRows.of(table, LEVEL)));
        List<Headline> latest = populations.stream()
                .flatMap(each -> each.history().isPresent() ? Stream.of(each.last()) : each.subjects().stream())
                .flatMap(subject -> subject.table().result().stream()
                        .map(table -> new Headline(subject, table.rows().get(0), table.isClosed())))
                .toList();
        List<Headline> closed = latest.stream().filter(Headline::closed).toList();
        Section section = new Section("life-tables", "Life tables")
                .paragraph(ResultFiles.LIFE_TABLES + " has every table in full. Intervals are Chiang's, at "
                        + Numerals.percent(LEVEL) + ", where the deaths are known.")
                .notes(notes, "lifecurve table");
        if (latest.size() <= Population.MOST_FEATURED) {
            latest.forEach(table -> section.table(inFull(table)));
        } else {
            section.table(summary(closed));
        }
        if (!closed.isEmpty()) {
            List<LifeTable> drawn = Population.spread(closed, MOST_DRAWN).stream()
                    .map(Headline::table)
                    .toList();
            section.figure("survivors", "Survivors by age.", () -> figures.lx(drawn))
                    .figure("deaths", "The life table's deaths by age.", () -> figures.dx(drawn));
        }
        if (populations.stream().anyMatch(each -> each.history().isEmpty())) {
            finding(closed).ifPresent(section::finding);
        }
        return section;
    }

    private static PageTable inFull(Headline headline) {
        LifeTable table = headline.table();
        boolean abridge = table.rows().size() > MOST_ROWS;
        return PageTable.of(
                headline.subject().name() + (abridge ? ", abridged. " : ". ") + "Rules: " + table.rules(),
                LifeTableRows.of(abridge ? table.abridged(GROUP_WIDTH) : table, LEVEL));
    }

    private static PageTable summary(List<Headline> tables) {
        PageTable summary = new PageTable(
                "The expectation of life at each table's first age"
                        + (tables.size() > MOST_ROWS ? ", for the first " + MOST_ROWS + " tables." : "."),
                Column.text("Table"),
                Column.integer("Age"),
                Column.decimals("ex", 2),
                Column.decimals("Lower", 2),
                Column.decimals("Upper", 2));
        tables.stream().limit(MOST_ROWS).forEach(table -> {
            LifeTableRow row = table.row();
            summary.row(table.subject().name(), table.age(), row.ex(), row.exLower(LEVEL), row.exUpper(LEVEL));
        });
        return summary;
    }

    private static Optional<String> finding(List<Headline> tables) {
        if (tables.isEmpty()) {
            return Optional.empty();
        }
        int age = tables.get(0).age();
        List<Headline> ordered = new ArrayList<>(
                tables.stream().filter(table -> table.age() == age).toList());
        ordered.sort(Comparator.comparingDouble(table -> table.row().ex()));
        String start = "The expectation of life at " + (age == 0 ? "birth" : age);
        return Optional.of(
                ordered.size() == 1
                        ? start + " is " + describe(ordered.get(0)) + "."
                        : start + " runs from " + describe(ordered.get(0)) + " to "
                                + describe(ordered.get(ordered.size() - 1)) + ".");
    }

    private static String describe(Headline table) {
        LifeTableRow row = table.row();
        String interval = Double.isFinite(row.exLower(LEVEL))
                ? " (" + Numerals.percent(LEVEL) + " interval " + Numerals.decimals(row.exLower(LEVEL), 1) + " to "
                        + Numerals.decimals(row.exUpper(LEVEL), 1) + ")"
                : "";
        return Numerals.decimals(row.ex(), 1) + " years" + interval + " in "
                + table.subject().name();
    }
}
