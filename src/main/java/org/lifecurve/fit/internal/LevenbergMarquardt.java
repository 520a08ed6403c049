package org.lifecurve.fit.internal;

import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem.Evaluation;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.AbstractOptimizationProblem;
import org.apache.commons.math3.optim.ConvergenceChecker;

/**
 * Levenberg-Marquardt from one start to the nearest minimum of a sum of squares inside a box. It belongs to one thread.
 *
 * <p>The optimiser never sees the n residuals. It gets p + 1 that have the same sum of squares, gradient and JᵀJ, from
 * the Cholesky factor, which spares it a tall QR decomposition at each step. It has no bounds of its own, so a step is
 * cut at the box, and an axis that presses on a bound is held there until it pulls away.
 */
public final class LevenbergMarquardt {
    /**
     * How far a descent goes.
     *
     * @param tolerance it has converged when a step gains, and was expected to gain, less than this part of the loss
     * @param ridge the part of the loss added to the diagonal of JᵀJ, which stops a parameter that hardly matters from
     *     leaping across the box and moves no minimum
     * @param evaluations the most evaluations of the loss
     */
    public record Effort(double tolerance, double ridge, int evaluations) {
        public static final Effort ROUGH = new Effort(1e-5, 1e-3, 100);
        public static final Effort CLOSE = new Effort(1e-7, 1e-6, 1000);
        public static final Effort FULL = new Effort(1e-12, 1e-8, 3000);
    }

    /** Lets a search give up a descent that can no longer matter. */
    public interface Pruning {
        Pruning NONE = (position, loss, promise) -> false;

        /** Whether to stop at this point, from which the linear model promises to lower the loss to {@code promise}. */
        boolean abandons(double[] position, double loss, double promise);
    }

    /** The lowest point that a descent met, its sum of squares, and whether it is a minimum. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record End(double[] position, double loss, boolean converged) {}

    private static final double EXACT = 1e-26;

    private final SumOfSquares problem;
    private final double[] lower;
    private final double[] upper;
    private final int axes;
    private final NormalEquations equations;

    /** A solver within these bounds, which may be infinite. The axes should be of like scale, such as logarithms. */
    public LevenbergMarquardt(SumOfSquares problem, double[] lower, double[] upper) {
        this.problem = problem;
        this.lower = lower.clone();
        this.upper = upper.clone();
        axes = lower.length;
        equations = new NormalEquations(axes, problem.size());
    }

    /** Descends from the point of the box that is nearest to the start. */
    public End from(double[] start, Effort effort) {
        return from(start, effort, Pruning.NONE);
    }

    /** The same, unless it is abandoned on the way. */
    public End from(double[] start, Effort effort, Pruning pruning) {
        Run run = new Run(clamped(start.clone()), effort, pruning);
        boolean converged = run.optimise();
        return new End(run.best.position, run.best.loss, converged);
    }

    private double[] clamped(double[] position) {
        for (int axis = 0; axis < axes; axis++) {
            position[axis] = Math.max(lower[axis], Math.min(upper[axis], position[axis]));
        }
        return position;
    }

    // Whether a move in this direction would leave the box at once.
    private boolean blocks(int axis, double position, double direction) {
        return direction < 0 ? position <= lower[axis] : position >= upper[axis];
    }

    private final class Run extends AbstractOptimizationProblem<Evaluation> implements LeastSquaresProblem {
        private final Effort effort;
        private final Pruning pruning;
        private final Point origin;
        private Point best;
        private double acceptedLoss = Double.POSITIVE_INFINITY;
        private int evaluations;
        private boolean stopped;

        Run(double[] start, Effort effort, Pruning pruning) {
            super(effort.evaluations(), Integer.MAX_VALUE, null);
            this.effort = effort;
            this.pruning = pruning;
            origin = pointAt(start, effort, Double.POSITIVE_INFINITY);
            best = origin;
        }

        boolean optimise() {
            if (axes == 0 || origin.loss <= EXACT || !origin.isLinearised()) {
                return axes == 0 || origin.loss <= EXACT;
            }
            try {
                new LevenbergMarquardtOptimizer(1, effort.tolerance(), 1e-14, 1e-14, Double.MIN_NORMAL).optimize(this);
                return !stopped;
            } catch (MathIllegalStateException e) {
                // Either the evaluations ran out, or no step is small enough to gain within rounding error.
                return evaluations < effort.evaluations();
            }
        }

