package org.lifecurve.io.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Numbers;

/** RFC 4180 CSV with full precision. */
final class CsvWriter extends TableWriter {
    // A spreadsheet would run text that starts with one of these. The apostrophe is here so the guard can be undone.
    private static final String FORMULA_STARTS = "=+-@\t\r'";

    private final Writer out;
    private final StringBuilder line = new StringBuilder();

    CsvWriter(Writer out) {
        this.out = out;
    }

    @Override
    void header(List<String> columnNames) throws IOException {
        print(columnNames);
    }

    @Override
    void row(List<String> columnNames, List<@Nullable Object> cells) throws IOException {
        print(cells);
    }

    @Override
    void end() throws IOException {
        out.flush();
    }

    private void print(List<? extends @Nullable Object> cells) throws IOException {
        line.setLength(0);
        for (Object cell : cells) {
            if (cell instanceof Double number) {
                line.append(Numbers.exact(number));
            } else if (cell != null) {
                CSVFormat.RFC4180.print(guarded(cell.toString()), line, true);
            }
            line.append(',');
        }
        line.setCharAt(line.length() - 1, '\n');
        out.append(line);
    }

    private static String guarded(String text) {
        return FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
