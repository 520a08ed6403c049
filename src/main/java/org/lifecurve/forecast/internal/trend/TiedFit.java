package org.lifecurve.forecast.internal.trend;

import java.util.Arrays;
import java.util.List;
import org.lifecurve.fit.internal.LevenbergMarquardt;
import org.lifecurve.fit.internal.SumOfSquares;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.rates.AgeRange;

/**
 * Fits a year's parameters as the nearest departure from one anchor curve, so that they cannot jump between minima
 * from year to year, and a change in mortality goes to the levels before the shape.
 *
 * <p>It minimises Σ w·(h/ĥ + ln ĥ) over the hazards h, plus a penalty on the departure. Unlike S², that is unbiased
 * on noisy rates and takes a rate of 0 as it is. Noisy ages have less weight.
 */
public final class TiedFit {
    /** What a departure in shape costs, as a share of what it would cost in lack of fit. */
    private static final double SHAPE_PENALTY = 0.1;

    /** For a law that names no levels, and so has to move by its shape. */
    private static final double SLIGHT_PENALTY = 0.001;

    /** The square of a law's usual relative error: an age loses weight once its noise is larger. */
    private static final double LACK_OF_FIT = 0.01;

    /** A rate of 0 has no deviance, so its cost is counted from this log hazard, which no fit comes near. */
    private static final double NO_HAZARD = -250;

    private static final double DIFFERENCE = 1e-6;

    private final TrendCoordinates coordinates;
    private final AgeRange ages;
    private final double[] noise;
    private final double[] penalties;
    private final double[] leverage;

    public TiedFit(TrendCoordinates coordinates, double[] anchor, List<ObservedYear> tables, AgeRange ages) {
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
    public double[] leverage() {
        return leverage.clone();
    }

    /** The point that fits this table, from the point that the penalty draws it to. */
    public double[] fit(ObservedYear table, double[] expected) {
        return coordinates.of(coordinates.values(coordinates
                .solver(new Year(table, expected), 1)
                .from(expected, LevenbergMarquardt.Effort.FULL)
                .position()));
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

    /** Gamma deviance residuals for the rows, and then a residual for each coordinate's penalty. */
    private final class Year implements SumOfSquares {
        private final ObservedYear table;
        private final double[] expected;
        private final int[] rows;
        private final double[] weights;
        private final double[] byLogHazard;
        private double[] latest;

        Year(ObservedYear table, double[] expected) {
            this.table = table;
            this.expected = expected;
            this.latest = expected;
            this.rows = table.rowsIn(ages);
            this.weights = Arrays.stream(rows)
                    .mapToDouble(row -> 1 / (LACK_OF_FIT + noise[table.ages(row).start()]))
                    .toArray();
            this.byLogHazard = new double[rows.length];
        }

        @Override
        public int size() {
            return rows.length + expected.length;
        }

        @Override
        public double[] residuals(double[] point) {
            latest = point.clone();
            double[] modelled = modelled(point);
            double[] residuals = new double[size()];
            for (int row = 0; row < rows.length; row++) {
                double excess = table.hazard(rows[row]) / modelled[row] - 1;
                double cost = excess > -1 ? excess - Math.log1p(excess) : Math.log(modelled[row]) - NO_HAZARD;
                double deviance = Math.copySign(Math.sqrt(2 * cost), excess);
                residuals[row] = Math.sqrt(weights[row]) * deviance;
                byLogHazard[row] = -Math.sqrt(weights[row]) * (Math.abs(excess) < DIFFERENCE ? 1 : excess / deviance);
            }
            for (int i = 0; i < point.length; i++) {
                residuals[rows.length + i] = Math.sqrt(penalties[i]) * (point[i] - expected[i]);
            }
            return residuals;
        }

        @Override
        public void fillJacobian(double[][] columns) {
            double[][] slopes = slopes(latest);
            for (int i = 0; i < columns.length; i++) {
                double[] slope = slopes[i];
                Arrays.setAll(columns[i], row -> row < rows.length ? byLogHazard[row] * slope[row] : 0);
                columns[i][rows.length + i] = Math.sqrt(penalties[i]);
            }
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
