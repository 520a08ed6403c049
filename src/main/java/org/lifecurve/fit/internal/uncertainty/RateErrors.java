package org.lifecurve.fit.internal.uncertainty;

import java.util.ArrayList;
import java.util.List;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.AgeBands;
import org.lifecurve.rates.internal.Amounts;

/** How far chance moves a table's death rate in each of the {@link AgeBands}. A saved curve keeps this, so that a projection can tell its changes from noise. */
public final class RateErrors {
    private RateErrors() {}

    /** One over the root of the deaths that the curve expects; none without counts. A band past the data takes the one before's. */
    public static List<Double> of(Curve curve, Rates observed) {
        if (!observed.hasVariance()) {
            return List.of();
        }
        double[] exposure = Amounts.equivalentExposure(observed);
        double[] deaths = new double[AgeBands.COUNT];
        for (int row = 0; row < exposure.length; row++) {
            AgeInterval ages = observed.intervals().get(row);
            int end = exposure[row] > 0 && !ages.isOpen() ? Math.min(ages.end(), AgeBands.END) : 0;
            for (int age = Math.max(ages.start(), curve.firstAge()); age < end; age++) {
                deaths[AgeBands.of(age)] +=
                        exposure[row] / ages.width() * curve.law().q(curve.values(), age);
            }
        }
        List<Double> errors = new ArrayList<>();
        for (double expected : deaths) {
            double before = errors.isEmpty() ? Double.NaN : errors.get(errors.size() - 1);
            errors.add(expected > 0 ? 1 / Math.sqrt(expected) : before);
        }
        return errors;
    }
}
