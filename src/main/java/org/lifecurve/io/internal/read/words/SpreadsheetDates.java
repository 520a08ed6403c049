package org.lifecurve.io.internal.read.words;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recovers the age groups that spreadsheets turn into dates: 1-4 becomes 4 January or 1 April, and 10-14 October 2014. */
public final class SpreadsheetDates {
    private static final List<String> MONTHS = List.of(
            "jan|ene|gen",
            "feb|fev",
            "mar|mrz",
            "apr|avr|abr",
            "may|mai|mag",
            "jun|juin",
            "jul|juil",
            "aug|aou|ago",
            "sep|set",
            "oct|okt|ott|out",
            "nov",
            "dec|dez|dic");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}|\\d{1,2}/\\d{1,4}"
            + "|(?:\\d{1,2}[-/. ]+)?(?:" + String.join("|", MONTHS) + ")[a-z]*\\.?(?:[-/. ,]+\\d{1,4}){0,2}");
    private static final Pattern SERIAL = Pattern.compile("[3-5]\\d{4}");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final List<AgeLabel> GROUPS = List.of(
            new AgeLabel(1, 4), new AgeLabel(5, 5), new AgeLabel(10, 5), new AgeLabel(5, 10), new AgeLabel(10, 10));

    private SpreadsheetDates() {}

    /** The usual age group that gives this date, or its serial number. The neighbouring rows must then confirm it. */
    public static Optional<AgeLabel> findGroup(String cell) {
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
        return GROUPS.stream()
                .filter(group -> parts.contains(group.start()) && parts.contains(group.start() + group.width() - 1))
                .findFirst();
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
