package org.lifecurve.io.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.Label;

/** Builds a block with a row for each item. Each column is declared with the way to its cell. */
public final class RowLayout<T> {
    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();
    private final List<Function<T, @Nullable Object>> cells = new ArrayList<>();

    private RowLayout(List<T> items) {
        this.items = items;
    }

    public static <T> RowLayout<T> of(List<T> items) {
        return new RowLayout<>(items);
    }

    public RowLayout<T> text(String name, Function<T, @Nullable Object> cell) {
        return column(Column.text(name), cell);
    }

    public RowLayout<T> integer(String name, Function<T, @Nullable Object> cell) {
        return column(Column.integer(name), cell);
    }

    public RowLayout<T> decimals(String name, int places, Function<T, @Nullable Object> cell) {
        return column(Column.decimals(name, places), cell);
    }

    public RowLayout<T> significant(String name, int figures, Function<T, @Nullable Object> cell) {
        return column(Column.significant(name, figures), cell);
    }

    public RowLayout<T> column(Column column, Function<T, @Nullable Object> cell) {
        columns.add(column);
        cells.add(cell);
        return this;
    }

    public Rows under(Label label) {
        return underEach(item -> label);
    }

    public Rows underEach(Function<T, Label> label) {
        Rows rows = new Rows(columns);
        for (T item : items) {
            List<@Nullable Object> row = new ArrayList<>(cells.size());
            cells.forEach(cell -> row.add(cell.apply(item)));
            rows.add(label.apply(item), row);
        }
        return rows;
    }
}
