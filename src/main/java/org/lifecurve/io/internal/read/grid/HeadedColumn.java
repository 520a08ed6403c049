package org.lifecurve.io.internal.read.grid;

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
        return heading.text().isEmpty()
                ? "column " + (index + 1)
                : heading.text().replaceAll("\\s+", " ");
    }
}
