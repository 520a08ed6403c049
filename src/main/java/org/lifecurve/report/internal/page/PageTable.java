package org.lifecurve.report.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Rows;

/** A captioned table for people: its cells are rounded, and a column that is blank throughout is left out. */
public final class PageTable implements Block {
    private final String caption;
    private final List<Column> columns;
    private final List<List<String>> rows = new ArrayList<>();

    public PageTable(String caption, List<Column> columns) {
        this.caption = caption;
        this.columns = columns;
    }

    public PageTable(String caption, Column... columns) {
        this(caption, List.of(columns));
    }

    public static PageTable of(String caption, Rows results) {
        int[] shown = results.shownPositions();
        PageTable table = new PageTable(
                caption,
                Arrays.stream(shown).mapToObj(results.labelledColumns()::get).toList());
        for (Rows.Row row : results.rows()) {
            List<@Nullable Object> cells = row.labelledCells();
            table.add(
                    Arrays.stream(shown).<@Nullable Object>mapToObj(cells::get).toList());
        }
        return table;
    }

    /** Adds a row. A list among the cells stands for its items; null, NaN and an empty optional are blank. */
    public PageTable row(@Nullable Object... cells) {
        List<@Nullable Object> flat = new ArrayList<>();
        for (Object cell : cells) {
            if (cell instanceof List<?> several) {
                flat.addAll(several);
            } else {
                flat.add(cell);
            }
        }
        return add(flat);
    }

    String caption() {
        return caption;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    List<Column> columns() {
        return filled().mapToObj(columns::get).toList();
    }

    List<List<String>> rows() {
        int[] filled = filled().toArray();
        return rows.stream()
                .map(row -> Arrays.stream(filled).mapToObj(row::get).toList())
                .toList();
    }

    private PageTable add(List<@Nullable Object> cells) {
        if (cells.size() != columns.size()) {
            throw new IllegalStateException(cells.size() + " cells for the columns " + columns);
        }
        rows.add(IntStream.range(0, cells.size())
                .mapToObj(i -> columns.get(i).show(plain(cells.get(i))))
                .toList());
        return this;
    }

    private IntStream filled() {
        return IntStream.range(0, columns.size())
                .filter(i -> rows.stream().anyMatch(row -> !row.get(i).isEmpty()));
    }

    private static @Nullable Object plain(@Nullable Object cell) {
        Object value = cell instanceof OptionalDouble optional ? (Object) optional.orElse(Double.NaN) : cell;
        return value instanceof Double number && !Double.isFinite(number) ? null : value;
    }
}
