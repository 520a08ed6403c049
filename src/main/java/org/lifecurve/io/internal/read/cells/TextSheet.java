package org.lifecurve.io.internal.read.cells;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.BadInputException;

/** Opens delimited or space-aligned text as a sheet, working out its separator and decimal mark from its start. */
public final class TextSheet {
    private static final int SAMPLE_CHARACTERS = 32_768;
    private static final int SAMPLE_ROWS = 500;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("\"?sep=(.)\"?[\r\n]");

    private TextSheet() {}

    /** The start of a text, which is left unread. */
    public static String peek(BufferedReader text) throws IOException {
        char[] start = new char[SAMPLE_CHARACTERS];
        text.mark(SAMPLE_CHARACTERS + 1);
        int length = IOUtils.read(text, start);
        text.reset();
        return new String(start, 0, length);
    }

    /** The sheet in a text, with numbers in the given style or else the one that it shows. */
    public static CellGrid open(BufferedReader text, @Nullable NumberStyle given) throws IOException {
        String start = peek(text);
        if (start.chars().filter(c -> c < '\t').count() > start.length() / 50) {
            throw new BadInputException("it is not text, a workbook or XTbML. Save the table as CSV or xlsx.");
        }
        Matcher declared = SEPARATOR_LINE.matcher(start);
        char separator = declared.lookingAt() ? declared.group(1).charAt(0) : Separators.find(start);
        LineGuard guarded = new LineGuard(text);
        RowSupply supply = separator == ' ' ? aligned(guarded) : delimited(guarded, separator);
        // Semicolons are the mark of a locale with decimal commas, but not a proof of one.
        NumberStyle usual = separator == ';' ? NumberStyle.UNDECIDED : NumberStyle.POINT;
        Iterator<Row> rows = new RowIterator(guarded.refusingCutLastRow(supply));
        List<Row> sample = new ArrayList<>();
        CellGrid sheet =
                new CellGrid("", Separators.describe(separator), rows, usual, true, false).peek(SAMPLE_ROWS, sample);
        return sheet.withNumbers(given != null ? given : NumberStyle.of(sample, usual));
    }

    // An apostrophe keeps a spreadsheet from running a label as a formula, and is no part of the label.
    private static List<String> unguarded(String[] cells) {
        for (int i = 0; i < cells.length; i++) {
            if (cells[i].length() > 1 && cells[i].charAt(0) == '\'' && "=+-@\t\r'".indexOf(cells[i].charAt(1)) >= 0) {
                cells[i] = cells[i].substring(1);
            }
        }
        return Arrays.asList(cells);
    }

    private static RowSupply aligned(Reader text) {
        BufferedReader lines = new BufferedReader(text);
        int[] number = {0};
        return () -> {
            String line = lines.readLine();
            return line == null ? null : Alignment.split(++number[0], line.replace('\u00a0', ' '));
        };
    }

    private static RowSupply delimited(Reader text, char separator) throws IOException {
        CSVParser parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .get()
                .parse(text);
        Iterator<CSVRecord> records = parser.iterator();
        return () -> {
            int line = (int) parser.getCurrentLineNumber() + 1;
            try {
                return records.hasNext() ? Row.of(line, unguarded(records.next().values())) : null;
            } catch (UncheckedIOException e) {
                if (e.getCause() instanceof CSVException) {
                    throw new BadInputException(
                            "line " + line + ": a quotation mark is never closed. Close it or remove it.", e);
                }
                throw e;
            }
        };
    }
}
