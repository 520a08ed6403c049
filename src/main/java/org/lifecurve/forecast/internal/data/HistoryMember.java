package org.lifecurve.forecast.internal.data;

import java.util.Optional;
import org.lifecurve.fit.Fit;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;

/**
 * What a history holds for one year. The public interface takes rates, curves and fits in any mixture, and this is the one place
 * that tells them apart.
 *
 * @param observed the rates, unless it is a bare curve
 * @param curve the curve, unless it is bare rates
 * @param fittedAges the ages that a fit stands for
 */
public record HistoryMember(Optional<Rates> observed, Optional<Curve> curve, Optional<AgeRange> fittedAges) {
    public static HistoryMember of(Labelled member) {
        if (member instanceof Rates rates) {
            return new HistoryMember(Optional.of(rates), Optional.empty(), Optional.empty());
        }
        if (member instanceof Curve curve) {
            return new HistoryMember(Optional.empty(), Optional.of(curve), Optional.empty());
        }
        if (member instanceof Fit fit) {
            return new HistoryMember(Optional.of(fit.observed()), Optional.of(fit.curve()), Optional.of(fit.ages()));
        }
        throw new BadInputException(
                member.describe() + " is neither rates by age nor a curve, so it cannot be projected. Leave it out.");
    }

    public Rates rates() {
        return observed.orElseGet(() -> curve.orElseThrow().rates());
    }
}
