package org.lifecurve.fit.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** JᵀJ and Jᵀr at one point, and the Cholesky factor of JᵀJ over the axes that are allowed to move. */
public final class NormalEquations {
    // Keeps the factor positive definite in floating point when two columns are parallel.
    private static final double DIAGONAL_MARGIN = 1 + 1e-13;

    private final int axes;
    private final double[][] columns;
    private final double[] products;
    private final double[] gradient;
    private final DMatrixRMaj factor;
    private final CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
    private final boolean[] held;

    public NormalEquations(int axes, int rows) {
        this.axes = axes;
        columns = new double[axes][rows];
        products = new double[axes * axes];
        gradient = new double[axes];
        factor = new DMatrixRMaj(axes, axes);
        held = new boolean[axes];
    }

    // Four running sums, because the JIT compiler may not reorder one and would wait on every addition.
    public static double dot(double[] left, double[] right) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < left.length - 3; i += 4) {
            first += left[i] * right[i];
            second += left[i + 1] * right[i + 1];
            third += left[i + 2] * right[i + 2];
            fourth += left[i + 3] * right[i + 3];
        }
        for (; i < left.length; i++) {
            first += left[i] * right[i];
        }
        return first + second + third + fourth;
    }

    /** Takes the point that the problem last evaluated, and its residuals there, with every axis free. */
    public void assemble(SumOfSquares problem, double[] residuals) {
        problem.fillJacobian(columns);
        for (int i = 0; i < axes; i++) {
            held[i] = false;
            gradient[i] = dot(columns[i], residuals);
            for (int j = 0; j <= i; j++) {
                products[i * axes + j] = dot(columns[i], columns[j]);
            }
        }
    }

    double gradient(int axis) {
        return gradient[axis];
    }

    public void hold(int axis) {
        held[axis] = true;
    }

    boolean isHeld(int axis) {
        return held[axis];
    }

    /** Factors JᵀJ + ridge·I as L·Lᵀ; false if it holds something that is not a number. */
    public boolean factor(double ridge) {
        double trace = 0;
        for (int i = 0; i < axes; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = held[i] || held[j] ? 0 : products[i * axes + j];
                if (i == j) {
                    entry = held[i] ? 1 : entry * DIAGONAL_MARGIN + ridge;
                    trace += entry;
                }
                factor.unsafe_set(i, j, entry);
                factor.unsafe_set(j, i, entry);
            }
        }
        return Double.isFinite(trace) && cholesky.decompose(factor);
    }

    /** Lᵀ, with one more row, of zeros, and with zeros for the held axes. */
    double[][] upperFactor() {
        double[][] upper = new double[axes + 1][axes];
        for (int i = 0; i < axes; i++) {
            for (int j = i; j < axes && !held[i]; j++) {
                upper[i][j] = factor.unsafe_get(j, i);
            }
        }
        return upper;
    }

    /** L⁻¹Jᵀr: the part of the residuals that the free axes can explain, in an orthonormal basis. */
    double[] explained() {
        double[] part = new double[axes];
        for (int axis = 0; axis < axes; axis++) {
            part[axis] = held[axis] ? 0 : gradient[axis];
        }
        TriangularSolver_DDRM.solveL(factor.data, part, axes);
        return part;
    }

    /** L⁻¹Jᵀv: the same for any other vector of rows. */
    public double[] explained(double[] vector) {
        double[] part = new double[axes];
        for (int axis = 0; axis < axes; axis++) {
            part[axis] = held[axis] ? 0 : dot(columns[axis], vector);
        }
        TriangularSolver_DDRM.solveL(factor.data, part, axes);
        return part;
    }

    /** The Gauss-Newton step that removes an explained part. */
    public double[] step(double[] explained) {
        double[] step = new double[axes];
        for (int axis = 0; axis < axes; axis++) {
            step[axis] = -explained[axis];
        }
        TriangularSolver_DDRM.solveTranL(factor.data, step, axes);
        return step;
    }
}
