package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifecurve.fit.internal.LevenbergMarquardt.Effort;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.fit.internal.search.Descent;
import org.lifecurve.fit.internal.search.Minimum;
import org.lifecurve.fit.internal.search.Objective;
import org.lifecurve.fit.internal.search.SearchBounds;
import org.lifecurve.fit.internal.search.Solution;
import org.lifecurve.fit.internal.search.YoungHump;
import org.lifecurve.fit.internal.smooth.Smoothing;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Amounts;
import org.lifecurve.table.TableRules;

/**
 * Fits a law to observed rates, looking for the lowest minimum inside the bounds. It needs no starting values, and the
 * same table always gives the same fit. Immutable, and safe to share between threads.
 */
public final class Fitter {
    private final SearchBounds box;
    private final @Nullable AgeRange ages;
    // Null until it is chosen, or settled by the tables in hand.
    private final @Nullable Loss loss;
    private final Hump hump;
    private final TableRules rules;
    private final Dispersion dispersion;

    private Fitter(
            SearchBounds box,
            @Nullable AgeRange ages,
            @Nullable Loss loss,
            Hump hump,
            TableRules rules,
            Dispersion dispersion) {
        this.dispersion = dispersion;
        this.box = box;
        this.ages = ages;
        this.loss = loss;
        this.hump = hump;
        this.rules = rules;
    }

    /**
     * A fitter over the law's default ages, within its default bounds. It minimises S², or {@link Loss#WEIGHTED} for the law
     * with bends. Counted deaths take {@link Loss#POISSON} in place of S² if some are zero, and under a law of graduation.
     * {@link FitChoices#fitterFor} chooses the law too.
     */
    public static Fitter of(Law law) {
        return new Fitter(SearchBounds.of(law), null, null, Hump.ANY, TableRules.standard(), Dispersion.USUAL);
    }

    /** The law. */
    public Law law() {
        return box.law();
    }

    /** The loss that was chosen, or else the law's usual one. */
    public Loss loss() {
        return loss != null ? loss : Defaults.usualLoss(law());
    }

    /** A copy with one loss for all of these tables: the one that was chosen, or else the one that suits them. */
    public Fitter suitedTo(List<Rates> tables) {
        return loss != null ? this : withLoss(Defaults.loss(law(), ages().orElse(law().defaultAges()), tables));
    }

    /** The ages asked for; empty if the law's default applies. */
    public Optional<AgeRange> ages() {
        return Optional.ofNullable(ages);
    }

    /** The lowest value that a fit may give a parameter. */
    public double lower(String parameter) {
        return box.lower(law().indexOf(parameter));
    }

    /** The highest value that a fit may give a parameter; the same as the lowest if it is fixed. */
    public double upper(String parameter) {
        return box.upper(law().indexOf(parameter));
    }

    /** A copy that fits the closed rows lying wholly within these ages. */
    public Fitter withAges(AgeRange newAges) {
        return new Fitter(box, newAges, loss, hump, rules, dispersion);
    }

    /** A copy that minimises another loss. */
    public Fitter withLoss(Loss newLoss) {
        return new Fitter(box, ages, newLoss, hump, rules, dispersion);
    }

    /** A copy that allows the hump anywhere, or keeps it young. */
    public Fitter withHump(Hump newHump) {
        return new Fitter(box, ages, loss, newHump, rules, dispersion);
    }

    /**
     * A copy that takes the variance of the deaths to be this many times their model's, as when one life holds several policies. The curve is the same; its errors, tests and ranking allow for it.
     *
     * @throws BadInputException unless it is from 1 to a million
     */
    public Fitter withDispersion(double factor) {
        if (!(factor >= 1 && factor <= 1e6)) {
            throw new BadInputException("a dispersion must be from 1 to 1,000,000.")
                    .withRemedy("Give such a number, or have it estimated", "dispersion", "estimate");
        }
        return new Fitter(box, ages, loss, hump, rules, new Dispersion(factor, true));
    }

    /** The same, with the factor that the errors take by default: chi-square over its degrees of freedom, and at least 1. */
    public Fitter withEstimatedDispersion() {
        return new Fitter(box, ages, loss, hump, rules, Dispersion.ESTIMATED);
    }

