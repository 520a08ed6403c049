package org.lifecurve.io.internal.read.grid;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Heading;

/** Tells headings, data and decoration apart by their cells alone. */
final class RowKinds {
    private static final Pattern RULE = Pattern.compile("[-=_+:|*~ ,─━═]{3,}");
    private static final Pattern YEAR = Pattern.compile("(?:1[5-9]|2[0-3])\\d\\d(?:\\.0)?");
    private static final int LONGEST_HEADING = 150;
    private static final int CELLS_SEARCHED = 200;

    // Reading a heading takes dozens of patterns, and the same few recur in every sheet and file.
    private static final Map<String, Heading> HEADINGS = new ConcurrentHashMap<>();
    private static final int MOST_REMEMBERED = 5000;

    private RowKinds() {}

    /** A line drawn with dashes or the like. */
    static boolean isRule(Row row) {
        return RULE.matcher(row.text()).matches();
    }

    /** Whether the row names the column that every row of a table needs: its age, law or age at exit. */
    static boolean namesKey(Row row) {
        if (row.hasWideGaps() && Lists.any(row.phrases(), RowKinds::isKey)) {
            return true;
        }
        List<String> cells = row.filled();
        if (cells.stream().limit(CELLS_SEARCHED).noneMatch(RowKinds::isKey)) {
            return false;
        }
        // A sentence that mentions age is cut into cells too.
        boolean oneRun = row.isOnePhrase();
        return oneRun
                ? isKey(cells.get(0)) || Lists.count(cells, RowKinds::isKnown) * 3 >= cells.size() * 2L
                : Lists.none(cells, RowKinds::isFraction)
                        && (!row.isAligned() || !hasAgeAndValue(row) || isKey(cells.get(0)));
    }

    /** Whether the row is nothing but headings that are understood, at least this many of them after the first cell. */
    static boolean isAllHeadings(Row row, int least) {
        List<String> cells = row.hasWideGaps() ? row.phrases() : row.filled();
        return cells.size() - (row.cell(0).isEmpty() ? 0 : 1) >= least && Lists.all(cells, RowKinds::isKnown);
    }

    /** Whether the row has an age, and a number or a mark for a missing one. */
    static boolean hasAgeAndValue(Row row) {
        List<String> cells = row.filled();
        long values = Lists.count(cells, cell -> NumberStyle.looksNumeric(cell) || NumberStyle.isMissing(cell));
        if (values == 0 || (row.isOnePhrase() && values * 2 < cells.size() - 1)) {
            return false;
        }
        return cells.stream()
                .limit(CELLS_SEARCHED)
                .anyMatch(cell -> AgeLabel.find(cell).isPresent() && values > (NumberStyle.looksNumeric(cell) ? 1 : 0));
    }

    /** Whether the row only numbers the columns or the durations: 1, 2, 3. */
    static boolean isNumbering(Row row) {
        List<String> bare = Lists.map(row.filled(), cell -> cell.replaceAll("^\\((\\d+)\\)$", "$1"));
        List<String> cells = Lists.filter(bare, cell -> !cell.matches("(?i)ult.*"));
        int first = row.cell(0).isEmpty() && cells.contains("0") ? 0 : 1;
        for (int i = 0; i < cells.size(); i++) {
            if (!cells.get(i).equals(Integer.toString(first + i))) {
                return false;
            }
        }
        return cells.size() > 2
                || (cells.size() == 2 && (row.cell(0).isEmpty() || row.cell(0).startsWith("(")));
    }

    /** Whether the cell is a number that is not a year. */
    static boolean isFigure(String cell) {
        return NumberStyle.looksNumeric(cell) && !YEAR.matcher(cell).matches();
    }

    static Heading heading(String cell) {
        if (cell.length() > LONGEST_HEADING) {
            return Heading.BLANK.as(Field.UNKNOWN);
        }
        if (HEADINGS.size() > MOST_REMEMBERED) {
            HEADINGS.clear();
        }
        return HEADINGS.computeIfAbsent(cell, Heading::of);
    }

    static boolean isKey(String cell) {
        Field field =
                NumberStyle.looksNumeric(cell) ? Field.NONE : heading(cell).field();
        return field == Field.AGE || field == Field.LAW || field == Field.EXIT;
    }

    static boolean isKnown(String cell) {
        return heading(cell).field() != Field.UNKNOWN;
    }

    private static boolean isFraction(String cell) {
        return NumberStyle.looksNumeric(cell) && cell.matches(".*[.,]\\d*[1-9].*");
    }
}
