package org.lifecurve.io.internal.write;

/**
 * Writes blocks of results as they come, so that a large batch is never held whole. Failures to write are
 * {@link java.io.UncheckedIOException}s.
 */
public interface RowWriter {
    /** Writes a block. All blocks have the same columns: they make one table, or in text one table each. */
    void write(Rows block);

    /** Writes a block that has no year, and whose first column is the same throughout. In a workbook that and the population name a sheet of its own. */
    default void writeSheet(Rows block) {
        write(block);
    }

    /** A last sheet, of notes on the others, which only a workbook has. */
    default void annex(String name, Rows block) {}

    /** A line for people, which only text output shows. */
    default void explain(String line) {}

    /** A further table for people, with any columns, which only text output shows. */
    default void explain(Rows block) {}

    /** Whether people will read the output, so that a command may lay it out differently. */
    default boolean isText() {
        return false;
    }

    /** Ends the document and flushes it. The stream stays open. */
    void finish();
}
