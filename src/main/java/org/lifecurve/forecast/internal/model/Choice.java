package org.lifecurve.forecast.internal.model;

/** One thing that can be chosen about a projection. It is declared in the class that acts on it, and its value is kept in {@link ProjectionSettings}. */
@SuppressWarnings("UnusedTypeParameter") // It types the value that the settings hold.
public final class Choice<T> {
    private final boolean judgment;

    private Choice(boolean judgment) {
        this.judgment = judgment;
    }

    /** A choice that the model is fitted under. */
    static <T> Choice<T> ofModel() {
        return new Choice<>(false);
    }

    /** A choice that is laid over a fitted model, and so can be changed without fitting again. */
    static <T> Choice<T> ofJudgment() {
        return new Choice<>(true);
    }

    boolean isJudgment() {
        return judgment;
    }
}
