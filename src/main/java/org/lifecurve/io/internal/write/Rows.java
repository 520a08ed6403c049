package org.lifecurve.io.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.rates.Label;

/** A block of results. Every row belongs to a label, which the writers put first as table, year and sex. */
public final class Rows {
    private static final List<Column> LABEL_COLUMNS =
            List.of(Column.text("table"), Column.integer("year"), Column.text("sex"));

    private final List<Column> columns;
    private final List<Row> rows = new ArrayList<>();

    /** One row; a cell is a Double, a String, or null for a blank. */
    public record Row(Label label, List<@Nullable Object> cells) {
        /** The cells with the label's three in front. */
        public List<@Nullable Object> labelledCells() {
            List<@Nullable Object> all = new ArrayList<>(cells.size() + 3);
            all.add(cell(label.table()));
            all.add(cell(label.year()));
            all.add(cell(label.sex()));
            all.addAll(cells);
            return all;
        }
    }

    public Rows(List<Column> columns) {
        this.columns = List.copyOf(columns);
    }

    public Rows(Column... columns) {
        this(List.of(columns));
    }

    /** Adds a row. Null, NaN, an infinity, an empty optional and empty text are all blank. */
    public Rows add(Label label, @Nullable Object... cells) {
        return add(label, Arrays.asList(cells));
    }

    public Rows add(Label label, List<? extends @Nullable Object> cells) {
        if (cells.size() != columns.size()) {
            throw new IllegalStateException(cells.size() + " cells for the columns " + columns);
        }
        List<@Nullable Object> plain = new ArrayList<>(cells.size());
        for (Object value : cells) {
            plain.add(cell(value));
        }
        rows.add(new Row(label, Collections.unmodifiableList(plain)));
        return this;
    }

    /** Adds another block's rows, matching columns by name; those it lacks are blank. */
    public Rows addAll(Rows other) {
        List<String> names = Lists.map(other.columns, Column::name);
        List<Integer> positions = Lists.map(columns, column -> names.indexOf(column.name()));
        for (Row row : other.rows) {
            List<@Nullable Object> cells = new ArrayList<>();
            for (int position : positions) {
                cells.add(position < 0 ? null : row.cells().get(position));
            }
            add(row.label(), cells);
        }
        return this;
    }

    /** A copy with only the named columns, in this order. */
    public Rows select(List<String> names) {
        List<Column> chosen = new ArrayList<>();
        names.forEach(name ->
                chosen.addAll(Lists.filter(columns, column -> column.name().equals(name))));
        return new Rows(chosen).addAll(this);
    }

    /** A copy with some columns left out, by name. */
    public Rows without(Predicate<String> dropped) {
        return select(
                columns.stream().map(Column::name).filter(dropped.negate()).toList());
    }

    /** A copy with a column at this position that names the rows' scenario, if there is one. */
    public Rows inScenario(String scenario, int position) {
        if (scenario.isEmpty()) {
            return this;
        }
        List<Column> wider = new ArrayList<>(columns);
        wider.add(position, Column.text("scenario"));
        Rows named = new Rows(wider);
        for (Row row : rows) {
            List<@Nullable Object> cells = new ArrayList<>(row.cells());
            cells.add(position, scenario);
            named.add(row.label(), cells);
        }
        return named;
    }

    /** A copy with only the rows whose number in this column passes; a blank counts as 0. */
    public Rows where(String column, DoublePredicate kept) {
        int position = Lists.map(columns, Column::name).indexOf(column);
        Rows chosen = new Rows(columns);
        rows.stream()
                .filter(row -> kept.test(row.cells().get(position) instanceof Double number ? number : 0))
                .forEach(chosen.rows::add);
        return chosen;
    }

    public List<Column> columns() {
        return columns;
    }

    /** The columns with table, year and sex in front. */
    public List<Column> labelledColumns() {
        return Stream.concat(LABEL_COLUMNS.stream(), columns.stream()).toList();
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Whether there are several rows that all share a label, which people then need to see only once. */
    public boolean hasOneLabel() {
        return rows.size() > 1
                && Lists.all(rows, row -> row.label().equals(rows.get(0).label()));
    }

    /** The positions among {@link #labelledColumns()} that people need: not all blank, nor one repeated label. */
    public int[] shownPositions() {
        boolean[] filled = new boolean[LABEL_COLUMNS.size() + columns.size()];
        for (Row row : rows) {
            List<@Nullable Object> cells = row.labelledCells();
            for (int i = 0; i < filled.length; i++) {
                filled[i] |= cells.get(i) != null;
            }
        }
        return IntStream.range(hasOneLabel() ? LABEL_COLUMNS.size() : 0, filled.length)
                .filter(i -> filled[i])
                .toArray();
    }

    private static @Nullable Object cell(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return cell(optional.orElse(null));
        }
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? cell(optional.getAsDouble()) : null;
        }
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? cell(optional.getAsInt()) : null;
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? (Object) number.doubleValue() : null;
        }
        return value == null || value.toString().isEmpty() ? null : value.toString();
    }
}
