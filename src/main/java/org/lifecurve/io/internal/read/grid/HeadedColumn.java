package org.lifecurve.io.internal.read.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Heading;

/**
 * One column of a table.
 *
 * @param index its place in a row
 * @param heading what its heading rows say together
 * @param group a name in them that is neither a measure, a sex nor a year, such as a country; or nothing
 */
record HeadedColumn(int index, Heading heading, String group) {
    static Optional<HeadedColumn> first(List<HeadedColumn> columns, Field field) {
        return Lists.first(columns, column -> column.field() == field);
    }

    static boolean has(List<HeadedColumn> columns, Field field) {
        return first(columns, field).isPresent();
    }

    /** The place of the first column that passes, or -1, where every cell is blank. */
    static int indexOf(List<HeadedColumn> columns, Predicate<HeadedColumn> test) {
        return Lists.first(columns, test).map(HeadedColumn::index).orElse(-1);
    }

    String in(Row row) {
        return row.cell(index);
    }

    String text() {
        return heading.text();
    }

    char letter() {
        return heading.letter();
    }

    Field field() {
        return heading.field();
    }

    HeadedColumn as(Field field) {
        return with(heading.as(field));
    }

    HeadedColumn with(Heading other) {
        return new HeadedColumn(index, other, group);
    }

    /** The heading, or the column's number if it has none. */
    String name() {
        return text().isEmpty() ? "column " + (index + 1) : text().replaceAll("\\s+", " ");
    }
}
