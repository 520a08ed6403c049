package org.lifecurve.fit.internal.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.lifecurve.fit.internal.BlockTridiagonal;
import org.lifecurve.fit.internal.NormalEquations;
import org.lifecurve.fit.internal.search.Objective;
import org.lifecurve.fit.internal.search.SearchBounds;

/**
 * The years of a history, each tied to the next: the sum of their losses, each over its dispersion, and of the cost of
 * the moves between them. It descends by Levenberg-Marquardt in time proportional to the years, on one thread.
 */
final class LinkedYears {
    private static final double FIRST_DAMPING = 1e-2;
    private static final double LEAST_DAMPING = 1e-6;
    private static final double MOST_DAMPING = 1e12;
    // Keeps the matrix positive definite where no year determines a parameter, and leaves that one a vast error.
    private static final double RIDGE = 1e-8;

    /** A year's loss at a position, with half its gradient and JᵀJ. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Point(double[] position, double loss, DMatrixRMaj gradient, DMatrixRMaj products) {}

    private final SearchBounds box;
    private final List<Objective> objectives;
    private final int[] years;
    private final DMatrixRMaj stiffness;
    private final double[] lowest;
    private final double[] highest;
    private final double[] dispersions;
    private Point[] points;

    LinkedYears(SearchBounds box, List<Objective> objectives, int[] years, DMatrixRMaj stiffness) {
        this.box = box;
        this.objectives = objectives;
        this.years = years;
        this.stiffness = stiffness;
        lowest = box.lowest();
        highest = box.highest();
        dispersions = new double[years.length];
        points = new Point[years.length];
    }

    void place(int year, double[] position) {
        points[year] = pointAt(year, position);
    }

    void setDispersion(int year, double dispersion) {
        dispersions[year] = dispersion;
    }

    double[] position(int year) {
        return points[year].position();
    }

    double loss(int year) {
        return points[year].loss();
    }

    /** What a year's loss would fall to if these axes were free of the other years, by its linear model. */
    double lossWithFree(int year, int[] axes) {
        Point point = points[year];
        if (axes.length == 0) {
            return point.loss();
        }
        DMatrixRMaj gradient = CommonOps_DDRM.extract(point.gradient(), axes, axes.length, new int[1], 1, null);
        DMatrixRMaj products = CommonOps_DDRM.extract(point.products(), axes, axes.length, axes, axes.length, null);
        for (int axis = 0; axis < axes.length; axis++) {
            products.add(axis, axis, RIDGE * (point.loss() + products.get(axis, axis)));
        }
        double gain = CommonOps_DDRM.invertSPD(products, products)
                ? VectorVectorMult_DDRM.innerProdA(gradient, products, gradient)
                : 0;
        return gain > 0 ? Math.max(0, point.loss() - gain) : point.loss();
    }

    /** The cost of all the moves between years. */
    double roughness() {
        return roughness(points, 0, years.length);
    }

    /**
     * Moves the years from {@code first} up to {@code end} downhill. A neighbour that has been placed stays, and pulls.
     *
     * @param tolerance the gain for each year below which a step counts as the last
     * @return whether it reached a minimum
     */
    boolean descend(int first, int end, double tolerance, int mostSteps) {
        double cost = cost(points, first, end);
        double damping = FIRST_DAMPING;
        for (int step = 0; step < mostSteps && damping < MOST_DAMPING; step++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            Point[] trial = stepped(first, end, damping);
            double gain = cost - cost(trial, first, end);
            if (gain >= 0) {
                points = trial;
                cost -= gain;
                if (gain < tolerance * (end - first)) {
                    return true;
                }
                damping = Math.max(LEAST_DAMPING, damping / 4);
            } else {
                damping = Math.max(1, damping * 8);
            }
        }
        return damping >= MOST_DAMPING && Double.isFinite(cost);
    }

    /** The covariance of each year's position, given all the years; empty if it cannot be found. */
    Optional<List<DMatrixRMaj>> covariances() {
        return factor(0, years.length, RIDGE, new boolean[years.length][box.axes()])
                .map(BlockTridiagonal::inverseDiagonal);
    }

    private Point[] stepped(int first, int end, double damping) {
        List<DMatrixRMaj> gradients =
                IntStream.range(first, end).mapToObj(this::gradient).toList();
        boolean[][] held = new boolean[end - first][box.axes()];
        hold(first, gradients, gradients, held);
        Point[] trial = points.clone();
        Optional<List<DMatrixRMaj>> steps = factor(first, end, damping, held).map(matrix -> matrix.solve(gradients));
        if (steps.isPresent() && hold(first, steps.get(), gradients, held)) {
            steps = factor(first, end, damping, held).map(matrix -> matrix.solve(gradients));
        }
        for (int year = first; year < end; year++) {
            double[] position = position(year).clone();
            for (int axis = 0; axis < position.length; axis++) {
                double step = steps.isPresent() ? steps.get().get(year - first).get(axis) : Double.NaN;
                position[axis] = Math.max(lowest[axis], Math.min(highest[axis], position[axis] - step));
            }
            trial[year] = pointAt(year, position);
        }
        return trial;
    }

