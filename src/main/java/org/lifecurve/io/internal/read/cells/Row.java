package org.lifecurve.io.internal.read.cells;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One line of a text file or one row of a sheet, as trimmed cells. */
public final class Row {
    private static final int EXCERPT_LENGTH = 70;
    private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}|\\t");

    private final int line;
    private final @Nullable String[] cells;
    private final @Nullable String alignedText;
    private final int[] edges;
    private Map<Integer, String> earlyDates = Map.of();

    /** A null cell lies between a pair of edges, and is cut out when it is asked for: many of a life table's never are. */
    Row(int line, @Nullable String[] cells, @Nullable String alignedText, int... edges) {
        this.line = line;
        this.cells = cells;
        this.alignedText = alignedText;
        this.edges = edges;
    }

    /** A row at this line of its file, counted from 1. */
    public static Row of(int line, List<String> cells) {
        String[] trimmed = new String[cells.size()];
        Arrays.setAll(trimmed, column -> trim(cells.get(column)));
        return new Row(line, trimmed, null);
    }

    /** The line of the file or the row of the sheet. */
    public int line() {
        return line;
    }

    /** The number of cells, blank ones included. */
    public int size() {
        return cells.length;
    }

    /** A cell's text, which is empty outside the row. */
    public String cell(int column) {
        String cell = column >= 0 && column < cells.length ? cells[column] : "";
        if (cell == null) {
            cell = alignedText().substring(edges[2 * column], edges[2 * column + 1]);
            cells[column] = cell;
        }
        return cell;
    }

    /** A cell that should hold a date. In a workbook, those before 1906 are otherwise taken for ages or years. */
    public String date(int column) {
        return earlyDates.getOrDefault(column, cell(column));
    }

    Row withEarlyDates(Map<Integer, String> dates) {
        earlyDates = dates;
        return this;
    }

    /** Every cell, blank ones included. */
    public List<String> cells() {
        return IntStream.range(0, cells.length).mapToObj(this::cell).toList();
    }

    /** The cells that are not blank. */
    public List<String> filled() {
        IntStream columns = IntStream.range(0, cells.length);
        return columns.mapToObj(this::cell).filter(cell -> !cell.isEmpty()).toList();
    }

    /** The place of the first cell that is not blank. */
    public int firstFilled() {
        int column = 0;
        while (column < cells.length && cell(column).isEmpty()) {
            column++;
        }
        return column;
    }

    /** The pieces of a space-aligned row between its wide gaps. */
    public List<String> phrases() {
        return List.of(WIDE_GAP.split(text(), -1));
    }

    /** Whether the row is space-aligned and has no wide gap, as a sentence has none. */
    public boolean isOnePhrase() {
        return isAligned() && phrases().size() == 1;
    }

    /** Whether the row is space-aligned, with wide gaps between its pieces. */
    public boolean hasWideGaps() {
        return isAligned() && phrases().size() > 1;
    }

    /** Whether every cell is blank. */
    public boolean isBlank() {
        return firstFilled() == cells.length;
    }

    /** Whether only spaces part the cells, so that their columns depend on the header. */
    public boolean isAligned() {
        return alignedText != null;
    }

    /** The row as a line of prose. */
    public String text() {
        return alignedText != null ? alignedText.strip() : String.join(", ", filled());
    }

    /** The start of the row, quoted for a message. */
    public String excerpt() {
        return quote(text());
    }

    /** Text from a file, cut short and without control characters, in quotes for a message. */
    public static String quote(String text) {
        String shown = text.codePoints()
                .limit(EXCERPT_LENGTH)
                .mapToObj(c -> Character.isISOControl(c) ? " " : Character.toString(c))
                .collect(Collectors.joining());
        return "\"" + shown + (text.length() > shown.length() ? "...\"" : "\"");
    }

    /** A cell without the apostrophe or the ="..." that makes a spreadsheet keep it as text. */
    public static String unquoted(String cell) {
        if (cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"")) {
            return cell.substring(2, cell.length() - 1);
        }
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }

    String alignedText() {
        return alignedText == null ? "" : alignedText;
    }

    static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00a0' || c == '\u202f' || c == '\u2009' || c == '\u200b' || c == '\ufeff';
    }

    private static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }
}
