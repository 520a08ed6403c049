package org.lifecurve.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifecurve.chart.Figures;
import org.lifecurve.io.internal.layout.LifeTableRows;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;

/** The life tables themselves: the latest of each history, or a summary of a set of areas. */
final class LifeTableSection {
    static final String FILE = "life-tables.csv";

    private static final double LEVEL = 0.95;
    private static final int MOST_ROWS = 40;
    private static final int MOST_DRAWN = 6;
    private static final int GROUP_WIDTH = 5;

    private LifeTableSection() {}

    static Section of(List<Population> populations, Figures figures, Results results) {
        Notes notes = new Notes();
        results.addFile(FILE, Population.subjectsOf(populations).stream().flatMap(subject -> rows(subject, notes)));
        List<LifeTable> latest = populations.stream()
                .flatMap(each -> each.history().isPresent() ? Stream.of(each.last()) : each.subjects().stream())
                .flatMap(subject -> subject.table().result().stream())
                .toList();
        List<LifeTable> closed = latest.stream().filter(LifeTable::isClosed).toList();
        Section section = new Section("life-tables", "Life tables")
                .paragraph(FILE + " has every table in full. Intervals are Chiang's, at " + Prose.percent(LEVEL)
                        + ", where the deaths are known.")
                .bullets(notes.bullets("lifecurve table"));
        if (latest.size() <= Population.MOST_FEATURED) {
            latest.forEach(table -> section.table(inFull(table)));
        } else {
            section.table(summary(closed));
        }
        if (!closed.isEmpty()) {
            List<LifeTable> drawn = Population.spread(closed, MOST_DRAWN);
            section.figure("survivors", "Survivors by age.", () -> figures.lx(drawn))
                    .figure("deaths", "The life table's deaths by age.", () -> figures.dx(drawn));
        }
        if (populations.stream().anyMatch(each -> each.history().isEmpty())) {
            finding(closed).ifPresent(section::finding);
        }
        return section;
    }

    private static Stream<Rows> rows(Subject subject, Notes notes) {
        Optional<LifeTable> table = subject.table()
                .orElse(reason -> notes.add(subject.name(), List.of("no life table, because " + reason)));
        table.ifPresent(known -> notes.add(subject.name(), known.notes()));
        return table.map(known -> LifeTableRows.of(known, LEVEL)).stream();
    }

    private static Table inFull(LifeTable table) {
        boolean abridge = table.rows().size() > MOST_ROWS;
        return Table.of(
                table.label() + (abridge ? ", abridged. " : ". ") + "Rules: " + table.rules(),
                LifeTableRows.of(abridge ? table.abridged(GROUP_WIDTH) : table, LEVEL));
    }

    private static Table summary(List<LifeTable> tables) {
        Table summary = new Table(
                "The expectation of life at each table's first age"
                        + (tables.size() > MOST_ROWS ? ", for the first " + MOST_ROWS + " tables." : "."),
                Column.text("Table"),
                Column.integer("Age"),
                Column.decimals("ex", 2),
                Column.decimals("Lower", 2),
                Column.decimals("Upper", 2));
        tables.stream().limit(MOST_ROWS).forEach(table -> {
            LifeTableRow row = table.rows().get(0);
            summary.row(table.label(), table.firstAge(), row.ex(), row.exLower(LEVEL), row.exUpper(LEVEL));
        });
        return summary;
    }

    private static Optional<String> finding(List<LifeTable> tables) {
        if (tables.isEmpty()) {
            return Optional.empty();
        }
        int age = tables.get(0).firstAge();
        List<LifeTable> ordered = new ArrayList<>(
                tables.stream().filter(table -> table.firstAge() == age).toList());
        ordered.sort(Comparator.comparingDouble(table -> table.expectation(age)));
        String start = "The expectation of life at " + (age == 0 ? "birth" : age);
        return Optional.of(
                ordered.size() == 1
                        ? start + " is " + describe(ordered.get(0)) + "."
                        : start + " runs from " + describe(ordered.get(0)) + " to "
                                + describe(ordered.get(ordered.size() - 1)) + ".");
    }

    private static String describe(LifeTable table) {
        LifeTableRow row = table.rows().get(0);
        String interval = Double.isFinite(row.exLower(LEVEL))
                ? " (" + Prose.percent(LEVEL) + " interval " + Prose.decimals(row.exLower(LEVEL), 1) + " to "
                        + Prose.decimals(row.exUpper(LEVEL), 1) + ")"
                : "";
        return Prose.decimals(row.ex(), 1) + " years" + interval + " in " + table.label();
    }
}
