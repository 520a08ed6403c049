package org.lifecurve.fit;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;

/**
 * Several laws on one table, compared over the same ages. Likelihoods are ranked by AIC, with BIC beside it; other
 * losses by their value, which makes no allowance for the number of parameters. Immutable.
 */
public final class Ranking {
    private final List<Fit> fits;

    private Ranking(List<Fit> fits) {
        this.fits = fits;
    }

    /**
     * Ranks fits of one table under one loss. A fit over other ages than those they share is fitted again on those.
     *
     * @throws BadInputException if the tables or losses differ, or the shared ages are too few for a law
     */
    public static Ranking of(List<Fit> fits) {
        if (fits.isEmpty() || !fits.stream().allMatch(fit -> isComparable(fit, fits.get(0)))) {
            throw new BadInputException("a ranking needs fits of one table under one loss. Fit each law in that way.");
        }
        int first = fits.stream().mapToInt(fit -> fit.ages().first()).max().orElseThrow();
        int last = fits.stream().mapToInt(fit -> fit.ages().last()).min().orElseThrow();
        if (first > last) {
            throw new BadInputException("the fits share no ages to be ranked on. Give the same --ages to each.");
        }
        AgeRange shared = new AgeRange(first, last);
        return new Ranking(ordered(
                fits.stream()
                        .map(fit -> fit.ages().equals(shared)
                                ? fit
                                : fit.fitter().withAges(shared).fit(fit.observed()))
                        .toList(),
                fit -> fit.aic().orElse(fit.lossValue())));
    }

    /** The ages that every fit here covers. */
    public AgeRange ages() {
        return fits.get(0).ages();
    }

    /** The fits over those ages, the best first. */
    public List<Fit> fits() {
        return fits;
    }

    /** The same fits in order of BIC, which asks more of each parameter; as {@link #fits()} for other losses. */
    public List<Fit> byBic() {
        return ordered(fits, fit -> fit.bic().orElse(fit.lossValue()));
    }

    /**
     * A law's place in {@link #fits()}, from 1.
     *
     * @throws BadInputException if it was not ranked
     */
    public int rank(Law law) {
        return 1
                + IntStream.range(0, fits.size())
                        .filter(place -> fits.get(place).law().equals(law))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(law.name() + " was not ranked. Add its fit."));
    }

    private static boolean isComparable(Fit one, Fit other) {
        return one.loss() == other.loss() && one.observed().equals(other.observed());
    }

    private static List<Fit> ordered(List<Fit> fits, ToDoubleFunction<Fit> score) {
        return fits.stream().sorted(Comparator.comparingDouble(score)).toList();
    }
}
