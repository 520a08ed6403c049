package org.lifecurve.io.internal.write.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.rates.Label;

/** Results with the ages down and the years across. */
public final class GridRows {
    private GridRows() {}

    /**
     * One column of blocks that have an {@code age} column, set out by year. The first column names it, so that the grid reads back.
     *
     * @param years the columns of the grid; those that the blocks lack are blank
     */
    public static Rows of(Label population, List<Rows> blocks, String column, List<Integer> years) {
        Column shown = blocks.get(0).select(List.of(column)).columns().get(0);
        Map<Double, @Nullable Object[]> byAge = new TreeMap<>();
        for (Rows block : blocks) {
            for (Rows.Row row : block.select(List.of("age", column)).rows()) {
                Double age = (Double) row.cells().get(0);
                @Nullable Object[] cells = byAge.computeIfAbsent(age, unused -> new Object[2 + years.size()]);
                cells[0] = column;
                cells[1] = age;
                int year = row.label().year().orElseThrow();
                cells[2 + years.indexOf(year)] = row.cells().get(1);
            }
        }
        List<Column> columns = new ArrayList<>(List.of(Column.text("measure"), Column.integer("age")));
        years.forEach(year -> columns.add(new Column(year.toString(), shown.style(), shown.digits())));
        Rows grid = new Rows(columns);
        byAge.values().forEach(cells -> grid.add(population, cells));
        return grid;
    }
}
