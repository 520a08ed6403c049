package org.lifecurve.forecast;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lifecurve.rates.AgeRange;

/**
 * Fits a year's parameters as the nearest departure from one anchor curve, so that they cannot jump between minima
 * from year to year, and a change in mortality goes to the levels before the shape.
 *
 * <p>It minimises Σ w·(h/ĥ + ln ĥ) over the hazards h, plus a penalty on the departure. Unlike S², that is unbiased
 * on noisy rates and takes a rate of 0 as it is. Noisy ages have less weight.
 */
final class TiedFit {
    /** What a departure in shape costs, as a share of what it would cost in lack of fit. */
    private static final double SHAPE_PENALTY = 0.1;

    /** For a law that names no levels, and so has to move by its shape. */
    private static final double SLIGHT_PENALTY = 0.001;

    /** The square of a law's usual relative error: an age loses weight once its noise is larger. */
    private static final double LACK_OF_FIT = 0.01;

    private static final double LONGEST_STEP = 0.5;
    private static final double SETTLED = 1e-5;
    private static final int MOST_STEPS = 40;
    private static final double DIFFERENCE = 1e-6;

    private final Coordinates coordinates;
    private final AgeRange ages;
    private final double[] noise;
    private final double[] penalties;
    private final double[] leverage;

    TiedFit(Coordinates coordinates, double[] anchor, List<ObservedYear> tables, AgeRange ages) {
        this.coordinates = coordinates;
        this.ages = ages;
        this.noise = noiseByAge(tables, ages);
        this.penalties = new double[anchor.length];
        this.leverage = new double[anchor.length];
        Year last = new Year(tables.get(tables.size() - 1), anchor);
        double[][] slopes = last.slopes(anchor);
        double meanNoise =
                Arrays.stream(noise, ages.first(), ages.last() + 1).average().orElse(0);
        for (int i = 0; i < anchor.length; i++) {
            double information = last.product(slopes[i], slopes[i]);
            double share = !coordinates.hasLevels() ? SLIGHT_PENALTY : coordinates.isLevel(i) ? 0 : SHAPE_PENALTY;
            // The noise keeps a term from vanishing in a year in which nobody died at its ages.
            penalties[i] = share * information + meanNoise + SLIGHT_PENALTY;
            leverage[i] = Arrays.stream(slopes[i]).map(Math::abs).max().orElse(0);
        }
    }

    /** The largest change in log mortality, at any age, for a unit change in each coordinate. */
    double[] leverage() {
        return leverage.clone();
    }

    /** The point that fits this table, by Fisher scoring from the point that the penalty draws it to. */
    double[] fit(ObservedYear table, double[] expected) {
        Year year = new Year(table, expected);
        double[] point = expected;
        for (int count = 0; count < MOST_STEPS; count++) {
            double[][] slopes = year.slopes(point);
            double[] step = year.step(point, slopes);
            double length = largestChange(slopes, step);
            double cost = year.cost(point);
            double share = Math.min(1, LONGEST_STEP / length);
            while (share * length > SETTLED && !(year.cost(moved(point, step, share)) < cost)) {
                share /= 2;
            }
            if (!(share * length > SETTLED)) {
                break;
            }
            point = moved(point, step, share);
        }
        return point;
    }

    private static double largestChange(double[][] slopes, double[] step) {
        double largest = 0;
        for (int row = 0; row < slopes[0].length; row++) {
            double change = 0;
            for (int i = 0; i < step.length; i++) {
                change += slopes[i][row] * step[i];
            }
            largest = Math.max(largest, Math.abs(change));
        }
        return largest;
    }

    private double[] moved(double[] point, double[] step, double share) {
        double[] next = new double[point.length];
        Arrays.setAll(next, i -> point[i] + share * step[i]);
        return coordinates.of(coordinates.values(next));
    }

    /** The relative variance at each age, from its changes between tables beyond those that all ages share. */
    private static double[] noiseByAge(List<ObservedYear> tables, AgeRange ages) {
        List<double[]> hazards =
                tables.stream().map(table -> table.hazardsByAge(ages)).toList();
        double[] noise = new double[ages.last() + 1];
        for (int t = 1; t < hazards.size(); t++) {
            double[] before = hazards.get(t - 1);
            double[] after = hazards.get(t);
            double[] change = new double[noise.length];
            Arrays.setAll(change, age -> 2 * (after[age] - before[age]) / (after[age] + before[age]));
            double shared =
                    Arrays.stream(change).filter(Double::isFinite).average().orElse(0);
            for (int age = 0; age < noise.length; age++) {
                double own = before[age] + after[age] == 0 ? 2 : change[age] - shared;
                noise[age] += Double.isNaN(own) ? 0 : own * own / (2 * (hazards.size() - 1));
            }
        }
        return noise;
    }

    private final class Year {
        private final ObservedYear table;
        private final double[] expected;
        private final int[] rows;
        private final double[] observed;
        private final double[] weights;

        Year(ObservedYear table, double[] expected) {
            this.table = table;
            this.expected = expected;
            this.rows = table.rowsIn(ages);
            this.observed = Arrays.stream(rows).mapToDouble(table::hazard).toArray();
            this.weights = Arrays.stream(rows)
                    .mapToDouble(row -> 1 / (LACK_OF_FIT + noise[table.ages(row).start()]))
                    .toArray();
        }

        double cost(double[] point) {
            double[] modelled = modelled(point);
            double cost = 0;
            for (int row = 0; row < rows.length; row++) {
                cost += weights[row] * (observed[row] / modelled[row] + Math.log(modelled[row]));
            }
            for (int i = 0; i < point.length; i++) {
                cost += penalties[i] * Math.pow(point[i] - expected[i], 2) / 2;
            }
            return cost;
        }

        double[] step(double[] point, double[][] slopes) {
            double[] modelled = modelled(point);
            double[] excess = new double[rows.length];
            Arrays.setAll(excess, row -> observed[row] / modelled[row] - 1);
            DMatrixRMaj information = CommonOps_DDRM.diag(penalties);
            DMatrixRMaj score = new DMatrixRMaj(point.length, 1);
            for (int i = 0; i < point.length; i++) {
                score.set(i, product(slopes[i], excess) - penalties[i] * (point[i] - expected[i]));
                for (int j = 0; j < point.length; j++) {
                    information.add(i, j, product(slopes[i], slopes[j]));
                }
            }
            DMatrixRMaj step = new DMatrixRMaj(point.length, 1);
            return CommonOps_DDRM.solve(information, score, step) ? step.getData() : new double[point.length];
        }

        /** The derivatives of ln ĥ, by coordinate and row; 0 where a bound stops the coordinate. */
        double[][] slopes(double[] point) {
            double[] here = modelled(point);
            double[][] slopes = new double[point.length][rows.length];
            for (int i = 0; i < point.length; i++) {
                double[] near = point.clone();
                near[i] += DIFFERENCE;
                double[] there = modelled(near);
                Arrays.setAll(slopes[i], row -> (there[row] / here[row] - 1) / DIFFERENCE);
            }
            return slopes;
        }

        double product(double[] one, double[] other) {
            double sum = 0;
            for (int row = 0; row < rows.length; row++) {
                sum += weights[row] * one[row] * other[row];
            }
            return sum;
        }

        private double[] modelled(double[] point) {
            double[] hazards = coordinates.hazards(coordinates.values(point), ages.first(), ages.last() + 1);
            double[] modelled = new double[rows.length];
            Arrays.setAll(modelled, i -> Math.max(1e-100, Math.min(1e3, table.modelled(rows[i], hazards))));
            return modelled;
        }
    }
}
