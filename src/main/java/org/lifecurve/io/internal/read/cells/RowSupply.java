package org.lifecurve.io.internal.read.cells;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Rows, one at a time. */
public interface RowSupply {
    /** The next row, or null after the last. */
    @Nullable
    Row next() throws IOException;
}
