package org.lifecurve.fit.internal.search;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lifecurve.fit.Hump;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.fit.internal.uncertainty.Covariance;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter.Role;

/**
 * What a search settled on.
 *
 * @param box the bounds that apply to it
 * @param minima the minima found, the chosen one first and the rest in order of loss
 * @param humpHeld whether the box holds the hump's age because no young hump is a minimum
 * @param smoothed for a year of a smooth history, its covariance given all the years
 */
public record Solution(
        SearchBounds box,
        List<Minimum> minima,
        boolean humpHeld,
        @Nullable Covariance smoothed) {
    public Solution(SearchBounds box, List<Minimum> minima, boolean humpHeld) {
        this(box, minima, humpHeld, null);
    }

    public static Solution anyHump(SearchBounds box, Sample sample) {
        return new Solution(box, Search.minima(box, sample), false);
    }

    public static OptionalInt humpAge(Law law) {
        return law.find(Role.HUMP_AGE, Law.HUMP);
    }

    public Minimum best() {
        return minima.get(0);
    }

    public boolean hasOldHump() {
        return humpAge(box.law()).stream().anyMatch(age -> best().value(age) > Hump.OLD_AGE);
    }
}
