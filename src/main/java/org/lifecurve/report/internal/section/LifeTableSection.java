package org.lifecurve.report.internal.section;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.lifecurve.io.internal.write.layout.LifeTableRows;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;

/** The life tables themselves: the latest of each history, or a summary of a set of areas. */
final class LifeTableSection {
    private static final double LEVEL = 0.95;
    private static final int MOST_DRAWN = 6;
    private static final int GROUP_WIDTH = 5;

    /** A table's first row. Thousands of whole tables are too many to keep, so the few that are shown are made again. */
    private record Headline(ReportedTable table, LifeTableRow row) implements Labelled {
        @Override
        public Label label() {
            return table.label();
        }

        String years() {
            return Prose.years(row.ex(), row.exLower(LEVEL), row.exUpper(LEVEL));
        }
    }

    private LifeTableSection() {}

    static Section of(Material material, List<ReportedTable> all) {
        NoteList notes = material.notes();
        all.forEach(table -> table.table()
                .orElse(why -> notes.add(table.name(), NoteList.because("no life table", why)))
                .ifPresent(life -> life.remarks().forEach(note -> notes.add(table.name(), note))));
        material.results()
                .addFile(
                        ResultFiles.LIFE_TABLES,
                        () -> all.stream()
                                .flatMap(table -> table.table().result().stream())
                                .map(table -> LifeTableRows.of(table, LEVEL)));
        List<Headline> closed = material.latest().stream()
                .flatMap(table -> table
                        .table()
                        .result()
                        .filter(LifeTable::isClosed)
                        .map(life -> new Headline(table, life.rows().get(0)))
                        .stream())
                .toList();
        Section section = new Section("life-tables", "Life tables");
        if (!closed.stream().allMatch(each -> each.table().isValued() && closed.size() <= Material.MOST_FEATURED)
                && material.histories().size() < material.populations().size()) {
            section.finding(finding(material, closed));
        }
        section.paragraph("A life table follows 100,000 lives through one set of death rates. "
                        + ResultFiles.LIFE_TABLES + " has every table in full.")
                .fold("Survivors, deaths and life expectancy at each age")
                .notes(notes, "lifecurve table");
        List<LifeTable> drawn = Material.spread(closed, MOST_DRAWN).stream()
                .map(each -> each.table().table().result().orElseThrow())
                .toList();
        if (!drawn.isEmpty()) {
            section.figure("Survivors by age.", () -> material.figures().lx(drawn));
            section.figure(
                    "The life table's deaths by age.", () -> material.figures().dx(drawn));
        }
        if (material.latest().size() <= Material.MOST_FEATURED) {
            material.latest()
                    .forEach(table ->
                            table.table().result().ifPresent(life -> section.table(inFull(table.name(), life))));
        } else {
            PageTable summary = new PageTable(
                    "Life expectancy at each table's first age, with any " + Numerals.percent(LEVEL) + " limits.",
                    "Table",
                    "Age",
                    "Years");
            closed.stream()
                    .limit(Material.MOST_ROWS)
                    .forEach(each -> summary.row(
                            each.table().name(), each.row().interval().start(), each.years()));
            section.table(summary);
        }
        return section.table(expectations(material.sample()));
    }

    private static PageTable expectations(List<ReportedTable> tables) {
        PageTable table = new PageTable(
                "Life expectancy from the actual rates and from the formula, which is run on past the ages that it was fitted to. Every table is in "
                        + ResultFiles.EXPECTATIONS + ".",
                "Table",
                "From");
        ReportedTable.AGES.forEach(age -> table.numbers(1, "e" + age));
        for (ReportedTable each : tables) {
            each.actual().ifPresent(rates -> table.row(each.name(), "actual", each.actualExpectations()));
            each.trendCurve().ifPresent(curve -> table.row(each.name(), "formula", each.formulaExpectations()));
        }
        return table;
    }

    private static PageTable inFull(String name, LifeTable table) {
        boolean abridge = table.rows().size() > Material.MOST_ROWS;
        return PageTable.of(
                name + (abridge ? ", abridged. " : ". ") + "Rules: " + table.rules(),
                LifeTableRows.of(abridge ? table.abridged(GROUP_WIDTH) : table, LEVEL));
    }

    private static String finding(Material material, List<Headline> tables) {
        int age = tables.get(0).row().interval().start();
        List<Headline> ordered = tables.stream()
                .filter(each -> each.row().interval().start() == age)
                .sorted(Comparator.comparingDouble(each -> each.row().ex()))
                .toList();
        Function<List<Headline>, String> said = some -> material.each(some, each -> each.years() + " years");
        return "Life expectancy " + Prose.at(age)
                + (ordered.size() <= 2
                        ? " is " + said.apply(ordered)
                        : " runs from " + said.apply(ordered.subList(0, 1)) + " to "
                                + said.apply(List.of(ordered.get(ordered.size() - 1))))
                + (Double.isFinite(ordered.get(0).row().exLower(LEVEL))
                        ? ". Brackets are " + Numerals.percent(LEVEL) + " limits."
                        : ".");
    }
}
