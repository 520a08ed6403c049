package org.lifecurve.fit.internal;

/** Residuals whose squares are to be made small. A likelihood gives deviance residuals, and a penalty more rows. */
public interface SumOfSquares {
    /** The number of residuals. */
    int size();

    /** The residuals at a point, in an array that the next call may overwrite. NaN rules the point out. */
    double[] residuals(double[] position);

    /** Fills {@code columns[axis][row]} with the residuals' derivatives at the point last evaluated. */
    void fillJacobian(double[][] columns);
}
