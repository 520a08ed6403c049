package org.lifecurve.io.internal.read.members;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.rates.DateOrder;

/**
 * A date as it was written, packed into one positive number, before the order of day and month or the century is known.
 * A million members have too many dates for an object each.
 */
final class WrittenDate {
    static final int BLANK = 0;
    static final int UNREADABLE = -1;
    /** What {@link #day} gives for a date that the calendar does not have. */
    static final int NO_DAY = Integer.MIN_VALUE;

    private static final int ORDER_OPEN = 1 << 22;
    private static final int CENTURY_OPEN = 1 << 23;
    private static final int SERIAL = 1 << 24;
    private static final int FIRST_YEAR = 1700;
    // Systems that allow no blank write a far date, such as 31/12/9999, for one that has not come.
    private static final int NEVER = 2999;
    // A spreadsheet's day numbers for 1906 and 2099. Below the first, a number is more likely an age or a year.
    private static final int FIRST_SERIAL = 2400;
    private static final int LAST_SERIAL = 73_050;
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final List<String> MONTHS =
            Lists.map(List.of(Month.values()), month -> month.name().toLowerCase(Locale.ROOT));
    private static final Set<String> FILLERS = Set.of("st", "nd", "rd", "th", "of");

    private WrittenDate() {}

    static boolean isBlank(String cell) {
        return parse(cell) == BLANK;
    }

    /** The packed date, {@link #BLANK} or {@link #UNREADABLE}. A time of day after it is ignored. */
    static int parse(String cell) {
        int[] numbers = new int[3];
        int[] lengths = new int[3];
        int count = 0;
        int named = -1;
        int at = 0;
        String text = Row.unquoted(cell);
        while (at < text.length() && count < 3) {
            int start = at;
            char c = text.charAt(at);
            if (isDigit(c)) {
                for (; at < text.length() && isDigit(text.charAt(at)) && at - start < 9; at++) {
                    numbers[count] = numbers[count] * 10 + text.charAt(at) - '0';
                }
                lengths[count++] = at - start;
            } else if (Character.isLetter(c)) {
                while (at < text.length() && Character.isLetter(text.charAt(at))) {
                    at++;
                }
                String word = text.substring(start, at).toLowerCase(Locale.ROOT);
                if (count == 0 || !FILLERS.contains(word)) {
                    numbers[count] = month(word);
                    if (numbers[count] == 0 || named >= 0) {
                        return NumberStyle.isMissing(text) || text.equals("NaT") ? BLANK : UNREADABLE;
                    }
                    named = count++;
                }
            } else if (" -/.,".indexOf(c) >= 0) {
                at++;
            } else {
                return NumberStyle.isMissing(text) ? BLANK : UNREADABLE;
            }
        }
        if (at < text.length() && " T:".indexOf(text.charAt(at)) < 0) {
            return UNREADABLE;
        }
        if (numbers[0] == 0 && numbers[1] == 0 && (numbers[2] == 0 || numbers[2] == 1900)) {
            return BLANK;
        }
        if (count < 3) {
            return named < 0 && text.charAt(0) != '-' && (count == 1 || text.charAt(lengths[0]) == '.')
                    ? ofNumber(numbers[0], lengths[0])
                    : UNREADABLE;
        }
        if (lengths[0] == 4) {
            return named == 2 ? UNREADABLE : pack(numbers[0], numbers[1], numbers[2], 0);
        }
        if (lengths[2] != 4 && lengths[2] != 2) {
            return UNREADABLE;
        }
        int century = lengths[2] == 2 ? CENTURY_OPEN : 0;
        return named == 0
                ? pack(numbers[2], numbers[0], numbers[1], century)
                : pack(numbers[2], numbers[1], numbers[0], century | (named < 0 ? ORDER_OPEN : 0));
    }

    /** Whether the date is another in the other order, or none. */
    static boolean dependsOnOrder(int date) {
        return date > 0 && (date & ORDER_OPEN) != 0 && month(date) != dayOfMonth(date);
    }

    /** Whether the date can be read in this order and not in the other. */
    static boolean shows(int date, DateOrder order) {
        boolean onlyOneWay = (dayOfMonth(date) > 12) != (month(date) > 12);
        return dependsOnOrder(date) && onlyOneWay && (dayOfMonth(date) > 12) == (order == DateOrder.DAY_FIRST);
    }

    static boolean lacksCentury(int date) {
        return date > 0 && (date & CENTURY_OPEN) != 0;
    }

    static boolean isSerial(int date) {
        return date > 0 && (date & SERIAL) != 0;
    }

    /** The days since 1970, or {@link #NO_DAY}. A year of two digits is the latest that puts the date on or before a limit. */
    static int day(int date, DateOrder order, LocalDate limit) {
        if (date <= 0) {
            return NO_DAY;
        }
        boolean swap = (date & ORDER_OPEN) != 0 && order == DateOrder.MONTH_FIRST;
        int month = swap ? dayOfMonth(date) : month(date);
        int day = swap ? month(date) : dayOfMonth(date);
        int year = (date >> 10) & 0xFFF;
        if (lacksCentury(date)) {
            int latest =
                    limit.getYear() - (month * 32 + day > limit.getMonthValue() * 32 + limit.getDayOfMonth() ? 1 : 0);
            year = latest - Math.floorMod(latest - year, 100);
        }
        return month > 12 || day > Month.of(month).length(Year.isLeap(year))
                ? NO_DAY
                : (int) LocalDate.of(year, month, day).toEpochDay();
    }

    private static int ofNumber(int number, int digits) {
        if (digits == 8 && (number / 100 % 100 <= 12 || number == 99_999_999)) {
            return pack(number / 10_000, number / 100 % 100, number % 100, 0);
        }
        if (number == 2_958_465) {
            return BLANK;
        }
        // A spreadsheet drops the first zero of 01071948.
        if (digits == 8 || digits == 7) {
            return pack(number % 10_000, number / 10_000 % 100, number / 1_000_000, ORDER_OPEN);
        }
        if (digits > 5 || number < FIRST_SERIAL || number > LAST_SERIAL) {
            return UNREADABLE;
        }
        LocalDate date = SERIAL_ZERO.plusDays(number);
        return pack(date.getYear(), date.getMonthValue(), date.getDayOfMonth(), SERIAL);
    }

    private static int pack(int year, int month, int day, int flags) {
        // The first days of spreadsheets and databases stand for a blank too.
        boolean epoch = (year == 1899 && month + day == 12 + 30) || ((year == 1900 || year == 1) && month + day == 2);
        if (year >= NEVER || (epoch && (flags & CENTURY_OPEN) == 0)) {
            return BLANK;
        }
        boolean inRange = month >= 1 && month <= 31 && day >= 1 && day <= 31;
        boolean possible = inRange && (year >= FIRST_YEAR || (flags & CENTURY_OPEN) != 0);
        return possible ? flags | (year << 10) | (month << 5) | day : UNREADABLE;
    }

    private static int month(int date) {
        return (date >> 5) & 31;
    }

    private static int dayOfMonth(int date) {
        return date & 31;
    }

    private static int month(String word) {
        for (int month = 0; month < 12 && word.length() >= 3; month++) {
            if (MONTHS.get(month).startsWith(word)) {
                return month + 1;
            }
        }
        return 0;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
