package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;

/**
 * Several laws on one table, compared over the same ages. Likelihoods are ranked by AIC, with BIC beside it, or by quasi-AIC if their fitters allow for dispersion; other
 * losses by their value, which makes no allowance for the number of parameters. Immutable.
 */
public final class Ranking {
    private static final int ADULT = 40;

    private final List<Fit> fits;
    private final double dispersion;
    private final boolean quasi;

    private Ranking(List<Fit> fits) {
        Dispersion allowed = fits.get(0).fitter().dispersion();
        quasi = allowed.inTests();
        if (!fits.get(0).loss().isLikelihood()) {
            dispersion = Double.NaN;
        } else if (quasi && !allowed.isEstimated()) {
            dispersion = allowed.given();
        } else {
            DoubleStream observed = fits.stream()
                    .flatMapToDouble(
                            fit -> Dispersion.observed(fit.sample(), fit.curve(), fit.freeParameters()).stream());
            dispersion = Math.max(1, observed.min().orElse(1));
        }
        this.fits = ordered(fits, this::score);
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
        // A law of youth shares no ages with one of old age, so among such laws it is ranked on theirs.
        int first = fits.stream().mapToInt(fit -> fit.ages().first()).max().orElseThrow();
        List<Fit> setting = fits.stream()
                .filter(fit -> fit.fitter().ages().isPresent()
                        || fit.law().defaultAges().last() >= Math.min(ADULT, first))
                .toList();

        int last = (setting.isEmpty() ? fits : setting)
                .stream().mapToInt(fit -> fit.ages().last()).min().orElseThrow();
        if (first > last) {
            throw new BadInputException("the fits share no ages to be ranked on.")
                    .withRemedy("Fit each over the same ages", "ages");
        }
        AgeRange shared = new AgeRange(first, last);
        List<Fit> alike = new ArrayList<>(fits);
        alike.replaceAll(fit ->
                fit.ages().equals(shared) ? fit : fit.fitter().withAges(shared).fit(fit.observed()));
        return new Ranking(alike);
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

    /**
     * The dispersion in {@link #quasiAic}, the same for every law: the fitters' own if it was given, and otherwise the least that any of the fits shows, and at least 1. Empty unless the loss is a likelihood.
     */
    public OptionalDouble dispersion() {
        return Double.isNaN(dispersion) ? OptionalDouble.empty() : OptionalDouble.of(dispersion);
    }

    /** A law's deviance over the {@link #dispersion()}, plus twice its free parameters; empty where that is. */
    public OptionalDouble quasiAic(Law law) {
        return Double.isNaN(dispersion) ? OptionalDouble.empty() : OptionalDouble.of(quasiAic(fits.get(rank(law) - 1)));
    }

    /** What a law was ranked by: its AIC, its quasi-AIC or its loss. */
    public double score(Law law) {
        return score(fits.get(rank(law) - 1));
    }

    /** Whether the order is that of {@link #quasiAic}. */
    public boolean allowsForDispersion() {
        return quasi && !Double.isNaN(dispersion);
    }

    private double score(Fit fit) {
        return allowsForDispersion() ? quasiAic(fit) : fit.aic().orElse(fit.lossValue());
    }

    private double quasiAic(Fit fit) {
        return fit.lossValue() / dispersion + 2 * fit.freeParameters();
    }

    private static boolean isComparable(Fit one, Fit other) {
        return one.loss() == other.loss() && one.observed().equals(other.observed());
    }

    private static List<Fit> ordered(List<Fit> fits, ToDoubleFunction<Fit> score) {
        return fits.stream().sorted(Comparator.comparingDouble(score)).toList();
    }
}
