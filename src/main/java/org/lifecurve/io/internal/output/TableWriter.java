package org.lifecurve.io.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A format for machines: every block goes into one table, under one header. */
abstract class TableWriter implements RowWriter {
    private List<String> names = List.of();

    abstract void header(List<String> columnNames) throws IOException;

    abstract void row(List<String> columnNames, List<@Nullable Object> cells) throws IOException;

    abstract void end() throws IOException;

    @Override
    public final void write(Rows block) {
        List<String> blockNames =
                block.labelledColumns().stream().map(Column::name).toList();
        try {
            if (names.isEmpty()) {
                names = blockNames;
                header(names);
            } else if (!names.equals(blockNames)) {
                throw new IllegalStateException("the columns changed from " + names + " to " + blockNames);
            }
            for (Rows.Row row : block.rows()) {
                row(names, row.labelledCells());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public final void finish() {
        if (names.isEmpty()) {
            write(new Rows());
        }
        try {
            end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
