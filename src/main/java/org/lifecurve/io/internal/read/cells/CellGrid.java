package org.lifecurve.io.internal.read.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A grid of cells that is read once, from top to bottom.
 *
 * @param name a worksheet's name, or nothing for a text file
 * @param kind how the cells were stored, in words for the user
 * @param rows the rows, which may be read lazily
 * @param numbers how the cells spell numbers
 * @param isText whether separators part the cells, so that a stray one can split a number
 * @param isHidden whether a workbook hides the sheet
 */
public record CellGrid(
        String name, String kind, Iterator<Row> rows, NumberStyle numbers, boolean isText, boolean isHidden) {
    CellGrid(String name, String kind, RowSupply rows, NumberStyle numbers, boolean isText, boolean isHidden) {
        this(name, kind, new RowIterator(rows), numbers, isText, isHidden);
    }
    /** The same sheet, with its first rows copied into {@code start} for a look ahead. */
    public CellGrid peek(int count, List<Row> start) {
        while (start.size() < count && rows.hasNext()) {
            start.add(rows.next());
        }
        Iterator<Row> seen = List.copyOf(start).iterator();
        return withRows(() -> seen.hasNext() ? seen.next() : rows.hasNext() ? rows.next() : null);
    }

    /** The same sheet with other rows. */
    public CellGrid withRows(RowSupply others) {
        return new CellGrid(name, kind, others, numbers, isText, isHidden);
    }

    /** The same sheet with its numbers spelt in another style. */
    public CellGrid withNumbers(NumberStyle style) {
        return new CellGrid(
                name, kind + (style == NumberStyle.COMMA ? " (decimal commas)" : ""), rows, style, isText, isHidden);
    }

    /** The rows of a supply that are not blank. */
    private static final class RowIterator implements Iterator<Row> {
        private final RowSupply supply;
        private @Nullable Row ahead;
        private boolean ended;

        RowIterator(RowSupply supply) {
            this.supply = supply;
        }

        @Override
        public boolean hasNext() {
            try {
                while (ahead == null && !ended) {
                    Row row = supply.next();
                    ended = row == null;
                    ahead = row == null || row.isBlank() ? null : row;
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return ahead != null;
        }

        @Override
        public Row next() {
            Row row = hasNext() ? ahead : null;
            if (row == null) {
                throw new NoSuchElementException();
            }
            ahead = null;
            return row;
        }
    }
}
