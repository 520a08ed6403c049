package org.lifecurve.chart.description;

/**
 * Points for one pen.
 *
 * @param name whose they are, such as a population, a law or a term; empty if the figure has only one
 * @param upper where a band or a bar that starts at y ends; empty for other pens
 */
@SuppressWarnings("ArrayRecordComponent") // Boxing would cost more than drawing.
public record Series(String name, Role role, Pen pen, double[] x, double[] y, double[] upper) {
    /** What the points are. */
    public enum Role {
        ACTUAL,
        FORMULA,
        TERM,
        PROJECTED,
        JUDGED,
        LIMITS,
        OTHER
    }
}
