package org.lifecurve.io.internal.read.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The columns of space-aligned text. A line can be cut at every space or only at wide gaps; whichever agrees with the
 * header is taken, and a line with blank cells is placed by position.
 */
public final class Alignment {
    /** For cells that a separator or a workbook has already placed. */
    public static final Alignment NONE = new Alignment(List.of());

    private static final Pattern WORD = Pattern.compile("(?i)\"[^\"]*\"|(?:(?:under|less than|ages?|[<>≥]=?) )?\\d{1,3}"
            + "(?: ?(?:-|–|to) ?\\d{1,3})?(?: (?:\\+|years?|yrs?|jahre?|and|or|&|over|above|older|more|up|plus)(?!\\S))*(?!\\S)"
            + "|\\S+");
    private static final Pattern PHRASE = Pattern.compile("\"[^\"]*\"|\\S+(?: \\S+)*+");

    private static final int USUAL_CELLS = 12;

    private final List<Span> columns;

    private record Span(int start, int end, String text) {}

    private Alignment(List<Span> columns) {
        this.columns = columns;
    }

    /** The columns that a header sets for this first row of data. */
    public static Alignment of(Row header, Row data) {
        if (!header.isAligned()) {
            return NONE;
        }
        List<Span> words = spans(header, WORD);
        List<Span> phrases = spans(header, PHRASE);
        List<Span> dataPhrases = spans(data, PHRASE);
        // R and pandas number the rows, in a first column that has no heading.
        boolean numbered = data.alignedText().startsWith("\"1\"")
                || (data.cell(0).matches("[01]")
                        && dataPhrases.get(0).end() < words.get(0).start());
        if (numbered && words.size() + 1 == data.size()) {
            words.add(0, new Span(-1, -1, ""));
            return new Alignment(words);
        }
        if (phrases.size() == dataPhrases.size() && dataPhrases.size() > 1 && words.size() != data.size()) {
            return new Alignment(phrases);
        }
        if (words.size() == data.size() || phrases.size() == 1) {
            return new Alignment(words);
        }
        if (phrases.size() == data.size()) {
            return new Alignment(phrases);
        }
        // A header with fewer names than the data has columns leaves some of them unnamed.
        return new Alignment(phrases.size() < dataPhrases.size() && words.size() < data.size() ? dataPhrases : phrases);
    }

    /** The row with one cell for each column. One that does not fit is left with more cells than there are columns. */
    public Row place(Row row) {
        if (columns.isEmpty() || row.size() == columns.size()) {
            return row;
        }
        List<Span> phrases = spans(row, PHRASE);
        if (phrases.size() == columns.size()) {
            return Row.of(row.line(), phrases.stream().map(Span::text).toList());
        }
        if (row.size() > columns.size() && row.filled().stream().allMatch(NumberStyle::looksNumeric)) {
            return row;
        }
        return byPosition(row, row.size() < columns.size() ? spans(row, WORD) : phrases);
    }

    /** A row of headings with each over its column. */
    public Row placeHeadings(Row row) {
        if (row.size() + 1 == columns.size() && columns.get(0).text().isEmpty()) {
            List<String> cells = new ArrayList<>(row.filled());
            cells.add(0, "");
            return Row.of(row.line(), cells);
        }
        List<Span> phrases = spans(row, PHRASE);
        boolean sparse = !columns.isEmpty() && phrases.size() > 1 && row.size() < columns.size();
        return sparse ? byPosition(row, phrases) : place(row);
    }

    /** Cuts a line at its spaces. One with words or a lone dash may hold a label such as "5 to 9", and needs care. */
    static Row split(int line, String text) {
        char[] characters = text.toCharArray();
        int length = characters.length;
        int[] edges = new int[2 * USUAL_CELLS];
        int count = 0;
        for (int end = 0; end < length; end++) {
            while (end < length && characters[end] == ' ') {
                end++;
            }
            int start = end;
            while (end < length && characters[end] > '"' && characters[end] <= '9') {
                end++;
            }
            if ((end < length && characters[end] > ' ') || (end == start + 1 && characters[start] < '.')) {
                return new Row(line, spans(text, WORD).stream().map(Span::text).toArray(String[]::new), text);
            }
            if (end > start) {
                edges = count < edges.length ? edges : Arrays.copyOf(edges, 2 * count);
                edges[count++] = start;
                edges[count++] = end;
            }
        }
        return new Row(line, new String[count / 2], text, edges);
    }

    private Row byPosition(Row row, List<Span> pieces) {
        String[] cells = new String[columns.size()];
        Arrays.fill(cells, "");
        for (Span piece : pieces) {
            int nearest = 0;
            for (int column = 1; column < cells.length; column++) {
                nearest = overlap(piece, columns.get(column)) > overlap(piece, columns.get(nearest)) ? column : nearest;
            }
            if (!cells[nearest].isEmpty()) {
                return row;
            }
            cells[nearest] = piece.text();
        }
        return Row.of(row.line(), Arrays.asList(cells));
    }

    private static int overlap(Span one, Span other) {
        return Math.min(one.end(), other.end()) - Math.max(one.start(), other.start());
    }

    private static List<Span> spans(Row row, Pattern piece) {
        return spans(row.alignedText(), piece);
    }

    private static List<Span> spans(String line, Pattern piece) {
        List<Span> spans = new ArrayList<>();
        Matcher found = piece.matcher(line);
        while (found.find()) {
            String text = found.group();
            boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
            spans.add(new Span(found.start(), found.end(), quoted ? text.substring(1, text.length() - 1) : text));
        }
        return spans;
    }
}