        @Override
        public Evaluation evaluate(RealVector position) {
            if (evaluations++ == 0) {
                acceptedLoss = origin.loss;
                return origin;
            }
            Point point = pointAt(clamped(position.toArray()), effort, acceptedLoss);
            if (point.loss < best.loss) {
                best = point;
            }
            return point;
        }

        boolean stopsAt(Point accepted) {
            acceptedLoss = accepted.loss;
            stopped = pruning.abandons(accepted.position, accepted.loss, accepted.promise);
            return stopped || accepted.loss <= EXACT;
        }

        @Override
        public ConvergenceChecker<Evaluation> getConvergenceChecker() {
            return (iteration, before, now) -> stopsAt((Point) now);
        }

        @Override
        public RealVector getStart() {
            return origin.getPoint();
        }

        @Override
        public int getObservationSize() {
            return axes + 1;
        }

        @Override
        public int getParameterSize() {
            return axes;
        }
    }

    // A point no better than the last one will be rejected, so it needs no linear model.
    private Point pointAt(double[] position, Effort effort, double lossToBeat) {
        double[] residuals = problem.residuals(position);
        double loss = 0;
        for (double residual : residuals) {
            loss += residual * residual;
        }
        loss = Double.isNaN(loss) ? Double.POSITIVE_INFINITY : loss;
        if (loss < lossToBeat) {
            equations.assemble(problem, residuals);
            if (factorWithinBounds(position, effort.ridge() * loss + Double.MIN_NORMAL)) {
                return new Point(position, loss, equations.explained(), equations.upperFactor());
            }
            loss = Double.POSITIVE_INFINITY;
        }
        return new Point(position, loss, new double[position.length], new double[0][]);
    }

    // Holds the axes whose gradient presses on a bound, then one by one those whose step would cross it.
    private boolean factorWithinBounds(double[] position, double ridge) {
        boolean touches = false;
        for (int axis = 0; axis < position.length; axis++) {
            if (blocks(axis, position[axis], -equations.gradient(axis))) {
                equations.hold(axis);
            } else {
                touches |= blocks(axis, position[axis], equations.gradient(axis));
            }
        }
        while (equations.factor(ridge)) {
            if (!touches || !holdOneThatCrosses(position)) {
                return true;
            }
        }
        return false;
    }

    private boolean holdOneThatCrosses(double[] position) {
        double[] step = equations.step(equations.explained());
        for (int axis = 0; axis < position.length; axis++) {
            if (!equations.isHeld(axis) && blocks(axis, position[axis], step[axis])) {
                equations.hold(axis);
                return true;
            }
        }
        return false;
    }

    private static final class Point implements Evaluation {
        private final double[] position;
        private final double loss;
        private final double promise;
        private final double[] residuals;
        private final double[][] jacobian;

        Point(double[] position, double loss, double[] explained, double[][] jacobian) {

            this.position = position;
            this.loss = loss;
            this.jacobian = jacobian;
            promise = Math.max(0, loss - NormalEquations.dot(explained, explained));
            residuals = new double[position.length + 1];
            for (int axis = 0; axis < position.length; axis++) {
                residuals[axis] = -explained[axis];
            }
            residuals[position.length] = Math.sqrt(promise);
        }

        boolean isLinearised() {
            return jacobian.length > 0;
        }

        @Override
        public double getCost() {
            return Math.sqrt(loss);
        }

        @Override
        public RealMatrix getJacobian() {
            return new Array2DRowRealMatrix(jacobian, false);
        }

        @Override
        public RealVector getResiduals() {
            return new ArrayRealVector(residuals, false);
        }

        @Override
        public RealVector getPoint() {
            return new ArrayRealVector(position, false);
        }

        @Override
        public double getRMS() {
            return Math.sqrt(loss / residuals.length);
        }

        @Override
        public RealMatrix getCovariances(double threshold) {
            throw new UnsupportedOperationException("the optimiser never asks");
        }

        @Override
        public RealVector getSigma(double threshold) {
            throw new UnsupportedOperationException("the optimiser never asks");
        }
    }
}
