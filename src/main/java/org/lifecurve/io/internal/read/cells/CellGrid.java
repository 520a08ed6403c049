package org.lifecurve.io.internal.read.cells;

import java.util.Iterator;
import java.util.List;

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
        return new CellGrid(name, kind, new RowIterator(others), numbers, isText, isHidden);
    }

    /** The same sheet with its numbers spelt in another style. */
    public CellGrid withNumbers(NumberStyle style) {
        return new CellGrid(
                name, kind + (style == NumberStyle.COMMA ? " (decimal commas)" : ""), rows, style, isText, isHidden);
    }
}
