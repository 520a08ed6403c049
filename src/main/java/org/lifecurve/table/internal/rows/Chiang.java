package org.lifecurve.table.internal.rows;

import java.util.Arrays;
import java.util.List;

/** Chiang's variance of the expectation of life, which treats the deaths in each row as binomial. */
public final class Chiang {
    // Rates with no count behind them, as a cohort's projected years have, may pass as exact only if hardly anyone
    // reaches them.
    private static final double FEW_SURVIVORS = 0.01;

    private Chiang() {}

    /** NaN from the last row of data without deaths back to the first, in an extension, and where no death is left to vary. */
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
