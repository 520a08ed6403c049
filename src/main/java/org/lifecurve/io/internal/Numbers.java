package org.lifecurve.io.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Numbers at full precision, the same in every locale and on every JDK. */
public final class Numbers {
    private Numbers() {}

    /** The shortest text that reads back as the same double, with an exponent only where it is very long without. */
    public static String exact(double value) {
        double size = Math.abs(value);
        if (size < 1e15 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        // Double.toString is not always shortest on JDK 17, and so differs from later JDKs.
        String shortest = NumberOutput.toString(value, true);
        int mark = shortest.indexOf('E');
        if (mark < 0 || size < 1e-7 || size >= 1e15) {
            return shortest;
        }
        return size > 1 ? new BigDecimal(shortest).toPlainString() : withLeadingZeros(shortest, mark);
    }

    // Most death rates come this way, and BigDecimal took an eighth of the time of a large batch.
    private static String withLeadingZeros(String scientific, int mark) {
        int first = scientific.charAt(0) == '-' ? 1 : 0;
        int zeros = -Integer.parseInt(scientific, mark + 1, scientific.length(), 10) - 1;
        return new StringBuilder(mark + zeros + 1)
                .append(scientific, 0, first)
                .append("0.000000", 0, 2 + zeros)
                .append(scientific.charAt(first))
                .append(scientific, first + 2, scientific.charAt(mark - 1) == '0' ? mark - 1 : mark)
                .toString();
    }
}
