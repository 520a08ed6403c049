package org.lifecurve.table;

import org.apache.commons.math3.special.Erf;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.table.internal.rows.RowRates;

/** One row of a life table. A value that the table does not have is NaN. Immutable. */
public final class LifeTableRow {
    private final RowRates rates;
    private final double lx;
    private final double ex;
    private final double variance;

    LifeTableRow(RowRates rates, double lx, double ex, double variance) {
        this.rates = rates;
        this.lx = lx;
        this.ex = ex;
        this.variance = variance;
    }

    /** The row's ages. */
    public AgeInterval interval() {
        return rates.interval();
    }

    /** The central death rate, d/L. */
    public double mx() {
        return rates.m();
    }

    /** The mean years lived in the row by those who die in it. */
    public double ax() {
        return rates.a();
    }

    /** The probability of dying in the row. */
    public double qx() {
        return rates.q();
    }

    /** The probability of surviving the row. */
    public double px() {
        return 1 - rates.q();
    }

    /** The survivors at the row's first age. */
    public double lx() {
        return lx;
    }

    /** The deaths in the row, l·q. */
    public double dx() {
        return lx * rates.q();
    }

    /** L, the years lived in the row: n·l(x+n) + a·d, or l/m in an open group. */
    public double yearsLived() {
        return lx * rates.yearsLived();
    }

    /** T, the years lived from the row's first age on; NaN unless the table is closed. */
    public double yearsAhead() {
        return lx * ex;
    }

    /** The complete expectation of life, T/l; NaN unless the table is closed. */
    public double ex() {
        return ex;
    }

    /** The standard error of {@link #ex()} by Chiang's method; NaN unless the deaths are known. */
    public double exStandardError() {
        return Math.sqrt(variance);
    }

    /** The lower end of the normal interval on ex at a level such as 0.95, and never below 0. */
    public double exLower(double level) {
        return Math.max(0, ex - margin(level));
    }

    /** The upper end of the normal interval on ex at a level such as 0.95. */
    public double exUpper(double level) {
        return ex + margin(level);
    }

    /** The deaths that were counted at these ages, where the input gave them. */
    public double deaths() {
        return rates.deaths();
    }

    /** The person-years observed at these ages, where the input gave them. */
    public double exposure() {
        return rates.exposure();
    }

    /** Whether the row comes from the {@link Closing} rather than from the input. */
    public boolean isExtension() {
        return rates.isExtension();
    }

    /** The rule that gave the row its ax, such as {@code coale-demeny}; or {@code open} or {@code extension}. */
    public String rule() {
        return rates.rule().isEmpty() ? "open" : rates.rule();
    }

    @Override
    public String toString() {
        return "age " + interval() + ": q " + qx() + ", l " + lx + (Double.isNaN(ex) ? "" : ", e " + ex);
    }

    static void checkLevel(double level) {
        if (!(level > 0 && level < 1)) {
            throw new BadInputException("the level of an interval must lie between 0 and 1, as in 0.95.");
        }
    }

    private double margin(double level) {
        checkLevel(level);
        return Double.isNaN(variance) ? variance : Math.sqrt(2 * variance) * Erf.erfInv(level);
    }
}
