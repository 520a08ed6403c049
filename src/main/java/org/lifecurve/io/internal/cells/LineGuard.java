package org.lifecurve.io.internal.cells;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.BadInputException;

/** Watches a text's line ends, to refuse a line that would fill the memory and a last line that was cut short. */
final class LineGuard extends Reader {
    private static final int LONGEST_LINE = 1_000_000;

    private final Reader text;
    private int sinceLineEnd;

    LineGuard(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = text.read(buffer, offset, length);
        int tail = 0;
        while (tail < count && buffer[offset + count - 1 - tail] != '\n' && buffer[offset + count - 1 - tail] != '\r') {
            tail++;
        }
        sinceLineEnd = tail < count ? tail : sinceLineEnd + tail;
        if (sinceLineEnd > LONGEST_LINE) {
            throw new BadInputException(
                    "a line is past the limit of 1,000,000 characters. Check that the file is a table.");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** The same rows, unless the text ends in the middle of a row of numbers. */
    RowSupply refusingCutLastRow(RowSupply rows) {
        return new RowSupply() {
            private @Nullable Row last;
            private int fullSize;

            @Override
            public @Nullable Row next() throws IOException {
                Row row = rows.next();
                if (row == null && last != null && sinceLineEnd > 0 && isCut(last, fullSize)) {
                    throw new BadInputException("line " + last.line() + ": the file ends in the middle of a row, at "
                            + last.excerpt() + ". Download or save it again, or complete the row.");
                }
                fullSize = last == null ? 0 : last.size();
                last = row;
                return row;
            }
        };
    }

    private static boolean isCut(Row row, int fullSize) {
        String lastCell = row.cell(row.size() - 1);
        boolean numbers =
                row.filled().stream().filter(NumberStyle::looksNumeric).count() * 2 > row.size();
        return row.size() < fullSize && numbers && (lastCell.isEmpty() || NumberStyle.looksNumeric(lastCell));
    }
}
