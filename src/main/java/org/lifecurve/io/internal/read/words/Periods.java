package org.lifecurve.io.internal.read.words;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.read.cells.Row;

/** Years and periods such as 2017-2019 or 1991/93, each known by its middle year, or the later of two middles. */
public final class Periods {
    static final Pattern PERIOD = Pattern.compile(
            "(?<![\\d,.])(1[5-9]\\d\\d|2[0-3]\\d\\d)(?: ?(?:-|/|_|tot?|bis) ?(\\d{4}|\\d\\d))?(?![\\d]|[,.]\\d)");
    private static final Pattern WHOLE_YEAR = Pattern.compile("(-?\\d{1,4})(?:[.,]0+)?");
    private static final Pattern DATE =
            Pattern.compile("(\\d{4})([-/])\\d\\d\\2\\d\\d(?:[ t][\\d:]+z?)?|\\d\\d?([-/.])\\d\\d?\\3(\\d{4})");

    private Periods() {}

    /** The year in a cell of a year column. */
    public static OptionalInt ofCell(String cell) {
        if (Words.digits(cell) >= 0) {
            return OptionalInt.of(Words.digits(cell));
        }
        String text = Row.unquoted(Words.plain(cell)).replaceFirst("^([12])[, ](\\d{3})$", "$1$2");
        Matcher match = WHOLE_YEAR.matcher(text);
        if (match.matches()) {
            return OptionalInt.of(Integer.parseInt(match.group(1)));
        }
        match = DATE.matcher(text);
        if (match.matches()) {
            return OptionalInt.of(Integer.parseInt(match.group(match.group(1) != null ? 1 : 4)));
        }
        return within(text);
    }

    /** The one period that a text names; empty if it names none or several. */
    public static OptionalInt within(String text) {
        List<Integer> years = all(text).stream().distinct().toList();
        return years.size() == 1 ? OptionalInt.of(years.get(0)) : OptionalInt.empty();
    }

    /** Every period that a text names, in order. */
    public static List<Integer> all(String text) {
        return PERIOD.matcher(Words.plain(text)).results().map(Periods::middle).toList();
    }

    /** The span of several years in a text that this year stands for, such as 2017-2019; or nothing. */
    public static String name(String text, OptionalInt year) {
        Matcher period = PERIOD.matcher(year.isEmpty() || text.length() <= 4 ? "" : Words.plain(text));
        while (period.find()) {
            if (period.group(2) != null && middle(period) == year.getAsInt()) {
                return period.group().replaceAll("\\D+", "-");
            }
        }
        return "";
    }

    /** The year that stands for a period. */
    public static int middle(int first, int last) {
        return Math.floorDiv(first + last + 1, 2);
    }

    private static int middle(MatchResult period) {
        int first = Integer.parseInt(period.group(1));
        if (period.group(2) == null) {
            return first;
        }
        int last = Integer.parseInt(period.group(2));
        if (period.group(2).length() == 2) {
            int span = Math.floorMod(last - first, 100);
            return span > 50 ? first : middle(first, first + span);
        }
        // The Dutch "tot" stops short of its end.
        return last < first ? first : middle(first, period.group().contains("tot") ? last - 1 : last);
    }
}
