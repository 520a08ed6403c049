package org.lifecurve.io.internal.read.cells;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.lifecurve.rates.BadInputException;

/** How a file spells numbers. Only a spelling such as {@code 1,234} or {@code 1.234} can be read in two ways. */
public enum NumberStyle {
    /** {@code 1,234.5}. */
    POINT,
    /** {@code 1.234,5}. */
    COMMA,
    /** A workbook or JSON: true numbers have a point, and those typed as text may have either mark. */
    EITHER,
    /** Nothing in the file tells, so a number that can be read in two ways is not read. */
    UNDECIDED;

    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");
    private static final Pattern FOOTNOTE_MARK =
            Pattern.compile("(?<=[\\d%])\\s*(?:[*†‡]+|\\[[a-z][a-z \\d]*]|\\([a-z]\\))$");
    private static final Pattern THIN_SEPARATORS = Pattern.compile("[\u00a0\u202f\u2009'’]");
    private static final Pattern FULL_WIDTH = Pattern.compile("[－．，０-９]+");
    private static final Set<String> MISSING =
            Set.of(("|.|..|...|…|-|--|–|—|:|/|na|n/a|n.a.|#n/a|nan|null|none|<na>|\\n|[x]|[z]|[c]"
                            + "|missing|not applicable|not available|suppressed|unreliable")
                    .split("\\|"));
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final int LONGEST_NUMBER = 400;

    /** The style that a file's first rows show, or {@code fallback} if none of their numbers tells. */
    static NumberStyle of(List<Row> sample, NumberStyle fallback) {
        int lead = 0;
        for (Row row : sample) {
            for (int column = 0; column < row.size() && Math.abs(lead) < 50; column++) {
                String cell = row.cell(column);
                lead += (POINT.isNumber(cell) ? 1 : 0) - (COMMA.isNumber(cell) ? 1 : 0);
            }
        }
        return lead == 0 ? fallback : lead > 0 ? POINT : COMMA;
    }

    /** Whether the cell is blank or holds one of the usual marks for a missing value. */
    public static boolean isMissing(String cell) {
        return cell.length() < 15 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Whether the cell is a number in any style. */
    public static boolean looksNumeric(String cell) {
        return EITHER.isNumber(cell);
    }

    /** The number in a cell, or NaN. A percentage is divided by 100. */
    public double parse(String cell) {
        double plain = plain(cell);
        if (!Double.isNaN(plain)
                || cell.isEmpty()
                || cell.length() > LONGEST_NUMBER
                || Character.isLetter(cell.charAt(0))) {
            return plain;
        }

        String text = FOOTNOTE_MARK.matcher(cell).replaceFirst("").replace('−', '-');
        text = THIN_SEPARATORS.matcher(Row.unquoted(text)).replaceAll(" ");
        text = FULL_WIDTH.matcher(text).matches() ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
        double point = this == COMMA ? Double.NaN : spelt(text, WITH_POINT, ",");
        double comma = this == POINT ? Double.NaN : spelt(text, WITH_COMMA, ".");
        if (Double.isNaN(point)) {
            return comma;
        }
        return this == UNDECIDED && !Double.isNaN(comma) && Double.compare(comma, point) != 0 ? Double.NaN : point;
    }

    /** Why a cell could not be read, and the way out. */
    public BadInputException complaint(String cell) {
        if (!looksNumeric(cell)) {
            return new BadInputException(Row.quote(cell) + " is not a number. Correct it, or leave it blank.");
        }
        String problem = this == UNDECIDED
                ? " could have a decimal mark or a thousands separator, and nothing in the file tells which."
                : " does not fit the decimal " + name().toLowerCase(Locale.ROOT) + " that is used elsewhere.";
        return new BadInputException(Row.quote(cell) + problem + " Correct it.")
                .withRemedy("Or say that the decimal mark is a point", "decimal", "point")
                .withRemedy("Or that it is a comma", "decimal", "comma");
    }

    private boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell));
    }

    // Up to 15 digits and a power of ten are both exact, so their quotient is the correctly rounded value.
    private double plain(String cell) {
        long digits = 0;
        int mark = -1;
        int length = cell.length();
        for (int i = 0; i < length; i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if (mark < 0 && length > 1 && this != UNDECIDED && c == (this == COMMA ? ',' : '.')) {
                mark = i;
            } else {
                return Double.NaN;
            }
        }
        if (length == 0 || length > LONGEST_NUMBER) {
            return Double.NaN;
        }
        if (length > 15) {
            return Double.parseDouble(cell.replace(',', '.'));
        }
        return mark < 0 ? (double) digits : digits / POWERS_OF_TEN[length - 1 - mark];
    }

    private static double spelt(String text, Pattern spelling, String thousands) {
        if (!spelling.matcher(text).matches()) {
            return Double.NaN;
        }
        BigDecimal number = new BigDecimal(
                text.replace(thousands, "").replace(',', '.').replace(" ", "").replace("%", ""));
        return number.scaleByPowerOfTen(text.endsWith("%") ? -2 : 0).doubleValue();
    }

    private static Pattern spelling(String mark, String thousands) {
        String indian = "[1-9]\\d?(?:" + thousands + "\\d\\d)+" + thousands + "\\d{3}";
        String whole = "(?:\\d+|[1-9]\\d{0,2}(?:[ " + thousands + "]\\d{3})+|" + indian + ")";
        return Pattern.compile(
                "[-+]?(?:" + whole + "(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d{1,3})?(?: ?%)?");
    }
}
