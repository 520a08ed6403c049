package org.lifecurve.io.internal.write.layout;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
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
                @Nullable
                Object[] cells =
                        byAge.computeIfAbsent((Double) row.cells().get(0), age -> new Object[2 + years.size()]);
                cells[0] = column;
                cells[1] = row.cells().get(0);
                cells[2 + years.indexOf(row.label().year().orElseThrow())] =
                        row.cells().get(1);
            }
        }
        Rows grid = new Rows(Stream.concat(
                        Stream.of(Column.text("measure"), Column.integer("age")),
                        years.stream().map(year -> new Column(year.toString(), shown.style(), shown.digits())))
                .toList());
        byAge.values().forEach(cells -> grid.add(population, cells));
        return grid;
    }
}
