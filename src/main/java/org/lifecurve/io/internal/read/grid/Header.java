package org.lifecurve.io.internal.read.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
            List<HeadedColumn> blank = IntStream.range(0, data.size())
                    .mapToObj(i -> new HeadedColumn(i, Heading.BLANK, ""))
                    .toList();
            return new Header(blank, before.stream().map(Row::text).toList(), Alignment.of(data, data), "", Map.of());
        }
        List<Row> rows = new ArrayList<>(List.of(before.get(main)));
        before.subList(main + 1, before.size()).stream()
                .filter(row -> !isCaption(row, data) && !isSection(row) && continuesHeadings(row))
                .forEach(rows::add);
        Row fullest = rows.stream()
                .reduce((one, other) -> other.filled().size() >= one.filled().size() ? other : one)
                .orElseThrow();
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
        if (runs.size() > 1 && rows.stream().allMatch(row -> sexesOf(row).isEmpty())) {
            // Wordy headings, which are no titles, may lie between the sexes and the symbols.
            before.subList(0, main).stream()
                    .map(Header::sexesOf)
                    .flatMap(Optional::stream)
                    .reduce((upper, lower) -> lower)
                    .ifPresent(sexes -> {
                        rows.add(0, sexes);
                        before.subList(0, main).stream()
                                .filter(row -> row.line() >= sexes.line())
                                .forEach(row -> titles.remove(row.text()));
                    });
        }
        List<Row> placed = rows.stream().map(alignment::placeHeadings).toList();
        List<HeadedColumn> columns = HeadingRows.columns(placed, rows.indexOf(fullest));
        return new Header(
                columns,
                titles,
                alignment,
                String.join(" / ", rows.stream().map(Row::text).toList()),
                cohorts);
    }

    Header with(List<HeadedColumn> others) {
        return new Header(others, titles, alignment, text, cohorts);
    }

    Optional<HeadedColumn> find(Field field) {
        return columns.stream().filter(column -> column.field() == field).findFirst();
    }

    /** The place of the first column that holds a field, or -1, where every cell is blank. */
    int indexOf(Field field) {
        return find(field).map(HeadedColumn::index).orElse(-1);
    }

    private static boolean isOverLaterTable(Row caption, List<Row> above) {
        return above.stream()
                .anyMatch(row -> IntStream.rangeClosed(0, caption.firstFilled())
                                .filter(column -> RowKinds.isKey(row.cell(column)))
                                .count()
                        > 1);
    }

    /** The row with nothing but the sexes that its cells name, if they name two or more. */
    private static Optional<Row> sexesOf(Row row) {
        List<String> sexes = IntStream.range(0, row.isAligned() ? 0 : row.size())
                .mapToObj(column -> RowKinds.heading(row.cell(column)).sex().toString())
                .toList();
        return sexes.stream().filter(sex -> !sex.isEmpty()).distinct().count() > 1
                ? Optional.of(Row.of(row.line(), sexes))
                : Optional.empty();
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

    // "Males" or "Year, 2019" under the headings labels the rows that follow.
    private static boolean isSection(Row row) {
        List<Heading> cells = row.filled().stream().map(RowKinds::heading).toList();
        boolean named = cells.size() == 2 && cells.get(0).field().namesRow();
        Heading last = cells.get(cells.size() - 1);
        return (cells.size() == 1 || named) && last.labelsSeries() && last.field() == Field.NONE;
    }

    private static boolean continuesHeadings(Row row) {
        return !row.isAligned() || row.phrases().size() > 1 || RowKinds.isAllHeadings(row, 1);
    }

    private static boolean headsColumns(Row row, Row data, List<Integer> runs) {
        int labels = row.isAligned() ? row.phrases().size() : row.filled().size();
        boolean onePerRun = runs.size() > 1
                && labels >= runs.size()
                && row.filled().stream().distinct().count() > 1
                && labels <= runs.size() + 1
                && !row.isAligned()
                && row.size() >= runs.get(runs.size() - 1);
        boolean alignedCaption = row.isAligned() && labels == 1 && runs.size() == 1;
        return !isCaption(row, data) && !alignedCaption && (RowKinds.isAllHeadings(row, 0) || onePerRun);
    }

    // "Males, 2019" and "Year of birth" above the headings also say something of the table as a whole.
    private static List<String> loneLabels(Row row) {
        List<Heading> cells = row.filled().stream().map(RowKinds::heading).toList();
        boolean oneEach = cells.stream().filter(cell -> cell.year().isPresent()).count() < 2
                && cells.stream().filter(cell -> cell.sex() != Sex.UNKNOWN).count() < 2;
        return cells.stream()
                .filter(cell -> cell.field() == Field.COHORT
                        || (oneEach && cell.labelsSeries() && cell.text().equals(row.cell(0))))
                .map(Heading::text)
                .toList();
    }
}
