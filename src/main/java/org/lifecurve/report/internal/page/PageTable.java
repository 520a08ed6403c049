package org.lifecurve.report.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.Rows;

/** A captioned table for people: its cells are rounded, and a column that is blank throughout is left out. */
public final class PageTable {
    private static final int LONGEST_UNBROKEN_CELL = 24;
    private static final int MOST_ROWS_UNBROKEN = 20;

    private final String caption;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private String label = "";
    private String lastName = "";

    /** A table whose first columns are of text. */
    public PageTable(String caption, String... headings) {
        this.caption = caption;
        text(headings);
    }

    public static PageTable of(String caption, Rows results) {
        int[] shown = results.shownPositions();
        PageTable table = new PageTable(caption);
        Arrays.stream(shown).mapToObj(results.labelledColumns()::get).forEach(table.columns::add);
        for (Rows.Row row : results.rows()) {
            table.row(Arrays.stream(shown)
                    .<@Nullable Object>mapToObj(row.labelledCells()::get)
                    .toList());
        }
        return table;
    }

    /** Gives it a label, such as Table 3. */
    public PageTable labelled(String words) {
        label = words;
        return this;
    }

    public PageTable text(String... headings) {
        Arrays.stream(headings).map(Column::text).forEach(columns::add);
        return this;
    }

    /** Adds columns of numbers with this many decimals. */
    public PageTable numbers(int places, String... headings) {
        Arrays.stream(headings).forEach(heading -> columns.add(Column.decimals(heading, places)));
        return this;
    }

    /** Adds columns of numbers with this many significant figures. */
    public PageTable figures(int figures, List<String> headings) {
        headings.forEach(heading -> columns.add(Column.significant(heading, figures)));
        return this;
    }

    /** Adds a row. A list among the cells stands for its items; null, NaN and an empty optional are blank. */
    public PageTable row(@Nullable Object... cells) {
        List<String> texts = new ArrayList<>();
        for (Object cell : cells) {
            for (Object one : cell instanceof List<?> several ? several : Collections.singletonList(cell)) {
                Object value = one instanceof OptionalDouble optional ? (Object) optional.orElse(Double.NaN) : one;
                texts.add(columns.get(texts.size())
                        .show(value instanceof Double number && !Double.isFinite(number) ? null : value));
            }
        }
        // A name stands once at the head of its rows.
        String name = texts.get(0);
        texts.set(0, name.equals(lastName) ? "" : name);
        lastName = name;
        rows.add(texts);
        return this;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** As the template takes it. */
    Map<String, ?> fields() {
        Map<Integer, String> styles = new TreeMap<>();
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            int longest = rows.stream()
                    .mapToInt(row -> row.get(column).length())
                    .max()
                    .orElse(0);
            if (longest > 0) {
                styles.put(
                        i, columns.get(i).isNumeric() ? "number" : longest > LONGEST_UNBROKEN_CELL ? "prose" : "word");
            }
        }
        Function<List<String>, List<Map<String, String>>> cells = texts -> styles.entrySet().stream()
                .map(style -> Map.of("text", texts.get(style.getKey()), "style", style.getValue()))
                .toList();
        return Map.of(
                "label",
                label,
                "caption",
                caption,
                "length",
                rows.size() > MOST_ROWS_UNBROKEN ? "long" : "short",
                "head",
                cells.apply(columns.stream().map(Column::name).toList()),
                "rows",
                rows.stream().map(row -> Map.of("cells", cells.apply(row))).toList());
    }
}
