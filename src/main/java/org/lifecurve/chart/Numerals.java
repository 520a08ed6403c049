package org.lifecurve.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as a figure prints them: no exponent letter, a true minus sign, whatever the locale. */
final class Numerals {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Numerals() {}

    static String significant(double value, int digits) {
        return plain(rounded(value, digits));
    }

    static String fixed(double value, int decimals) {
        return plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
    }

    /** A count such as 100,000. */
    static String grouped(double value) {
        return value < 1000 ? significant(value, 6) : String.format(Locale.ROOT, "%,.0f", value);
    }

    static String percent(double share) {
        return significant(100 * share, 7) + "%";
    }

    /** As 10⁻⁸ or 2×10⁻⁸, for values whose zeros nobody could count. */
    static String power(double value) {
        BigDecimal number = rounded(value, 7);
        int exponent = number.precision() - number.scale() - 1;
        String mantissa = plain(number.movePointLeft(exponent).stripTrailingZeros());
        StringBuilder words = new StringBuilder(mantissa.equals("1") ? "10" : mantissa + "×10");
        Integer.toString(exponent).chars().forEach(c -> words.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return value == 0 || exponent == 0 ? plain(number) : words.toString();
    }

    private static BigDecimal rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    }

    private static String plain(BigDecimal number) {
        return number.toPlainString().replace('-', '−');
    }
}
