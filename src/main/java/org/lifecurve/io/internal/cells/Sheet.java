package org.lifecurve.io.internal.cells;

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
 */
public record Sheet(String name, String kind, Iterator<Row> rows, NumberStyle numbers, boolean isText) {
    /** The same sheet, with its first rows copied into {@code start} for a look ahead. */
    public Sheet peek(int count, List<Row> start) {
        while (start.size() < count && rows.hasNext()) {
            start.add(rows.next());
        }
        Iterator<Row> seen = List.copyOf(start).iterator();
        return withRows(() -> seen.hasNext() ? seen.next() : rows.hasNext() ? rows.next() : null);
    }

    /** The same sheet with other rows. */
    public Sheet withRows(RowSupply others) {
        return new Sheet(name, kind, new RowIterator(others), numbers, isText);
    }

    /** The same sheet with its numbers spelt in another style. */
    public Sheet withNumbers(NumberStyle style) {
        return new Sheet(name, kind + (style == NumberStyle.COMMA ? " (decimal commas)" : ""), rows, style, isText);
    }
}
