package org.lifecurve.io.internal.read.cells;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.rates.BadInputException;
import org.mozilla.universalchardet.UnicodeBOMInputStream;
import org.mozilla.universalchardet.UniversalDetector;

/** Opens delimited or space-aligned text as a sheet, working out its separator and decimal mark from its start. */
public final class TextSheet {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern SPACED_NUMBERS = Pattern.compile("[^,\\s]\\s+[-<.\\d]");
    private static final Pattern CELL_END = Pattern.compile("[;|\t,]");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern NUMBER = Pattern.compile(" *+[-+]?\\.?\\d[-+\\d.,eE]*+%? *+");
    private static final Pattern PROSE = Pattern.compile("\\p{L} \\p{L}++ \\p{L}");
    private static final Pattern COMMA_HEADER = Pattern.compile("[\\p{L})],\\p{L}");
    private static final int SAMPLE_LINES = 100;
    private static final int MOST_CELLS = 30;

    private static final int SAMPLE_BYTES = 1 << 18;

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
        char separator = declared.lookingAt() ? declared.group(1).charAt(0) : findSeparator(start);
        LineGuard guarded = new LineGuard(text);
        RowSupply supply = separator == ' ' ? aligned(guarded) : delimited(guarded, separator);
        // Semicolons are the mark of a locale with decimal commas, but not a proof of one.
        NumberStyle usual = separator == ';' ? NumberStyle.UNDECIDED : NumberStyle.POINT;
        RowSupply rows = guarded.refusingCutLastRow(supply);
        List<Row> sample = new ArrayList<>();
        CellGrid sheet = new CellGrid("", describe(separator), rows, usual, true, false).peek(SAMPLE_ROWS, sample);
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

    /** The text of a stream that supports marks, without its byte order mark. */
    public static Reader reader(InputStream bytes) throws IOException {
        bytes.mark(SAMPLE_BYTES);
        String found = UniversalDetector.detectCharset(new ByteArrayInputStream(bytes.readNBytes(SAMPLE_BYTES)));
        bytes.reset();
        // A table has too few letters to tell one code page from another: an en dash between digits passes for Chinese.
        String charset =
                "US-ASCII".equals(found) ? "UTF-8" : found != null && found.startsWith("UTF") ? found : "windows-1252";
        return new InputStreamReader(new UnicodeBOMInputStream(bytes), charset);
    }

    /** The separator on most of the lines of a sample that hold numbers; a space for aligned text. */
    private static char findSeparator(String sample) {
        List<String> all = QUOTED.matcher(sample)
                .replaceAll("0")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .toList();
        List<String> data = Lists.filter(all, TextSheet::isData);
        List<String> lines = data.isEmpty() ? all : data;
        List<String> above = Lists.filter(all, line -> !data.contains(line));
        boolean commaHeader = Lists.any(above, COMMA_HEADER.asPredicate());
        for (char separator : new char[] {';', '|', '\t', ','}) {
            long holding = Lists.count(lines, line -> line.strip().indexOf(separator) >= 0);
            // The header vouches for a separator that is on only half the lines, or for one of two that are on all.
            boolean headed = Lists.any(above, line -> line.indexOf(separator) >= 0);
            boolean commasThroughout = commaHeader && Lists.all(lines, line -> line.indexOf(',') >= 0);
            boolean outvoted = !headed && separator != ',' && commasThroughout;
            if (holding * 2 + (headed ? 1 : 0) > lines.size()
                    && !outvoted
                    && (separator != ',' || commaHeader || !commasAreInNumbers(lines))) {
                return separator == '\t' && tabsArePadding(lines) ? ' ' : separator;
            }
        }
        boolean oneColumn = Lists.none(lines, SPACED_NUMBERS.asPredicate());
        return oneColumn ? ',' : ' ';
    }

    private static String describe(char separator) {
        return switch (separator) {
            case ' ' -> "space-aligned text";
            case '\t' -> "tab-separated text";
            case ';' -> "semicolon-separated text";
            case ',' -> "CSV";
            default -> "text separated by " + separator;
        };
    }

    private static boolean isData(String line) {
        String[] cells = CELL_END.split(line, MOST_CELLS);
        if (cells.length > 1 && Arrays.stream(cells).anyMatch(NUMBER.asMatchPredicate())) {
            return !line.contains(", ") || !PROSE.matcher(line).find();
        }
        String[] words = SPACES.split(line.strip(), MOST_CELLS);
        return words.length > 1 && 3 * Lists.count(Arrays.asList(words), NUMBER.asMatchPredicate()) >= words.length;
    }

    // "0   0,0123" is aligned text with decimal commas; "1-4 years,0.01" and "New York,0,5" are not.
    private static boolean commasAreInNumbers(List<String> data) {
        Predicate<String> spaced =
                line -> !line.matches(".*(?:\\D,|,\\D|,$).*") && line.matches(".*[\\d+]\\s+[-\\d].*");
        return Lists.count(data, spaced) * 2 > data.size();
    }

    private static boolean tabsArePadding(List<String> data) {
        return Lists.count(data, line -> line.matches(".*\\d {2,}\\d.*")) * 2 > data.size();
    }
}
