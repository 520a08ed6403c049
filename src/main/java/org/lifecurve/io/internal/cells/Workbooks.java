package org.lifecurve.io.internal.cells;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.output.Numbers;
import org.lifecurve.rates.BadInputException;

/** What both kinds of workbook share. */
final class Workbooks {
    private static final int SAMPLE_ROWS = 200;

    /** How a cell's format shows its number. */
    enum Shown {
        PLAIN,
        PERCENT,
        DATE;

        private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");
        private static final Pattern DATE_CODE = Pattern.compile("(?i)[^0#]*(?:d|yy|mmm)[^0#]*");
        // The formats that a workbook need not spell out: ECMA-376, part 1, 18.8.30.
        private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-7]|22|2[7-9]|3[016]|5[0-478]");
        // A smaller number in a date's format is an age or a year in a cell that once held a date.
        private static final int FIRST_DAY = 2400;
        private static final int LAST_DAY = 2_900_000;

        static Shown of(String id, @Nullable String code) {
            if (code == null) {
                return id.equals("9") || id.equals("10")
                        ? PERCENT
                        : BUILT_IN_DATE.matcher(id).matches() ? DATE : PLAIN;
            }
            String bare = LITERAL.matcher(code).replaceAll("");
            return bare.contains("%")
                    ? PERCENT
                    : !bare.contains("Standard") && DATE_CODE.matcher(bare).matches() ? DATE : PLAIN;
        }

        /** A number as text at full precision. A percentage keeps its sign, so that it is not divided twice. */
        String spell(double value, boolean from1904) {
            if (!Double.isFinite(value)) {
                return "#NUM!";
            }
            if (this == DATE && value >= FIRST_DAY && value < LAST_DAY) {
                return (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                        .plusDays((long) value)
                        .toString();
            }
            String exact = Numbers.exact(value);
            return this == PERCENT ? new BigDecimal(exact).movePointRight(2) + "%" : exact;
        }
    }

    private Workbooks() {}

    /** A sheet whose numbers that are stored as text follow the given style, or else the one that they show. */
    static CellGrid sheet(
            String name, String kind, boolean hidden, @Nullable NumberStyle given, Supplier<@Nullable StoredRow> rows) {
        Deque<StoredRow> sample = new ArrayDeque<>();
        for (StoredRow row = rows.get(); row != null; row = sample.size() < SAMPLE_ROWS ? rows.get() : null) {
            sample.add(row);
        }
        NumberStyle style = given != null
                ? given
                : NumberStyle.of(sample.stream().map(StoredRow::textOnly).toList(), NumberStyle.POINT);
        RowSupply supply = () -> {
            StoredRow row = sample.isEmpty() ? rows.get() : sample.remove();
            return row == null ? null : row.read(style);
        };
        return new CellGrid(name, kind, new RowIterator(supply), NumberStyle.EITHER, false, hidden);
    }

    static BadInputException damaged(Exception cause) {
        return new BadInputException(
                "the workbook or zip is damaged, cut short or locked with a password. Download it again, or save a copy as xlsx or CSV.",
                cause);
    }
}
