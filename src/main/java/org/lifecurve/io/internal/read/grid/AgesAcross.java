package org.lifecurve.io.internal.read.grid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.CellGrid;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.cells.RowSupply;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.io.internal.read.words.Field;

/** Turns a table whose ages run across its header into one with a row for each value. */
final class AgesAcross implements RowSupply {
    private static final int ROWS_SEARCHED = 15;
    private static final int FEWEST_AGES = 4;

    private final Iterator<Row> rows;
    private final Row header;
    private final int firstAge;
    private final Deque<Row> turned = new ArrayDeque<>();

    private AgesAcross(Iterator<Row> rows, Row header, int firstAge) {
        this.rows = rows;
        this.header = header;
        this.firstAge = firstAge;
    }

    /** The sheet turned if its ages run across, and otherwise as it is. */
    static CellGrid turn(CellGrid unread) {
        List<Row> start = new ArrayList<>();
        CellGrid sheet = unread.peek(ROWS_SEARCHED, start);
        for (int i = 0; i + 1 < start.size(); i++) {
            Row row = start.get(i);
            Row below = start.get(i + 1);
            int first = firstAge(row);
            if (first > 0
                    && AgeLabel.find(below.cell(first - 1)).isEmpty()
                    && !RowKinds.namesKey(below)
                    && below.size() > first) {
                return sheet.withRows(new AgesAcross(sheet.rows(), row, first));
            }
            if (NumberStyle.looksNumeric(row.cell(row.size() - 1)) && RowKinds.hasAgeAndValue(row)) {
                break;
            }
        }
        return sheet;
    }

    @Override
    public @Nullable Row next() {
        if (turned.isEmpty() && rows.hasNext()) {
            Row row = rows.next();
            if (row.line() == header.line()) {
                List<String> labels = labels(row, "age", "value");
                String corner = row.cell(firstAge - 1);
                labels.set(firstAge - 1, RowKinds.heading(corner).field() == Field.AGE ? "" : corner);
                return Row.of(row.line(), labels);
            }
            if (row.line() < header.line() || row.filled().size() <= firstAge) {
                return Row.of(row.line(), List.of(row.text()));
            }
            for (int column = firstAge; !header.cell(column).isEmpty(); column++) {
                turned.add(Row.of(row.line(), labels(row, header.cell(column), row.cell(column))));
            }
        }
        return turned.poll();
    }

    private List<String> labels(Row row, String age, String value) {
        List<String> cells = new ArrayList<>(Lists.of(firstAge, row::cell));
        cells.add(age);
        cells.add(value);
        return cells;
    }

    /** Where a run of rising ages starts that fills the rest of the row, after headings; otherwise -1. */
    private static int firstAge(Row row) {
        int first = 0;
        while (first < row.size()
                && !AgeLabel.isSummary(row.cell(first))
                && AgeLabel.find(row.cell(first)).isEmpty()) {
            if (NumberStyle.looksNumeric(row.cell(first++)) || row.size() <= FEWEST_AGES) {
                return -1;
            }
        }
        int last = -1;
        int count = 0;
        for (int column = first; !row.cell(column).isEmpty(); column++) {
            Optional<AgeLabel> age = AgeLabel.find(row.cell(column));
            if (age.isPresent() ? age.get().start() <= last : !AgeLabel.isSummary(row.cell(column))) {
                return -1;
            }
            last = age.map(AgeLabel::start).orElse(last);
            count++;
        }
        return count >= FEWEST_AGES ? first : -1;
    }
}
