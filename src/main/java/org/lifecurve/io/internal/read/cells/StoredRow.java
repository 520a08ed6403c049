package org.lifecurve.io.internal.read.cells;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A workbook's row, which knows the cells that were stored as text.
 *
 * @param line its number in the sheet
 * @param cells every cell, with true numbers spelt with a point
 * @param text the places of the cells that were text
 * @param earlyDates the small numbers in a date's format, as dates
 */
record StoredRow(int line, List<String> cells, BitSet text, Map<Integer, String> earlyDates) {
    StoredRow(int line) {
        this(line, new ArrayList<>(), new BitSet(), new HashMap<>());
    }

    void put(int column, String cell) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, cell);
    }

    void putText(int column, String cell) {
        put(column, cell);
        text.set(column);
    }

    Row textOnly() {
        return Row.of(line, text.stream().mapToObj(cells::get).toList());
    }

    /** The row with all its numbers spelt with a point, given how those that are text are spelt. */
    Row read(NumberStyle style) {
        Row row = Row.of(line, cells);
        if (style == NumberStyle.COMMA) {
            List<String> spelt = new ArrayList<>(row.cells());
            text.stream()
                    .filter(column -> !Double.isNaN(style.parse(spelt.get(column))))
                    .forEach(column ->
                            spelt.set(column, spelt.get(column).replace(".", "").replace(',', '.')));
            row = Row.of(line, spelt);
        }
        return row.withEarlyDates(earlyDates);
    }
}
