package org.lifecurve.fit.internal.uncertainty;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.lifecurve.fit.Loss;
import org.lifecurve.fit.internal.NormalEquations;
import org.lifecurve.fit.internal.sample.Observation;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.fit.internal.search.Objective;
import org.lifecurve.fit.internal.search.SearchBounds;

/**
 * The covariance of the free parameters on their own scales, (JᵀJ)⁻¹JᵀVJ(JᵀJ)⁻¹. With V a multiple of the identity it
 * is the least-squares formula, and with J scaled by the root of the information it is a likelihood's.
 *
 * <p>It comes from the singular values of J with unit columns, so that a parameter which the data cannot tell from
 * the others is named and does not spoil the rest.
 */
public final class Covariance {
    private static final double SINGULAR = 1e-8;
    private static final double SHARE_OF_NULL_SPACE = 1e-3;

    private final DMatrixRMaj matrix;
    private final boolean[] singular;
    private final boolean known;

    public Covariance(SearchBounds box, Sample sample, Objective objective, double[] values) {
        double loss = objective.evaluate(values);
        double[][] columns = new double[box.axes()][sample.size()];
        objective.fillColumns(box, values, columns);
        double[] deviations = new double[sample.size()];
        boolean counted = sample.hasCounts();
        known = counted || (sample.size() > box.axes() && !sample.lacksVariance());
        if (sample.loss().isDeviance()) {
            scaleToInformation(sample, objective, columns);
        }
        if (counted) {
            Arrays.setAll(
                    deviations, row -> byChance(sample.loss(), sample.rows().get(row), objective.fitted(row)));
        } else if (sample.loss().isLikelihood()) {
            Arrays.fill(deviations, 1);
        } else if (known) {
            Arrays.fill(deviations, Math.sqrt(loss / (sample.size() - box.axes())));
        }
        singular = new boolean[box.axes()];
        matrix = new DMatrixRMaj(box.axes(), box.axes());
        if (box.axes() > 0) {
            fill(columns, deviations);
        }
    }

    /** A covariance that was found in another way. */
    public Covariance(DMatrixRMaj matrix) {
        this(matrix, new boolean[matrix.numRows], !MatrixFeatures_DDRM.hasUncountable(matrix));
    }

    private Covariance(DMatrixRMaj matrix, boolean[] singular, boolean known) {
        this.matrix = matrix;
        this.singular = singular;
        this.known = known;
    }

    public static Covariance unknown(int axes) {
        DMatrixRMaj matrix = new DMatrixRMaj(axes, axes);
        matrix.fill(Double.NaN);
        return new Covariance(matrix);
    }

    /** The covariance if every variance were this many times as great. */
    public Covariance times(double factor) {
        Covariance scaled = new Covariance(matrix.copy(), singular, known);
        CommonOps_DDRM.scale(factor, scaled.matrix);
        return scaled;
    }

    /** False when there are as many parameters as rows and no deaths, or amounts with no variance, which leaves no measure of the error. */
    public boolean isKnown() {
        return known;
    }

    /** Whether some change in this axis, with others, leaves the fit as it is. */
    public boolean isSingular(int axis) {
        return singular[axis] || !Double.isFinite(matrix.get(axis, axis));
    }

    public double deviation(int axis) {
        return Math.sqrt(matrix.get(axis, axis));
    }

    public double correlation(int first, int second) {
        return Math.max(-1, Math.min(1, matrix.get(first, second) / (deviation(first) * deviation(second))));
    }

    /** The standard deviation of a function with this gradient along the axes. */
    public double deviation(double[] gradient) {
        double variance = 0;
        for (int i = 0; i < gradient.length; i++) {
            for (int j = 0; j < gradient.length; j++) {
                variance += gradient[i] * matrix.get(i, j) * gradient[j];
            }
        }
        return Math.sqrt(Math.max(0, variance));
    }

    private static void scaleToInformation(Sample sample, Objective objective, double[][] columns) {
        for (int row = 0; row < sample.size(); row++) {
            double information = sample.rows().get(row).information(sample.loss(), objective.fitted(row));
            for (double[] column : columns) {
                column[row] *= Math.sqrt(information) / objective.slope(row);
            }
        }
    }

    private static double byChance(Loss loss, Observation row, double fitted) {
        double poisson = switch (loss) {
            case POISSON, BINOMIAL -> 1;
            case WEIGHTED -> Math.sqrt(row.weight() / row.exposure());
            // The standard deviation of ln q: that of ln m, times d ln q / d ln m.
            case S2, LOG_RATIO ->
                row.yearsLived(fitted) / row.interval().width() / Math.sqrt(row.expectedDeaths(loss, fitted));
        };
        return poisson * Math.sqrt(row.variance());
    }

    private void fill(double[][] columns, double[] deviations) {
        int axes = columns.length;
        double[] norms = new double[axes];
        DMatrixRMaj unit = new DMatrixRMaj(deviations.length, axes);
        for (int axis = 0; axis < axes; axis++) {
            double norm = Math.sqrt(NormalEquations.dot(columns[axis], columns[axis]));
            boolean matters = norm > 1e-100 && Double.isFinite(norm);
            norms[axis] = matters ? norm : 1;
            for (int row = 0; matters && row < deviations.length; row++) {
                unit.unsafe_set(row, axis, columns[axis][row] / norm);
            }
        }
        DMatrixRMaj response = pseudoInverse(unit);
        CommonOps_DDRM.divideRows(norms, response);
        CommonOps_DDRM.multCols(response, deviations);
        CommonOps_DDRM.multOuter(response, matrix);
    }

    private DMatrixRMaj pseudoInverse(DMatrixRMaj unit) {
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(true, true, true);
        DMatrixRMaj inverse = new DMatrixRMaj(unit.numCols, unit.numRows);
        if (!svd.decompose(unit)) {
            Arrays.fill(singular, true);
            return inverse;
        }
        DMatrixRMaj directions = svd.getV(null, false);
        double[] reciprocals = new double[singular.length];
        for (int k = 0; k < reciprocals.length; k++) {
            double value = svd.getSingularValues()[k];
            reciprocals[k] = value > SINGULAR ? 1 / value : 0;
            for (int axis = 0; value <= SINGULAR && axis < singular.length; axis++) {
                singular[axis] |= Math.abs(directions.get(axis, k)) > SHARE_OF_NULL_SPACE;
            }
        }
        CommonOps_DDRM.multCols(directions, reciprocals);
        return CommonOps_DDRM.mult(directions, svd.getU(null, true), inverse);
    }
}
