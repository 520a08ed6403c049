package org.lifecurve.fit;

import java.util.OptionalDouble;
import org.lifecurve.law.Curve;

/** The factor by which the variance of the deaths exceeds their model's, as when one life holds several policies.
 *
 * @param given the factor, or NaN to estimate it from each fit
 */
record Dispersion(double given) {
    static final Dispersion NONE = new Dispersion(1);
    static final Dispersion ESTIMATED = new Dispersion(Double.NaN);

    boolean isEstimated() {
        return Double.isNaN(given);
    }

    /** An estimate below 1 is taken for chance. */
    double of(Sample sample, Curve curve, int freeParameters) {
        return isEstimated()
                ? Math.max(1, observed(sample, curve, freeParameters).orElse(1))
                : given;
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
