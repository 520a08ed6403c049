package org.lifecurve.table.internal.checks;

import java.util.Arrays;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

/** Each row's yearly rate of mortality, roughly: enough to check data by, and much quicker than a life table. */
public final class CrudeRates {
    private CrudeRates() {}

    /** The rates from the measure that defines the table, with NaN where it gives none. */
    public static double[] of(Rates rates) {
        double[] values = rates.values(rates.measure());
        double[] exposure = rates.measure() == Measure.DEATHS ? rates.values(Measure.EXPOSURE) : values;
        double dying = rates.measure() == Measure.DX ? Arrays.stream(values).sum() : 0;
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            int width = rates.intervals().get(row).width();
            values[row] = switch (rates.measure()) {
                case DEATHS -> exposure[row] > 0 ? value / exposure[row] : Double.NaN;
                case QX -> ofProbability(value, width);
                case LX -> row + 1 < values.length ? ofProbability(1 - values[row + 1] / value, width) : Double.NaN;
                case DX -> ofProbability(value / dying, width);
                default -> value;
            };
            dying -= value;
        }
        return values;
    }

    private static double ofProbability(double q, int width) {
        return width == 0 ? Double.NaN : q / (width * (1 - q / 2));
    }
}
