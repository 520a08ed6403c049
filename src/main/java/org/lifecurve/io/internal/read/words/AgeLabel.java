package org.lifecurve.io.internal.read.words;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.rates.AgeInterval;

/**
 * A row's ages as the file spells them. What a bare number covers depends on the other rows.
 *
 * @param start the first age
 * @param width the years covered, {@link #OPEN} or {@link #BARE}
 */
public record AgeLabel(int start, int width) {
    private static final List<String> MONTHS = List.of(
            "jan|ene|gen feb|fev mar|mrz apr|avr|abr may|mai|mag jun|juin jul|juil aug|aou|ago sep|set oct|okt|ott|out nov dec|dez|dic"
                    .split(" "));
    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}|\\d{1,2}/\\d{1,4}"
            + "|(?:\\d{1,2}[-/. ]+)?(?:" + String.join("|", MONTHS) + ")[a-z]*\\.?(?:[-/. ,]+\\d{1,4}){0,2}");
    private static final Pattern SERIAL = Pattern.compile("[3-5]\\d{4}");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final List<AgeLabel> GROUPS = List.of(
            new AgeLabel(1, 4), new AgeLabel(5, 5), new AgeLabel(10, 5), new AgeLabel(5, 10), new AgeLabel(10, 10));

    /** The width of a group marked as open. */
    public static final int OPEN = 0;
    /** The width of an age given as a bare number. */
    public static final int BARE = -1;

    private static final Pattern UNITS = Words.anyOf(
            "years? old|years? of age|years?|yrs?|y|jahr(?:en?)?|ans?|anos?|ann[io]|jaar|aged?s?|alter|von|de");
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,3})(?:[.,]0+)?");
    private static final Pattern EXPONENT = Pattern.compile("\\d(?:\\.\\d+)?e\\+0*[012]");
    private static final Pattern AT_MOST = Pattern.compile("(?:≤|<=) ?\\d{1,3}");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,3}) ?(?:-+|to|bis|a|_|\\.\\.) ?(\\d{1,3})");
    private static final Pattern UP_TO = Pattern.compile(
            "\\[?(\\d{1,3}) ?(?:bis unter|to under|to less than|tot|(?:to|-) ?<|[,;](?=.*[)\\[]$)) ?(\\d{1,3})[)\\[]?");
    private static final Pattern UNDER = Pattern.compile(
            "(?:<|under|below|less than|unter|moins(?: d'?)?|menos|menores|meno di|jonger dan|_?lt) ?(\\d{1,3})");
    private static final Pattern OVER =
            Pattern.compile("(\\d{1,3}) ?(?:\\+|-|plus|mas|(?:and|or|&|und|oder|et|ou|o|e|of|en) ?"
                    + "(?:over|above|older|more|up|upwards?|higher|mehr|alter|plus|mas|piu|oltre|ouder|meer|\\+)|und)|(?:>=|≥|_?ge|\\+) ?(\\d{1,3})"
                    + "|\\[(\\d{1,3}), ?inf[)\\]]");
    private static final Pattern SUMMARY = Pattern.compile(
            "(?:grand |sub-?)?totals?\\b.*|all(?: ages.*| persons)?|sum|summe"
                    + "|insgesamt|gesamt|zusammen|tot|totale|totaal|y_open|unk|unknown|not stated|ns|mean|average|overall");

    /** The ages in a cell, such as {@code 7}, {@code <1}, {@code 5 to 9}, {@code 90 and over} or {@code 0 Jahre}. */
    public static Optional<AgeLabel> find(String cell) {
        if (Words.digits(cell) >= 0) {
            return of(Words.digits(cell), BARE);
        }
        if (cell.length() > 40) {
            return Optional.empty();
        }
        String text = Row.unquoted(Words.plain(cell)).replace("&lt;", "<");
        text = UNITS.matcher(text).replaceAll("").replace("  ", " ").strip();
        Matcher match = NUMBER.matcher(text);
        if (match.matches()) {
            return of(number(match, 1), BARE);
        }
        if (EXPONENT.matcher(text).matches()) {
            return find(Double.toString(Double.parseDouble(text)));
        }
        match = RANGE.matcher(text);
        if (match.matches()) {
            return closed(number(match, 1), number(match, 2) + 1);
        }
        match = UP_TO.matcher(text);
        if (match.matches()) {
            return closed(number(match, 1), number(match, 2));
        }
        match = UNDER.matcher(text);
        if (match.matches()) {
            return closed(0, number(match, 1));
        }
        if (AT_MOST.matcher(text).matches()) {
            return closed(0, Integer.parseInt(text.replaceAll("\\D", "")) + 1);
        }
        if (OVER.matcher(text).matches()) {
            return of(Integer.parseInt(text.replaceAll("\\D", "")), OPEN);
        }
        return text.equals("infant") || text.equals("infants") ? closed(0, 1) : Optional.empty();
    }

    /** Whether the cell labels a total or an unknown age, whose row is no part of the table. */
    public static boolean isSummary(String cell) {
        return SUMMARY.matcher(Words.plain(cell).replace(":", "")).matches();
    }

    /** Why a cell is not an age, and the way out. */
    public static String complaint(String cell) {
        if (isDate(cell)) {
            return "is a date, which a spreadsheet may have made from an age group. Type the group again as text,"
                    + " such as '1-4.";
        }
        if (cell.matches("-\\d+|\\d+(?:\\.0+)?\\+?|\\d+ ?- ?(?:1[5-9]\\d|[2-9]\\d\\d)")) {
            return "is past the limit: ages run from 0 to " + AgeInterval.MAX_AGE + ". Check the ages.";
        }
        return "is not an age. Write whole ages as 7, groups as 5-9, and an open group as 85+.";
    }

    /** Whether the label is a bare number. */
    public boolean isBare() {
        return width == BARE;
    }

    /** Whether a cell that is not an age was surely meant as one. */
    public static boolean resembles(String cell) {
        return cell.matches("(?s)[-+<>≤≥#]?\\s*\\d.{0,15}|#.*[!?#]") || isDate(cell);
    }

    @Override
    public String toString() {
        return width == OPEN ? start + "+" : width > 1 ? start + "-" + (start + width - 1) : Integer.toString(start);
    }

    private static Optional<AgeLabel> closed(int start, int end) {
        return end > start && end <= AgeInterval.MAX_AGE + 1 ? of(start, end - start) : Optional.empty();
    }

    private static Optional<AgeLabel> of(int start, int width) {
        return start <= AgeInterval.MAX_AGE ? Optional.of(new AgeLabel(start, width)) : Optional.empty();
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    /**
     * The usual age group that a spreadsheet turns into this date, or its serial number: 1-4 becomes 4 January or 1 April,
     * and 10-14 October 2014. The neighbouring rows must then confirm it.
     */
    public static Optional<AgeLabel> findInDate(String cell) {
        String text = withoutTime(cell);
        if (SERIAL.matcher(text).matches()) {
            text = SERIAL_ZERO.plusDays(Integer.parseInt(text)).toString();
        }
        if (!isDate(text)) {
            return Optional.empty();
        }
        List<Integer> parts = new ArrayList<>();
        List<Integer> years = new ArrayList<>();
        for (String part : text.split("[-/. ,]+", -1)) {
            if (part.matches("\\d{4}")) {
                years.add(Integer.parseInt(part) % 100);
            } else if (!part.isEmpty()) {
                parts.add(part.matches("\\d+") ? Integer.parseInt(part) : month(part));
            }
        }
        Optional<AgeLabel> fromDay = matching(parts);
        if (fromDay.isPresent() || (parts.size() > 1 && !parts.contains(1))) {
            return fromDay;
        }
        parts.addAll(years);
        return matching(parts);
    }

    static boolean isDate(String cell) {
        return SERIAL.matcher(cell).matches()
                || (cell.length() < 40 && DATE.matcher(withoutTime(cell)).matches() && cell.matches(".*\\d.*"));
    }

    private static Optional<AgeLabel> matching(List<Integer> parts) {
        return Lists.first(
                GROUPS, group -> parts.contains(group.start()) && parts.contains(group.start() + group.width() - 1));
    }

    private static String withoutTime(String cell) {
        return Words.plain(cell).replaceFirst("[ t]0?0:00(?::00)?$", "");
    }

    private static int month(String name) {
        int month = 0;
        while (month < MONTHS.size() && !name.matches("(?:" + MONTHS.get(month) + ").*")) {
            month++;
        }
        return month + 1;
    }
}
