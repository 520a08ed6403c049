package org.lifecurve.rates.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Numbers and lists for people, the same in every locale. Rounding is of the shortest decimal form, half up. */
public final class Numerals {
    private static final String NO_NUMBER = "not a number";

    private Numerals() {}

    /** A finite value rounded to significant figures, trailing zeros kept. */
    public static BigDecimal rounded(double value, int figures) {
        return BigDecimal.valueOf(value).round(new MathContext(figures));
    }

    /** At most this many significant figures, with no trailing zeros and no exponent. */
    public static String significant(double value, int figures) {
        return Double.isFinite(value)
                ? rounded(value, figures).stripTrailingZeros().toPlainString()
                : NO_NUMBER;
    }

    /** A value that the user gave, said back with all the figures that people type. */
    public static String number(double value) {
        return significant(value, 8);
    }

    /** Exactly this many decimal places. */
    public static String decimals(double value, int places) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(places, RoundingMode.HALF_UP)
                        .toPlainString()
                : NO_NUMBER;
    }

    /** A rate or a level that was chosen, such as {@code 1.25%} or {@code 99.99%}. */
    public static String percent(double share) {
        return percent(share, 6);
    }

    /** A share that was measured, to this many significant figures. */
    public static String percent(double share, int figures) {
        return significant(100 * share, figures) + "%";
    }

    /** A whole number with its thousands marked, such as {@code 100,000}. */
    public static String grouped(double value) {
        return String.format(Locale.ROOT, "%,.0f", value);
    }

    /** Such as {@code 1 table} or {@code 1,200 tables}. */
    public static String count(long number, String noun) {
        return grouped((double) number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** Such as {@code a, b and c}. */
    public static String list(Collection<?> items) {
        List<String> words = items.stream().map(Object::toString).toList();
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }

    /** Such as {@code 1914-1918, 1940}. */
    public static String runs(Collection<Integer> numbers) {
        List<Integer> sorted = numbers.stream().sorted().distinct().toList();
        StringJoiner text = new StringJoiner(", ");
        int first = 0;
        for (int next = 1; next <= sorted.size(); next++) {
            if (next == sorted.size() || sorted.get(next) != sorted.get(next - 1) + 1) {
                text.add(sorted.get(first) + (next - first > 1 ? "-" + sorted.get(next - 1) : ""));
                first = next;
            }
        }
        return text.toString();
    }
}
