package org.lifecurve.io.internal.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;

/** A format for machines: every block goes into one table, under one header. */
abstract class TableWriter implements RowWriter {
    private List<String> names = List.of();

    abstract void header(List<String> columnNames) throws IOException;

    abstract void row(List<String> columnNames, List<@Nullable Object> cells) throws IOException;

    abstract void end() throws IOException;

    @Override
    public final void write(Rows block) {
        write(block, UnaryOperator.identity());
    }

    @Override
    public void writeSheet(Rows block) {
        write(block, TableWriter::withoutYear);
    }

    static List<@Nullable Object> withoutYear(List<@Nullable Object> labelled) {
        List<@Nullable Object> cells = new ArrayList<>(labelled);
        cells.remove(1);
        return cells;
    }

    private void write(Rows block, UnaryOperator<List<@Nullable Object>> kept) {
        List<@Nullable Object> headings = new ArrayList<>(Lists.map(block.labelledColumns(), Column::name));
        List<String> blockNames = Lists.map(kept.apply(headings), String::valueOf);
        try {
            if (names.isEmpty()) {
                names = blockNames;
                header(names);
            } else if (!names.equals(blockNames)) {
                throw new IllegalStateException("the columns changed from " + names + " to " + blockNames);
            }
            for (Rows.Row row : block.rows()) {
                row(names, kept.apply(row.labelledCells()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public final void finish() {
        if (isEmpty()) {
            write(new Rows());
        }
        try {
            end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isEmpty() {
        return names.isEmpty();
    }
}
