package org.lifecurve.io.internal.read.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Heading;

/** Reads stacked rows of headings together, where an upper cell such as "Males" stands over several columns. */
final class HeadingRows {
    private final List<Row> rows;
    private final int fullest;
    private final List<Integer> runs;
    private final int width;
    private final List<List<Heading>> written;
    private final List<List<Heading>> spread;

    private HeadingRows(List<Row> rows, int fullest) {
        this.rows = rows;
        this.fullest = fullest;
        this.runs = runs(rows.get(fullest));
        this.width = rows.stream().mapToInt(Row::size).max().orElse(0);
        this.written = Lists.map(rows, row -> Lists.of(width, index -> RowKinds.heading(row.cell(index))));
        this.spread = Lists.map(written, this::spread);
    }

    /** The columns under these rows, of which the one at {@code fullest} has the most cells. */
    static List<HeadedColumn> columns(List<Row> rows, int fullest) {
        HeadingRows headings = new HeadingRows(rows, fullest);
        return Lists.of(headings.width, headings::column);
    }

    /** Where each repeat of the headings starts, as in mx, qx, mx, qx. */
    static List<Integer> runs(Row headings) {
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

    private HeadedColumn column(int index) {
        HeadedColumn column = new HeadedColumn(index, Heading.BLANK, "");
        boolean named = Lists.any(rows, row -> !row.cell(index).isEmpty());
        for (int level = rows.size() - 1; named && level >= 0; level--) {
            boolean spreads = level < rows.size() - 1
                    && (level < fullest || !rows.get(level + 1).cell(index).isEmpty());
            Heading above = (spreads ? spread : written).get(level).get(index);
            column = under(column, above, rows.get(level).cell(index).isEmpty());
        }
        return column;
    }

    /** A heading that is not understood, above or below one that is, names a group such as a country. */
    private HeadedColumn under(HeadedColumn column, Heading above, boolean spanned) {
        Heading below = column.heading();
        boolean duration = ValueColumns.isDuration(below.text());
        if (above.field().isLabel() && (below.labelsSeries() || duration)) {
            return column;
        }
        if (above.field() == Field.UNKNOWN && below.field() != Field.NONE) {
            String group = runs.size() > 1 ? above.subject() : column.group();
            return new HeadedColumn(column.index(), below.under(above.as(Field.NONE)), group);
        }
        if (above.field() == Field.UNKNOWN && below.labelsSeries()) {
            return new HeadedColumn(column.index(), below.under(above), above.subject());
        }
        boolean strange = below.field() == Field.UNKNOWN && below.letter() == 0 && !duration;
        if (strange && (above.field().isQuantity() || above.field().isLabel())) {
            // In a row of symbols, a strange one is only another name for the heading over it.
            boolean amongSymbols = written.stream()
                    .anyMatch(row -> row.get(column.index()).text().equals(below.text())
                            && row.stream().filter(cell -> cell.letter() != 0).count() > 2);
            boolean underWideCell = rows.get(0).cell(column.index() + 1).isEmpty() && column.index() + 1 < width;
            boolean oneOfSeveral = spanned || (!amongSymbols && (runs.size() > 1 || underWideCell));
            return new HeadedColumn(
                    column.index(), below.as(Field.NONE).under(above), oneOfSeveral ? below.subject() : column.group());
        }
        return column.with(below.under(above));
    }

    /** The cell that stands over each column: the only one for its run of headings, or else the nearest to its left. */
    private List<Heading> spread(List<Heading> row) {
        List<Heading> labels = Lists.filter(
                row, cell -> !cell.text().isEmpty() && !cell.field().isLabel());
        boolean onePerRun = runs.size() > 1 && labels.size() == runs.size();
        List<Heading> over = new ArrayList<>();
        // A lone measure may be centred over all its columns.
        Heading left = labels.size() == 1 && labels.get(0).field().isQuantity() ? labels.get(0) : Heading.BLANK;
        Heading lone = left;
        int run = 0;
        for (Heading cell : row) {
            run += run + 1 < runs.size() && runs.get(run + 1) == over.size() ? 1 : 0;
            // A second column of ages starts another table, over which nothing on its left stands.
            boolean ages =
                    over.size() > 1 && written.get(fullest).get(over.size()).field() == Field.AGE;
            left = cell.field().isLabel() || (ages && cell.text().isEmpty() && left.field() == Field.UNKNOWN)
                    ? lone
                    : cell.text().isEmpty() ? left : cell;
            over.add(cell.field().isLabel() ? cell : onePerRun ? labels.get(run) : left);
        }
        return over;
    }
}
