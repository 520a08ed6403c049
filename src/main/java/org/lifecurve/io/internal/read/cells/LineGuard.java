package org.lifecurve.io.internal.read.cells;

import java.io.IOException;
import java.io.Reader;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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
            private @Nullable Row before;

            @Override
            public @Nullable Row next() throws IOException {
                Row row = rows.next();
                if (row == null && last != null && before != null && sinceLineEnd > 0 && isCut(last, before)) {
                    throw new BadInputException(
                            "line " + last.line()
                                    + ": the file ends in the middle of a row. Download or save it again, or complete the row.");
                }
                before = last;
                last = row;
                return row;
            }
        };
    }

    // A cut row is shorter than the one before it, and like it as far as it goes.
    private static boolean isCut(Row row, Row before) {
        int last = row.size() - 1;
        if (row.size() >= before.size() || row.filled().stream().noneMatch(NumberStyle::looksNumeric)) {
            return false;
        }
        boolean underHeader = !row.isAligned()
                && before.filled().size() == before.size()
                && before.filled().stream().noneMatch(NumberStyle::looksNumeric);
        IntPredicate alike = i -> isNumberLike(row.cell(i))
                ? isNumberLike(before.cell(i))
                : row.cell(i).equals(before.cell(i));
        boolean lastAlike = isNumberLike(row.cell(last)) || before.cell(last).startsWith(row.cell(last));
        return (underHeader && row.line() == 2)
                || (lastAlike && IntStream.range(0, last).allMatch(alike));
    }

    private static boolean isNumberLike(String cell) {
        return cell.isEmpty() || !Character.isLetter(cell.charAt(0));
    }
}
