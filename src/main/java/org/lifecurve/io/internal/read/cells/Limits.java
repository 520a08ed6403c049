package org.lifecurve.io.internal.read.cells;

import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.lifecurve.rates.BadInputException;

/** The sizes past which an input is refused. */
public enum Limits {
    /** Text, JSON and XML. */
    TEXT(1L << 30, "1 GB for a text file"),
    /** A workbook as it is stored. */
    WORKBOOK(100L << 20, "100 MB for a workbook"),
    /** The content of a zip, a gzip file or an xlsx workbook. */
    UNPACKED(1L << 30, "1 GB once unpacked");

    private final long bytes;
    private final String description;

    Limits(long bytes, String description) {
        this.bytes = bytes;
        this.description = description;
    }

    /** Refuses a size past this limit. */
    public void check(long size) {
        if (size > bytes) {
            throw new BadInputException("it is past the limit of " + description + ". Split it into smaller files.");
        }
    }

    /** A stream of unknown length that is refused as soon as it passes this limit. */
    public InputStream guard(InputStream stream, long readBefore) {
        return new ProxyInputStream(stream) {
            private long count = readBefore;

            @Override
            protected void afterRead(int read) {
                count += Math.max(read, 0);
                check(count);
            }
        };
    }
}
