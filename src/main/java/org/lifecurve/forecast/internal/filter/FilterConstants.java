package org.lifecurve.forecast.internal.filter;

import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.lifecurve.rates.internal.AgeBands;

/**
 * What the filter could not take from theory. {@code benchmarks/run Forecast constants} chooses among such sets with each country left out in turn.
 *
 * @param step the standard deviation of a lasting yearly step in log mortality, at 55 to 84
 * @param change that of a yearly change in its pace
 * @param luck that of what one year adds and the next takes back, as a hard winter does
 * @param persistence the share of a departure from the standard pace that is kept from one year to the next
 * @param memory the years in which a step's weight in the standard decline falls by a factor of e, from age 55
 * @param leaders the share of the atlas's countries, those with the lowest mortality, that set the standard
 */
public record FilterConstants(
        double step, double change, double luck, double persistence, double memory, double leaders) {
    public static final FilterConstants CHOSEN = new FilterConstants(0.0113, 0.006, 0.014, 0.85, 35, 0.4);

    /** The standard deviation of the pandemic's excess in 2020. */
    private static final double SHOCK = 0.13;

    private static final double[] WANDERING = {2.4, 2.4, 2.4, 1.1, 1, 1, 0.6};
    private static final double[] LUCKY = {1, 1, 1, 0.7, 0.7, 1.2, 2};
    private static final double[] SHOCKED = {0.3, 0.3, 1, 1, 1, 1, 1};

    /** A band whose pace wanders more forgets sooner: the young's fall under antibiotics said little of the decades after. */
    double memory(int band) {
        return memory / Math.max(1, WANDERING[band]);
    }

    DMatrixRMaj steps(int sexes, double[] unrest) {
        return covariance(sexes, step, MathArrays.ebeMultiply(WANDERING, unrest), 2.8, 0.5);
    }

    DMatrixRMaj changes(int sexes, double[] unrest) {
        return covariance(sexes, change, MathArrays.ebeMultiply(WANDERING, unrest), 2.8, 0.5);
    }

    DMatrixRMaj luck(int sexes, double[] unrest) {
        return covariance(sexes, luck, MathArrays.ebeMultiply(LUCKY, unrest), 6, 0.9);
    }

    DMatrixRMaj shocks(int sexes) {
        return covariance(sexes, SHOCK, SHOCKED, 4, 0.9);
    }

    /** Among the bands of each sex in turn. Bands that are {@code reach} apart have a correlation of 1/e. */
    private static DMatrixRMaj covariance(int sexes, double size, double[] byBand, double reach, double betweenSexes) {
        int bands = AgeBands.COUNT;
        DMatrixRMaj covariance = new DMatrixRMaj(sexes * bands, sexes * bands);
        for (int i = 0; i < covariance.numRows; i++) {
            for (int j = 0; j < covariance.numCols; j++) {
                double correlation = Math.exp(-Math.abs(i % bands - j % bands) / reach)
                        * (i / bands == j / bands ? 1 : betweenSexes);
                covariance.set(i, j, size * size * byBand[i % bands] * byBand[j % bands] * correlation);
            }
        }
        return covariance;
    }
}
