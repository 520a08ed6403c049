package org.lifecurve.io.internal.read.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.Alignment;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Heading;
import org.lifecurve.io.internal.read.words.Title;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Sex;

/**
 * The rows above a table's data, sorted into headings and titles.
 *
 * @param columns every column, with its heading rows read together
 * @param titles the other lines, top first
 * @param alignment how to place the cells of space-aligned rows
 * @param text the heading rows as they were written, or nothing if there are none
 * @param cohorts the captions that name a generation over one of several tables side by side, by their columns
 */
record Header(
        List<HeadedColumn> columns,
        List<String> titles,
        Alignment alignment,
        String text,
        Map<Integer, Title> cohorts) {
    private static final int MOST_ROWS_ABOVE = 3;

    /** Reads the rows that come before this first row of data. */
    static Header of(List<Row> above, Row data) {
        Map<Integer, Title> cohorts = new HashMap<>();
        List<Row> before = new ArrayList<>();
        for (Row row : above) {
            Title caption = row.isAligned() || row.firstFilled() < 2 ? Title.BLANK : Title.of(row.text());
            if (caption.basis().equals(Optional.of(Basis.COHORT))
                    && caption.year().isPresent()
                    && isOverLaterTable(row, above)) {
                cohorts.put(row.firstFilled(), caption);
            } else {
                before.add(row);
            }
        }
        int main = mainRow(before, data);
        if (main < 0) {
            List<HeadedColumn> blank = Lists.of(data.size(), i -> new HeadedColumn(i, Heading.BLANK, ""));
            return new Header(blank, Lists.map(before, Row::text), Alignment.of(data, data), "", Map.of());
        }
        List<Row> rows = new ArrayList<>(List.of(before.get(main)));
        before.subList(main + 1, before.size()).stream()
                .filter(row -> !isCaption(row, data) && !isSection(row) && continuesHeadings(row))
                .forEach(rows::add);
        Row fullest = rows.get(0);
        for (Row row : rows) {
            fullest = row.filled().size() >= fullest.filled().size() ? row : fullest;
        }
        Alignment alignment = Alignment.of(fullest, data);
        List<Integer> runs = HeadingRows.runs(alignment.placeHeadings(fullest));
        for (int i = main - 1;
                i >= Math.max(0, main - MOST_ROWS_ABOVE) && headsColumns(before.get(i), data, runs);
                i--) {
            rows.add(0, before.get(i));
        }
        List<String> titles = new ArrayList<>();
        for (Row row : before) {
            if (!rows.contains(row)) {
                titles.add(row.text());
            } else if (rows.indexOf(row) < rows.size() - 1) {
                titles.addAll(loneLabels(row));
            }
        }
        if (runs.size() > 1 && Lists.all(rows, row -> sexesOf(row).isEmpty())) {
            // Wordy headings, which are no titles, may lie between the sexes and the symbols.
            for (int i = main - 1; i >= 0; i--) {
                Optional<Row> sexes = sexesOf(before.get(i));
                if (sexes.isPresent()) {
                    rows.add(0, sexes.get());
                    before.subList(i, main).forEach(row -> titles.remove(row.text()));
                    break;
                }
            }
        }
        List<Row> placed = Lists.map(rows, alignment::placeHeadings);
        List<HeadedColumn> columns = HeadingRows.columns(placed, rows.indexOf(fullest));
        return new Header(columns, titles, alignment, Lists.join(rows, " / ", Row::text), cohorts);
    }

    Header with(List<HeadedColumn> others) {
        return new Header(others, titles, alignment, text, cohorts);
    }

    Optional<HeadedColumn> find(Field field) {
        return HeadedColumn.first(columns, field);
    }

    private static boolean isOverLaterTable(Row caption, List<Row> above) {
        int reach = caption.firstFilled() + 1;
        return Lists.any(above, row -> Lists.count(Lists.of(reach, row::cell), RowKinds::isKey) > 1);
    }

    /** The row with nothing but the sexes that its cells name, if they name two or more. */
    private static Optional<Row> sexesOf(Row row) {
        List<String> sexes = Lists.map(
                row.isAligned() ? List.<String>of() : row.cells(),
                cell -> RowKinds.heading(cell).sex().toString());
        boolean several = Lists.count(Set.copyOf(sexes), sex -> !sex.isEmpty()) > 1;
        return several ? Optional.of(Row.of(row.line(), sexes)) : Optional.empty();
    }

    private static int mainRow(List<Row> before, Row data) {
        for (int i = before.size() - 1; i >= 0; i--) {
            if (RowKinds.namesKey(before.get(i))) {
                return i;
            }
        }
        for (int i = before.size() - 1; i >= 0; i--) {
            Row row = before.get(i);
            boolean sentence = row.isOnePhrase() && row.size() != data.size();
            if (!isCaption(row, data) && (!sentence || RowKinds.isAllHeadings(row, 1))) {
                return i;
            }
        }
        return -1;
    }

    // One cell in the margin speaks of the whole table, not of one column.
    private static boolean isCaption(Row row, Row data) {
        return row.filled().size() == 1 && row.firstFilled() <= data.firstFilled();
    }

    // "Males" or "Year, 2019" under the headings labels the rows that follow.
    private static boolean isSection(Row row) {
        List<Heading> cells = Lists.map(row.filled(), RowKinds::heading);
        boolean named = cells.size() == 2 && cells.get(0).field().namesRow();
        Heading last = cells.get(cells.size() - 1);
        return (cells.size() == 1 || named) && last.labelsSeries() && last.field() == Field.NONE;
    }

    private static boolean continuesHeadings(Row row) {
        return !row.isAligned() || row.phrases().size() > 1 || RowKinds.isAllHeadings(row, 1);
    }

    private static boolean headsColumns(Row row, Row data, List<Integer> runs) {
        int labels = row.isAligned() ? row.phrases().size() : row.filled().size();
        boolean overEach = runs.size() > 1 && !row.isAligned() && row.size() >= runs.get(runs.size() - 1);
        boolean onePerRun = overEach
                && labels >= runs.size()
                && labels <= runs.size() + 1
                && Set.copyOf(row.filled()).size() > 1;
        boolean alignedCaption = row.isAligned() && labels == 1 && runs.size() == 1;
        return !isCaption(row, data) && !alignedCaption && (RowKinds.isAllHeadings(row, 0) || onePerRun);
    }

    // "Males, 2019" and "Year of birth" above the headings also say something of the table as a whole.
    private static List<String> loneLabels(Row row) {
        List<Heading> cells = Lists.map(row.filled(), RowKinds::heading);
        boolean oneEach = Lists.count(cells, cell -> cell.year().isPresent()) < 2
                && Lists.count(cells, cell -> cell.sex() != Sex.UNKNOWN) < 2;
        Predicate<Heading> lone =
                cell -> oneEach && cell.labelsSeries() && cell.text().equals(row.cell(0));
        return Lists.map(Lists.filter(cells, lone.or(cell -> cell.field() == Field.COHORT)), Heading::text);
    }
}