    /** A copy that turns death rates into probabilities by other rules than the standard ones. */
    public Fitter withRules(TableRules newRules) {
        return new Fitter(box, ages, loss, hump, newRules, dispersion);
    }

    /**
     * A copy with other bounds on a parameter, narrower or wider than its default ones. A parameter on the log scale
     * cannot reach 0, so a lower bound of 0 stands for its default one, or a millionth of the upper if that is less.
     *
     * @throws BadInputException for an unknown parameter, bounds in the wrong order, or a negative bound on a parameter
     *     that cannot be negative
     */
    public Fitter withBound(String parameter, double lower, double upper) {
        int index = law().indexOf(parameter);
        Parameter bounded = law().parameters().get(index);
        if (!Double.isFinite(lower) || !Double.isFinite(upper)) {
            throw new BadInputException("the limits on " + parameter + " must be finite numbers. Correct them.");
        }
        if (lower > upper) {
            throw new BadInputException("the bounds on " + parameter + " contradict each other: "
                    + Diagnosis.rounded(lower) + " is above " + Diagnosis.rounded(upper)
                    + ". Give the lower bound first.");
        }
        if (lower < 0 && bounded.lower() >= 0) {
            throw new BadInputException(
                    parameter + " of " + law().title() + " cannot be negative. Give a value of 0 or more.");
        }
        boolean unreachable = lower == 0 && bounded.scale() == Parameter.Scale.LOG;
        double least = unreachable ? Math.min(bounded.lower(), upper * 1e-6) : lower;
        return new Fitter(box.with(index, least, upper), ages, loss, hump, rules, dispersion);
    }

    /**
     * A copy that holds a parameter at a value.
     *
     * @throws BadInputException for an unknown parameter, or a negative value for one that cannot be negative
     */
    public Fitter withFixed(String parameter, double value) {
        return withBound(parameter, value, value);
    }

    /**
     * Fits the law. Age groups are fitted as groups, and an open group never is. Under a likelihood, deaths alone are
     * multinomial, which is to say binomial among those who die at that age or later.
     *
     * @throws BadInputException if there are fewer usable rows than free parameters, or a likelihood has no deaths
     */
    public Fit fit(Rates rates) {
        if (loss == null) {
            return suitedTo(List.of(rates)).fit(rates);
        }
        if (loss.isLikelihood() && rates.measure() == Measure.DX && !rates.hasCounts() && !rates.has(Measure.LX)) {
            return withLoss(Loss.BINOMIAL).fit(Sample.asGeneration(rates));
        }
        checkHump();
        Sample sample = sample(rates);
        return result(rates, sample, hump == Hump.YOUNG ? YoungHump.solve(box, sample) : Solution.anyHump(box, sample));
    }

    /**
     * Fits all the years of a history together, so that shapes move slowly while levels still show a war or an epidemic.
     * The years need not be evenly spaced or have the same ages. Each fit's errors draw on all the years.
     *
     * @throws BadInputException if no year can be fitted
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public SmoothHistory fitSmooth(History<Rates> history) {
        if (loss == null) {
            return suitedTo(history.members()).fitSmooth(history);
        }
        checkHump();
        List<Rates> tables = new ArrayList<>();
        List<Sample> samples = new ArrayList<>();
        List<Note> leftOut = new ArrayList<>();
        for (Rates year : history.members()) {
            try {
                samples.add(sample(year));
                tables.add(year);
            } catch (BadInputException e) {
                leftOut.add(e.note().withTable(year.label()));
                if (leftOut.size() == history.members().size()) {
                    throw e;
                }
            }
        }
        int[] years = tables.stream()
                .mapToInt(year -> year.label().year().orElseThrow())
                .toArray();
        List<Solution> solutions = Smoothing.solve(box, samples, years, hump);
        List<Fit> fits = new ArrayList<>();
        for (int year = 0; year < years.length; year++) {
            fits.add(result(tables.get(year), samples.get(year), solutions.get(year)));
        }
        return new SmoothHistory(History.of(fits), leftOut);
    }

    private void checkHump() {
        if (hump == Hump.YOUNG && !allowsYoungHump()) {
            throw new BadInputException(
                            "the bounds keep the hump at age " + Hump.OLD_AGE + " or above, so it cannot be young.")
                    .withRemedy("Allow it at any age", "hump", Hump.ANY.toString())
                    .withRemedy("Or move the bound", "bound");
        }
    }

    /**
     * Descends from a curve of the same law to the nearest minimum inside the bounds, and looks for no other. It is
     * many times cheaper than {@link #fit}, and keeps neighbouring years in the same minimum. {@link #withHump} has no
     * effect on it.
     */
    public Fit refit(Rates rates, Curve start) {
        if (loss == null) {
            return suitedTo(List.of(rates)).refit(rates, start);
        }
        if (!start.law().name().equals(law().name())) {
            throw new BadInputException("a fit of " + law().name() + " cannot start from a curve of "
                    + start.law().name() + ". Give a curve of the same law.");
        }
        Sample sample = sample(rates);
        Minimum nearest = new Descent(new Objective(law(), sample), box).from(start.values(), Effort.FULL);
        return result(rates, sample, new Solution(box, List.of(nearest), false));
    }

