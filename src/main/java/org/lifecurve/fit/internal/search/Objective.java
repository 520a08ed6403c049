package org.lifecurve.fit.internal.search;

import org.lifecurve.fit.Loss;
import org.lifecurve.fit.internal.SumOfSquares;
import org.lifecurve.fit.internal.sample.Observation;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeRange;

/**
 * A loss as a function of a law's values, on one sample. It reuses its arrays, so it belongs to one thread and
 * describes the values that it last evaluated.
 */
public final class Objective {
    private static final double LEAST_Q = 1e-100;
    private static final double GREATEST_Q = 1 - 1e-15;

    private final Law law;
    private final Loss loss;
    private final Observation[] rows;
    private final int firstAge;
    private final int[] from;
    private final int[] to;
    private final boolean oneRowAnAge;

    private final double[] q;
    private final double[][] jacobian;
    // By age: the derivative of the row's residual by that age's q.
    private final double[] weights;
    private final double[] fitted;
    private final double[] slopes;
    private final double[] residuals;
    private double[] evaluated = {};

    public Objective(Law law, Sample sample) {
        AgeRange ages = sample.ages();
        this.law = law;
        loss = sample.loss();
        rows = sample.rows().toArray(new Observation[0]);
        firstAge = ages.first();
        from = new int[rows.length];
        to = new int[rows.length];
        for (int row = 0; row < rows.length; row++) {
            from[row] = rows[row].interval().start() - firstAge;
            to[row] = rows[row].interval().end() - firstAge;
        }
        q = new double[ages.last() - firstAge + 1];
        oneRowAnAge = q.length == rows.length;
        jacobian = new double[law.parameters().size()][q.length];
        weights = new double[q.length];
        fitted = new double[rows.length];
        slopes = new double[rows.length];
        residuals = new double[rows.length];
    }

    public int size() {
        return rows.length;
    }

    /** The loss at these values: infinite where the law gives no number. */
    public double evaluate(double[] values) {
        evaluated = values;
        law.differentiate(values, firstAge, q, jacobian);
        double sum = 0;
        for (int row = 0; row < rows.length; row++) {
            fitted[row] = loss == Loss.POISSON ? deathRate(from[row], to[row]) : probability(from[row], to[row]);
            residuals[row] = rows[row].residual(loss, fitted[row]);
            slopes[row] = rows[row].slope(loss, fitted[row], residuals[row]);
            for (int age = from[row]; age < to[row]; age++) {
                weights[age] *= slopes[row];
            }
            sum += residuals[row] * residuals[row];
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    /** The loss as a function of the position in a box. */
    SumOfSquares along(SearchBounds box) {
        return new SumOfSquares() {
            @Override
            public int size() {
                return rows.length;
            }

            @Override
            public double[] residuals(double[] position) {
                evaluate(box.values(position));
                return residuals;
            }

            @Override
            public void fillJacobian(double[][] columns) {
                fillColumns(box, evaluated, columns);
            }
        };
    }

    /** The residuals, in an array that the next evaluation overwrites. */
    public double[] residuals() {
        return residuals;
    }

    /** The law's probability of dying in a row, or under the Poisson loss its death rate. */
    public double fitted(int row) {
        return fitted[row];
    }

    /** The derivative of a row's residual by its fitted value. */
    public double slope(int row) {
        return slopes[row];
    }

    /** Fills {@code columns[axis][row]} with the residuals' derivatives along the axes of a box. */
    public void fillColumns(SearchBounds box, double[] values, double[][] columns) {
        for (int axis = 0; axis < columns.length; axis++) {
            fillColumn(jacobian[box.parameter(axis)], 0, box.stretch(axis, values), columns[axis]);
        }
    }

    /** The residuals' derivatives by one parameter's value. */
    void fillDerivative(int parameter, double[] column) {
        fillColumn(jacobian[parameter], 0, 1, column);
    }

    /** The residuals' response to a change in q, given for every age from 0. */
    void fillResponse(double[] changeByAge, double[] column) {
        fillColumn(changeByAge, firstAge, 1, column);
    }

    private void fillColumn(double[] change, int offset, double factor, double[] column) {
        if (oneRowAnAge) {
            for (int row = 0; row < column.length; row++) {
                column[row] = change[offset + row] * weights[row] * factor;
            }
            return;
        }
        for (int row = 0; row < column.length; row++) {
            double sum = 0;
            for (int age = from[row]; age < to[row]; age++) {
                sum += change[offset + age] * weights[age];
            }
            column[row] = sum * factor;
        }
    }

    // 1 − Π(1 − q) over the ages, leaving its derivative by each q in weights.
    private double probability(int first, int end) {
        if (end - first == 1) {
            weights[first] = 1;
            return qAt(first);
        }
        double dead = 0;
        for (int age = first; age < end; age++) {
            dead += (1 - dead) * qAt(age);
        }
        for (int age = first; age < end; age++) {
            weights[age] = (1 - dead) / (1 - qAt(age));
        }
        return Math.min(dead, GREATEST_Q);
    }

    // Deaths over years lived, which for a single age is the integral of the force. Leaves derivatives in weights.
    private double deathRate(int first, int end) {
        if (end - first == 1) {
            weights[first] = 1 / (1 - qAt(first));
            return -Observation.logOnePlus(-qAt(first));
        }
        double dead = probability(first, end);
        double lived = 0;
        double alive = 1;
        for (int age = first; age < end; age++) {
            lived += alive * yearLived(qAt(age));
            alive *= 1 - qAt(age);
        }
        double later = lived;
        alive = 1;
        for (int age = first; age < end; age++) {
            double dying = qAt(age);
            double year = yearLived(dying);
            later -= alive * year;
            double yearSlope = dying < 1e-6 ? -0.5 : year * (1 - year / (1 - dying)) / dying;
            double livedSlope = alive * yearSlope - later / (1 - dying);
            weights[age] = (weights[age] - dead / lived * livedSlope) / lived;
            alive *= 1 - dying;
        }
        return dead / lived;
    }

    // The part of a year lived by those who start it, under a constant force.
    private static double yearLived(double dying) {
        return dying / -Observation.logOnePlus(-dying);
    }

    private double qAt(int age) {
        double value = q[age];
        return value < LEAST_Q ? LEAST_Q : value > GREATEST_Q ? GREATEST_Q : value;
    }
}
