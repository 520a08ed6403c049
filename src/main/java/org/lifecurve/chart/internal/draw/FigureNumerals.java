package org.lifecurve.chart.internal.draw;

import java.math.BigDecimal;
import org.lifecurve.rates.internal.Numerals;

/** Numbers as a figure prints them: no exponent letter, and a true minus sign. */
public final class FigureNumerals {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private FigureNumerals() {}

    public static String significant(double value, int digits) {
        return withMinus(Numerals.significant(value, digits));
    }

    public static String fixed(double value, int decimals) {
        return withMinus(Numerals.decimals(value, decimals));
    }

    /** A count such as 100,000. */
    public static String grouped(double value) {
        return value < 1000 ? significant(value, 6) : Numerals.grouped(value);
    }

    public static String percent(double share) {
        return withMinus(Numerals.percent(share));
    }

    /** A round rate, such as the value of a contour. */
    public static String rate(double value) {
        return value < 0.99e-6 ? power(value) : significant(value, 6);
    }

    /** As 10⁻⁸ or 2×10⁻⁸, for values whose zeros nobody could count. */
    public static String power(double value) {
        BigDecimal number = Numerals.rounded(value, 7);
        int exponent = number.precision() - number.scale() - 1;
        String mantissa = significant(number.movePointLeft(exponent).doubleValue(), 7);
        StringBuilder words = new StringBuilder(mantissa.equals("1") ? "10" : mantissa + "×10");
        Integer.toString(exponent).chars().forEach(c -> words.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return value == 0 || exponent == 0 ? significant(value, 7) : words.toString();
    }

    private static String withMinus(String number) {
        return number.replace('-', '−');
    }
}
