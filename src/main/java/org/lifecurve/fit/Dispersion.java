package org.lifecurve.fit;

import java.util.OptionalDouble;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.law.Curve;

/**
 * The factor by which the deaths stray from a curve by more than chance, through lack of fit or because one life holds several policies.
 *
 * @param given the factor, or NaN to estimate it from each fit
 * @param inTests whether the tests and rankings allow for it, as the errors always do
 */
record Dispersion(double given, boolean inTests) {
    static final Dispersion USUAL = new Dispersion(Double.NaN, false);
    static final Dispersion ESTIMATED = new Dispersion(Double.NaN, true);

    boolean isEstimated() {
        return Double.isNaN(given);
    }

    /** An estimate below 1 is taken for chance. Without counts, the errors come from the residuals already. */
    double of(Sample sample, Curve curve, int freeParameters) {
        return !isEstimated()
                ? given
                : sample.hasCounts()
                        ? Math.max(1, observed(sample, curve, freeParameters).orElse(1))
                        : 1;
    }

    /** Pearson's chi-square over its degrees of freedom, if there are any. */
    static OptionalDouble observed(Sample sample, Curve curve, int freeParameters) {
        double sum = Graduation.deviations(sample, curve, 1).stream()
                .mapToDouble(row -> row.z() * row.z())
                .sum();
        return sample.size() > freeParameters
                ? OptionalDouble.of(sum / (sample.size() - freeParameters))
                : OptionalDouble.empty();
    }
}