    Dispersion dispersion() {
        return dispersion;
    }

    TableRules rules() {
        return rules;
    }

    boolean allowsYoungHump() {
        return YoungHump.isAllowed(box);
    }

    Optional<Note> noteOnAges(AgeRange fitted) {
        AgeRange usual = law().defaultAges();
        if (ages != null || (fitted.first() >= usual.first() && fitted.last() <= usual.last())) {
            return Optional.empty();
        }
        return Optional.of(Note.information(
                "other-ages-fitted",
                "the table has too few rows at the usual ages " + usual.first() + " to " + usual.last() + ", so ages "
                        + fitted.first() + " to " + fitted.last() + " were fitted."));
    }

    Sample sample(Rates rates) {
        Sample sample = Sample.of(rates, loss(), rules, ages().orElse(law().defaultAges()));
        if (ages == null && sample.size() <= box.axes()) {
            sample = Sample.of(rates, loss(), rules, Sample.EVERY_AGE);
        }
        if (sample.size() < Math.max(1, box.axes())) {
            throw tooFew(rates, sample);
        }
        if (dispersion.inTests() && sample.lacksVariance()) {
            throw BadInputException.of(Amounts.noVariance("a dispersion has nothing to multiply"));
        }
        if (dispersion.inTests() && !sample.hasCounts()) {
            throw new BadInputException("a dispersion needs deaths and exposures at every fitted age.")
                    .withRemedy("Give them, or do without it", "dispersion");
        }
        if (loss().isDeviance() && sample.rows().stream().allMatch(row -> row.q() == 0)) {
            throw new BadInputException("there are no deaths at ages " + sample.ages() + ", so the " + loss
                            + " loss has nothing to work on.")
                    .withRemedy("Widen the ages", "ages")
                    .withRemedy("Or pool several years", "pool");
        }
        return sample;
    }

    private BadInputException tooFew(Rates rates, Sample sample) {
        String found = sample.size() + (sample.size() == 1 ? " age" : " ages");
        String range = ages == null
                ? ""
                : " The table runs from " + rates.firstAge() + " to " + rates.lastInterval()
                        + " and the ages asked for are " + ages + ".";
        String unusable = sample.leftOut().isEmpty()
                ? ""
                : " Another " + sample.leftOut().size() + " cannot be used, being zero or missing.";
        return new BadInputException("too few ages: " + found + " cannot fix the " + box.axes() + " parameters of "
                        + law().title() + "." + range + unusable)
                .withRemedy("Give more ages", "ages")
                .withRemedy("Or choose a simpler law", "law")
                .withRemedy("Or hold some parameters", "fix");
    }

    private Fit result(Rates rates, Sample sample, Solution solution) {
        if (!Double.isFinite(solution.best().loss())) {
            throw new BadInputException(
                            law().title() + " gives no usable rates at ages " + sample.ages() + " within its bounds.")
                    .withRemedy("Check the bounds", "bound")
                    .withRemedy("Check the values held", "fix");
        }
        return new Fit(this, rates, sample, solution);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fitter that && settings().equals(that.settings());
    }

    @Override
    public int hashCode() {
        return settings().hashCode();
    }

    private List<?> settings() {
        return Arrays.asList(law(), box.limits(), ages, loss, hump, rules, dispersion);
    }
}
