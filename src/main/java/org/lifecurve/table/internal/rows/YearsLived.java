package org.lifecurve.table.internal.rows;

import java.util.Arrays;
import java.util.List;

/** The recursion behind every expectation of life, on bare arrays so that a simulation can run it many times. */
public final class YearsLived {
    // Rates with no count behind them, as a cohort's projected years have, may pass as exact only if hardly anyone
    // reaches them.
    private static final double FEW_SURVIVORS = 0.01;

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

    /**
     * Chiang's variance of each expectation, which treats the deaths in each row as binomial. NaN from the last row of
     * data without deaths back to the first, in an extension, and where no death is left to vary.
     */
    public static double[] variances(List<RowRates> rows, double[] alive, double[] expectations) {
        double[] variances = new double[rows.size()];
        Arrays.fill(variances, Double.NaN);
        double later = 0;
        boolean counted = false;
        for (int i = rows.size() - 1; i >= 0; i--) {
            RowRates row = rows.get(i);
            boolean matters = alive[i] > FEW_SURVIVORS * alive[0]
                    && !row.isExtension()
                    && !row.interval().isOpen();
            counted |= (matters || !Double.isNaN(row.deaths())) && !Double.isNaN(expectations[i]);
            if (counted) {
                double after = i + 1 < rows.size() ? expectations[i + 1] : 0;
                later = ownPart(row, after) + Math.pow(1 - row.q(), 2) * later;
                variances[i] = later > 0 ? later : Double.NaN;
            }
        }
        return variances;
    }

    private static double ownPart(RowRates row, double expectationAfter) {
        if (row.deaths() == 0) {
            return 0;
        }
        if (row.interval().isOpen()) {
            return 1 / (row.counts().equivalentDeaths() * row.m() * row.m());
        }
        double yearsAtStake = row.interval().width() - row.a() + expectationAfter;
        return Math.pow(yearsAtStake * row.q(), 2)
                * (1 - row.q())
                / row.counts().equivalentDeaths();
    }
}
