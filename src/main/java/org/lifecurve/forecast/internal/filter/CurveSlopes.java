package org.lifecurve.forecast.internal.filter;

import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.law.Law;

/** A curve's ln q at each age to {@link #LAST_AGE}, and its derivatives by each coordinate. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CurveSlopes(int firstAge, double[] logRates, double[][] byCoordinate) {
    /** The last age at which a curve is steered. Past it the law's own shape decides. */
    static final int LAST_AGE = 110;

    private static final double DIFFERENCE = 1e-6;

    /** Both arrays are indexed by age, and hold 0 below the first. A fixed parameter has no slope. */
    static CurveSlopes at(TrendCoordinates coordinates, double[] point, int firstAge) {
        Law law = coordinates.law();
        double[] q = new double[LAST_AGE + 1 - firstAge];
        double[][] byValue = new double[point.length][q.length];
        law.differentiate(coordinates.values(point), firstAge, q, byValue);
        double[] logRates = new double[LAST_AGE + 1];
        for (int row = 0; row < q.length; row++) {
            logRates[firstAge + row] = log(q[row]);
        }
        double[] here = law.fromCoordinates(point);
        double[][] slopes = new double[point.length][logRates.length];
        for (int i = 0; i < point.length; i++) {
            double[] near = point.clone();
            near[i] += DIFFERENCE;
            double[] there = law.fromCoordinates(near);
            for (int j = 0; j < point.length; j++) {
                double rate = (there[j] - here[j]) / DIFFERENCE;
                if (rate == 0 || coordinates.isFixed(j)) {
                    continue;
                }
                for (int row = 0; row < q.length; row++) {
                    double slope = rate * byValue[j][row] / q[row];
                    slopes[i][firstAge + row] += Double.isFinite(slope) ? slope : 0;
                }
            }
        }
        return new CurveSlopes(firstAge, logRates, slopes);
    }

    /** How much an age counts when a curve cannot follow them all: most where most people die, and little past the data. */
    static double weight(int age) {
        return age > 100 ? 0.3 : age == 0 || age >= 55 ? 4 : 1;
    }

    /** The weighted sum over the ages of a coordinate's slope times these values. */
    double product(int coordinate, double[] byAge) {
        double sum = 0;
        for (int age = firstAge; age < logRates.length; age++) {
            sum += weight(age) * byCoordinate[coordinate][age] * byAge[age];
        }
        return sum;
    }

    /** The move of a level that gives its term this change in ln q, on average over the term's own ages. */
    double moveOfLevel(int coordinate, double[] change) {
        double sum = 0;
        double total = 0;
        for (int age = firstAge; age < logRates.length; age++) {
            double slope = byCoordinate[coordinate][age];
            sum += slope * change[age];
            total += slope;
        }
        return total > 0 ? sum / total : 0;
    }

    /** Finite even where a law gives no deaths. */
    static double log(double q) {
        return Math.log(Math.max(1e-12, q));
    }
}
