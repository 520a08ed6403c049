package org.lifecurve.io.internal.output;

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
        if (shortest.indexOf('E') < 0 || size < 1e-7 || size >= 1e15) {
            return shortest;
        }
        return new BigDecimal(shortest).stripTrailingZeros().toPlainString();
    }
}
