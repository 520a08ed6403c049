package org.lifecurve.io.internal.read.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The rows of a supply that are not blank. */
final class RowIterator implements Iterator<Row> {
    private final RowSupply supply;
    private @Nullable Row ahead;
    private boolean ended;

    RowIterator(RowSupply supply) {
        this.supply = supply;
    }

    @Override
    public boolean hasNext() {
        try {
            while (ahead == null && !ended) {
                Row row = supply.next();
                ended = row == null;
                ahead = row == null || row.isBlank() ? null : row;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return ahead != null;
    }

    @Override
    public Row next() {
        Row row = hasNext() ? ahead : null;
        if (row == null) {
            throw new NoSuchElementException();
        }
        ahead = null;
        return row;
    }
}
