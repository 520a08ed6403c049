package org.lifecurve.rates.internal;

import java.util.Arrays;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;

/** What follows from counting deaths and exposures in money. */
public final class Amounts {
    private Amounts() {}
    /** Why amounts alone give no measure of chance, and so this result. */
    public static Note noVariance(String result) {
        return Note.warning(
                "amounts-without-variance",
                "the deaths are amounts, not lives, and nothing tells how far chance moves them, so " + result
                        + ". Give the member records, or add a column squared_exposure, the sum of each amount squared times its years exposed, or the deaths and exposure by lives.");
    }

    /** The exposure by lives whose rates would be as precise as the table's; NaN where that is not known. */
    public static double[] equivalentExposure(Rates rates) {
        double[] exposure = rates.values(Measure.EXPOSURE);
        double[] ratios = rates.varianceRatios();
        Arrays.setAll(exposure, row -> exposure[row] == 0 ? 0 : exposure[row] / ratios[row]);
        return exposure;
    }

    /** Σ w²t in each row, for amounts w exposed for times t; NaN where it is not known. */
    public static double[] squaredExposure(Rates rates) {
        double[] exposure = rates.values(Measure.EXPOSURE);
        double[] ratios = rates.varianceRatios();
        Arrays.setAll(exposure, row -> exposure[row] == 0 ? 0 : exposure[row] * ratios[row]);
        return exposure;
    }
}
