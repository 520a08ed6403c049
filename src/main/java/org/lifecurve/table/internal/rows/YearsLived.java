package org.lifecurve.table.internal.rows;

/** The recursion behind every expectation of life, on bare arrays so that a simulation can run it many times. */
public final class YearsLived {
    private YearsLived() {}

    /** The years lived in a row for each person who enters it. An open row has a width of 0 and a q of 1. */
    public static double within(int width, double q, double ax) {
        return width * (1 - q) + ax * q;
    }

    /**
     * The expectation at the start of each row. Working backward from e, not from T/l, keeps it exact where l is too small for a double.
     *
     * @param afterTheLast the expectation of those who outlive the rows
     */
    public static double[] fromEachRow(double[] q, double[] within, double afterTheLast) {
        double[] expectations = new double[q.length];
        double later = afterTheLast;
        for (int i = q.length - 1; i >= 0; i--) {
            later = within[i] + (1 - q[i]) * later;
            expectations[i] = later;
        }
        return expectations;
    }
}
