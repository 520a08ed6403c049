package org.lifecurve.forecast;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;

/** Numbers and years as the notes word them. */
final class Phrases {
    private Phrases() {}

    static String number(double value) {
        return rounded(value, 6);
    }

    static String percent(double fraction) {
        return rounded(100 * fraction, 3) + "%";
    }

    /** Such as {@code 1914-1918, 1940}. */
    static String runs(Collection<Integer> numbers) {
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

    static String tables(List<ObservedYear> tables) {
        return tables.size() + " tables from " + tables.get(0).year() + " to "
                + tables.get(tables.size() - 1).year();
    }

    private static String rounded(double value, int figures) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(figures))
                        .stripTrailingZeros()
                        .toPlainString()
                : "no number";
    }
}
