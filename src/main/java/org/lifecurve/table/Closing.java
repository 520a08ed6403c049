package org.lifecurve.table;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;

/**
 * How a life table accounts for those still alive where its data stops, or at a chosen age. Start from a constant or
 * {@link #by}. Immutable.
 */
public record Closing(
        Method method, OptionalInt age, @Nullable Curve curve) {
    /**
     * An open row has L = l/m. A table that stops with survivors at 75 or later, or whose open row has no m, is
     * extended as by {@link #KANNISTO}. One that stops earlier is left unclosed.
     */
    public static final Closing STANDARD = of(Method.STANDARD);

    /** The last row, or all the rows from the chosen age, become one open group with L = l/m. */
    public static final Closing OPEN = of(Method.OPEN);

    /** A straight line through logit m over the last ten years of age carries the table on to 130. */
    public static final Closing KANNISTO = of(Method.KANNISTO);

    /** The last closed row's m goes on for ever, in an open group after it. */
    public static final Closing LAST_RATE = of(Method.LAST_RATE);

    /** Nobody outlives the last row, or reaches the chosen age. */
    public static final Closing END = of(Method.END);

    public enum Method {
        STANDARD,
        OPEN,
        KANNISTO,
        LAST_RATE,
        END,
        CURVE
    }

    /** A curve, usually one fitted to the oldest ages, carries the table on to 130. */
    public static Closing by(Curve curve) {
        return new Closing(Method.CURVE, OptionalInt.empty(), curve);
    }

    /** A copy that takes over from the data at this exact age, which must be a boundary between rows. */
    public Closing at(int chosenAge) {
        OptionalInt checked = OptionalInt.of(AgeInterval.open(chosenAge).start());
        return new Closing(method == Method.STANDARD ? Method.OPEN : method, checked, curve);
    }

    private static Closing of(Method method) {
        return new Closing(method, OptionalInt.empty(), null);
    }
}