    // Holds each axis that is on a bound and would cross it by going against the direction. True if there was any.
    private boolean hold(int first, List<DMatrixRMaj> uphill, List<DMatrixRMaj> gradients, boolean[][] held) {
        boolean any = false;
        for (int i = 0; i < held.length; i++) {
            double[] position = position(first + i);
            for (int axis = 0; axis < position.length; axis++) {
                double direction = uphill.get(i).get(axis);
                if ((direction > 0 && position[axis] <= lowest[axis])
                        || (direction < 0 && position[axis] >= highest[axis])) {
                    held[i][axis] = true;
                    gradients.get(i).set(axis, 0);
                    any = true;
                }
            }
        }
        return any;
    }

    private Optional<BlockTridiagonal> factor(int first, int end, double damping, boolean[][] held) {
        List<DMatrixRMaj> diagonal = new ArrayList<>();
        List<DMatrixRMaj> beside = new ArrayList<>();
        for (int year = first; year < end; year++) {
            DMatrixRMaj block = new DMatrixRMaj(box.axes(), box.axes());
            double ties = tie(year, year - 1) + tie(year, year + 1);
            CommonOps_DDRM.add(1 / dispersions[year], points[year].products(), ties, stiffness, block);
            boolean[] own = held[year - first];
            clear(block, own, own);
            for (int axis = 0; axis < own.length; axis++) {
                block.add(axis, axis, own[axis] ? 1 : damping + 1e-12 * block.get(axis, axis));
            }
            diagonal.add(block);
            if (year + 1 < end) {
                DMatrixRMaj link = stiffness.copy();
                CommonOps_DDRM.scale(-tie(year, year + 1), link);
                clear(link, own, held[year + 1 - first]);
                beside.add(link);
            }
        }
        return BlockTridiagonal.factor(diagonal, beside);
    }

    private static void clear(DMatrixRMaj block, boolean[] rows, boolean[] columns) {
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                if (rows[row] || columns[column]) {
                    block.unsafe_set(row, column, 0);
                }
            }
        }
    }

    private DMatrixRMaj gradient(int year) {
        DMatrixRMaj gradient = points[year].gradient().copy();
        CommonOps_DDRM.divide(gradient, dispersions[year]);
        for (int other = year - 1; other <= year + 1; other += 2) {
            if (tie(year, other) > 0) {
                CommonOps_DDRM.multAdd(tie(year, other), stiffness, move(points[other], points[year]), gradient);
            }
        }
        return gradient;
    }

    // A random walk's variance grows with time, so tables ten years apart are tied a tenth as tightly.
    private double tie(int year, int other) {
        return other < 0 || other >= years.length || points[other] == null
                ? 0
                : 1.0 / Math.abs(years[other] - years[year]);
    }

    private double cost(Point[] at, int first, int end) {
        return roughness(at, first, end)
                + IntStream.range(first, end)
                        .mapToDouble(year -> at[year].loss() / dispersions[year])
                        .sum();
    }

    private double roughness(Point[] at, int first, int end) {
        double sum = 0;
        for (int year = Math.max(1, first); year <= Math.min(end, years.length - 1); year++) {
            if (at[year - 1] != null && at[year] != null) {
                DMatrixRMaj move = move(at[year - 1], at[year]);
                sum += tie(year, year - 1) * VectorVectorMult_DDRM.innerProdA(move, stiffness, move);
            }
        }
        return sum;
    }

    private static DMatrixRMaj move(Point from, Point to) {
        DMatrixRMaj move = new DMatrixRMaj(from.position().length, 1);
        Arrays.setAll(move.data, axis -> to.position()[axis] - from.position()[axis]);
        return move;
    }

    private Point pointAt(int year, double[] position) {
        Objective objective = objectives.get(year);
        double[] values = box.values(position);
        double loss = objective.evaluate(values);
        double[][] columns = new double[box.axes()][objective.size()];
        objective.fillColumns(box, values, columns);
        DMatrixRMaj gradient = new DMatrixRMaj(columns.length, 1);
        DMatrixRMaj products = new DMatrixRMaj(columns.length, columns.length);
        for (int i = 0; i < columns.length; i++) {
            gradient.set(i, NormalEquations.dot(columns[i], objective.residuals()));
            for (int j = 0; j <= i; j++) {
                products.unsafe_set(i, j, NormalEquations.dot(columns[i], columns[j]));
                products.unsafe_set(j, i, products.unsafe_get(i, j));
            }
        }
        return new Point(position, loss, gradient, products);
    }
}
