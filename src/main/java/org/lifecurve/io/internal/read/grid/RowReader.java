package org.lifecurve.io.internal.read.grid;

import java.util.List;
import org.lifecurve.io.internal.read.cells.Row;

/** Reads the rows under a header into drafts. */
interface RowReader {
    /** Whether the row is one of this reader's. */
    boolean holds(Row row);

    /** Reads a row. A fault in it fails its own draft. */
    void read(Row row);

    /** The columns that are read. */
    List<HeadedColumn> columns();
}
