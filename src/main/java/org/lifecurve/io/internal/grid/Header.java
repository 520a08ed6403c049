package org.lifecurve.io.internal.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.cells.Alignment;
import org.lifecurve.io.internal.cells.Row;
import org.lifecurve.io.internal.words.Field;
import org.lifecurve.io.internal.words.Heading;

/**
 * The rows above a table's data, sorted into headings and titles.
 *
 * @param columns every column, with its heading rows read together
 * @param titles the other lines, top first
 * @param alignment how to place the cells of space-aligned rows
 * @param text the heading rows as they were written, or nothing if there are none
 */
record Header(List<Column> columns, List<String> titles, Alignment alignment, String text) {
    private static final int MOST_ROWS_ABOVE = 3;

    /** Reads the rows that come before this first row of data. */
    static Header of(List<Row> before, Row data) {
        int main = mainRow(before, data);
        if (main < 0) {
            List<Column> blank = IntStream.range(0, data.size())
                    .mapToObj(i -> new Column(i, Heading.BLANK, ""))
                    .toList();
            return new Header(blank, before.stream().map(Row::text).toList(), Alignment.of(data, data), "");
        }
        List<Row> rows = new ArrayList<>(List.of(before.get(main)));
        before.subList(main + 1, before.size()).stream()
                .filter(row -> !isCaption(row, data) && continuesHeadings(row))
                .forEach(rows::add);
        Row fullest = rows.stream()
                .reduce((one, other) -> other.filled().size() >= one.filled().size() ? other : one)
                .orElseThrow();
        Alignment alignment = Alignment.of(fullest, data);
        List<Integer> runs = runs(alignment.placeHeadings(fullest));
        for (int i = main - 1;
                i >= Math.max(0, main - MOST_ROWS_ABOVE) && headsColumns(before.get(i), data, runs);
                i--) {
            rows.add(0, before.get(i));
        }
        List<String> titles = new ArrayList<>();
        for (Row row : before) {
            if (!rows.contains(row)) {
                titles.add(row.text());
            } else if (rows.indexOf(row) < rows.indexOf(fullest)) {
                titles.addAll(loneLabels(row));
            }
        }
        List<Row> placed = rows.stream().map(alignment::placeHeadings).toList();
        int width = Math.max(placed.stream().mapToInt(Row::size).max().orElse(0), 1);
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < width; index++) {
            columns.add(column(index, placed, rows.indexOf(fullest), runs));
        }
        return new Header(
                columns,
                titles,
                alignment,
                String.join(" / ", rows.stream().map(Row::text).toList()));
    }

    Header with(List<Column> others) {
        return new Header(others, titles, alignment, text);
    }

    Optional<Column> find(Field field) {
        return columns.stream().filter(column -> column.field() == field).findFirst();
    }

    /** The place of the first column that holds a field, or -1, where every cell is blank. */
    int indexOf(Field field) {
        return find(field).map(Column::index).orElse(-1);
    }

    private static int mainRow(List<Row> before, Row data) {
        for (int i = before.size() - 1; i >= 0; i--) {
            if (RowKinds.namesKey(before.get(i))) {
                return i;
            }
        }
        for (int i = before.size() - 1; i >= 0; i--) {
            Row row = before.get(i);
            boolean sentence = row.isAligned() && row.phrases().size() == 1 && row.size() != data.size();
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

    private static boolean continuesHeadings(Row row) {
        return !row.isAligned() || row.phrases().size() > 1 || RowKinds.isAllHeadings(row, 1);
    }

    private static boolean headsColumns(Row row, Row data, List<Integer> runs) {
        int labels = row.isAligned() ? row.phrases().size() : row.filled().size();
        boolean onePerRun = runs.size() > 1
                && labels >= runs.size()
                && labels <= runs.size() + 1
                && !row.isAligned()
                && row.size() >= runs.get(runs.size() - 1);
        boolean alignedCaption = row.isAligned() && labels == 1 && runs.size() == 1;
        return !isCaption(row, data) && !alignedCaption && (RowKinds.isAllHeadings(row, 0) || onePerRun);
    }

    // "Males, 2019" and "Year of birth" above the headings also say something of the table as a whole.
    private static List<String> loneLabels(Row row) {
        List<String> cells = row.filled();
        boolean oneEach = cells.stream()
                        .map(RowKinds::heading)
                        .filter(Heading::labelsSeries)
                        .map(heading -> heading.year().isPresent())
                        .distinct()
                        .count()
                == cells.stream()
                        .map(RowKinds::heading)
                        .filter(Heading::labelsSeries)
                        .count();
        return cells.stream()
                .filter(cell -> RowKinds.heading(cell).field() == Field.COHORT
                        || (oneEach
                                && RowKinds.heading(cell).labelsSeries()
                                && row.cell(0).equals(cell)))
                .toList();
    }

    /** Where each repeat of the headings starts, as in mx, qx, mx, qx. */
    private static List<Integer> runs(Row headings) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        Set<String> seen = new HashSet<>();
        for (int index = 0; index < headings.size(); index++) {
            if (!headings.cell(index).isEmpty() && !seen.add(headings.cell(index))) {
                starts.add(index);
                seen.clear();
                seen.add(headings.cell(index));
            }
        }
        return starts;
    }

    private static Column column(int index, List<Row> rows, int fullest, List<Integer> runs) {
        boolean named = rows.stream().anyMatch(row -> !row.cell(index).isEmpty());
        Heading heading = Heading.BLANK;
        String group = "";
        for (int level = rows.size() - 1; named && level >= 0; level--) {
            Row row = rows.get(level);
            boolean spreads = level < rows.size() - 1
                    && (level < fullest || !rows.get(level + 1).cell(index).isEmpty());
            String cell = spreads ? spanning(row, index, runs) : row.cell(index);
            Heading above = RowKinds.heading(cell);
            if (above.field() == Field.UNKNOWN && heading.field() != Field.NONE) {
                group = runs.size() > 1 ? cell : group;
                above = above.as(Field.NONE);
            } else if (above.field() == Field.UNKNOWN && heading.labelsSeries()) {
                group = cell;
            } else if (heading.field() == Field.UNKNOWN
                    && heading.letter() == 0
                    && (above.field().isQuantity() || above.field().isLabel())
                    && !heading.text().matches("\\d+|(?i)ult.*")) {
                group = row.cell(index).isEmpty() || runs.size() > 1 ? heading.text() : group;
                heading = heading.as(Field.NONE);
            }
            if (above.field().isLabel()
                    && (heading.labelsSeries() || heading.text().matches("\\d+"))) {
                above = Heading.BLANK;
            }
            heading = heading.under(above);
        }
        return new Column(index, heading, group);
    }

    /** The cell that stands over a column: the only one over its run of headings, or else the nearest to its left. */
    private static String spanning(Row row, int index, List<Integer> runs) {
        int run = (int) runs.stream().filter(start -> start <= index).count() - 1;
        List<String> labels = row.filled().stream()
                .filter(cell -> !RowKinds.heading(cell).field().isLabel())
                .toList();
        if (RowKinds.heading(row.cell(index)).field().isLabel()) {
            return row.cell(index);
        }
        if (runs.size() > 1 && labels.size() == runs.size()) {
            return labels.get(run);
        }
        int left = index;
        while (left > 0 && row.cell(left).isEmpty()) {
            left--;
        }
        return RowKinds.heading(row.cell(left)).field().isLabel() ? "" : row.cell(left);
    }
}
