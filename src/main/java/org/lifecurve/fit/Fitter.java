package org.lifecurve.fit;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.TableRules;

/**
 * Fits a law to observed rates, looking for the lowest minimum inside the bounds. It needs no starting values, and the
 * same table always gives the same fit. Immutable, and safe to share between threads.
 */
public final class Fitter {
    private final Box box;
    private final @Nullable AgeRange ages;
    private final Loss loss;
    private final Hump hump;
    private final TableRules rules;

    private Fitter(Box box, @Nullable AgeRange ages, Loss loss, Hump hump, TableRules rules) {
        this.box = box;
        this.ages = ages;
        this.loss = loss;
        this.hump = hump;
        this.rules = rules;
    }

    /** A fitter that minimises S² over the law's default ages, within its default bounds. */
    public static Fitter of(Law law) {
        return new Fitter(Box.of(law), null, Loss.S2, Hump.ANY, TableRules.standard());
    }

    /** The law. */
    public Law law() {
        return box.law();
    }

    /** The loss. */
    public Loss loss() {
        return loss;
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
        return new Fitter(box, newAges, loss, hump, rules);
    }

    /** A copy that minimises another loss. */
    public Fitter withLoss(Loss newLoss) {
        return new Fitter(box, ages, newLoss, hump, rules);
    }

    /** A copy that allows the hump anywhere, or keeps it young. */
    public Fitter withHump(Hump newHump) {
        return new Fitter(box, ages, loss, newHump, rules);
    }

    /** A copy that turns death rates into probabilities by other rules than the standard ones. */
    public Fitter withRules(TableRules newRules) {
        return new Fitter(box, ages, loss, hump, newRules);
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
                    parameter + " of " + law().name() + " cannot be negative. Give a value of 0 or more.");
        }
        boolean unreachable = lower == 0 && bounded.scale() == Parameter.Scale.LOG;
        double least = unreachable ? Math.min(bounded.lower(), upper * 1e-6) : lower;
        return new Fitter(box.with(index, least, upper), ages, loss, hump, rules);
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
     * Fits the law. Age groups are fitted as groups, and an open group never is.
     *
     * @throws BadInputException if there are fewer usable rows than free parameters, or a likelihood has no deaths
     */
    public Fit fit(Rates rates) {
        if (hump == Hump.YOUNG && !allowsYoungHump()) {
            throw new BadInputException("the bounds keep the hump at age " + Hump.OLD_AGE
                    + " or above, which contradicts --hump young. Drop one of the two.");
        }
        Sample sample = sample(rates);
        return result(rates, sample, hump == Hump.YOUNG ? YoungHump.solve(box, sample) : Solution.anyHump(box, sample));
    }

    /**
     * Descends from a curve of the same law to the nearest minimum inside the bounds, and looks for no other. It is
     * many times cheaper than {@link #fit}, and keeps neighbouring years in the same minimum. {@link #withHump} has no
     * effect on it.
     */
    public Fit refit(Rates rates, Curve start) {
        if (!start.law().name().equals(law().name())) {
            throw new BadInputException("a fit of " + law().name() + " cannot start from a curve of "
                    + start.law().name() + ". Give a curve of the same law.");
        }
        Sample sample = sample(rates);
        Minimum nearest = new Descent(new Objective(law(), sample), box).from(start.values(), Descent.Effort.FULL);
        return result(rates, sample, new Solution(box, List.of(nearest), false));
    }

    TableRules rules() {
        return rules;
    }

    boolean allowsYoungHump() {
        return Solution.humpAge(law()).stream().allMatch(age -> box.lower(age) < Hump.OLD_AGE);
    }

    Optional<String> noteOnAges(AgeRange fitted) {
        AgeRange usual = law().defaultAges();
        if (ages != null || (fitted.first() >= usual.first() && fitted.last() <= usual.last())) {
            return Optional.empty();
        }
        return Optional.of("the table has too few rows at the usual ages " + usual.first() + " to " + usual.last()
                + ", so ages " + fitted.first() + " to " + fitted.last() + " were fitted.");
    }

    Sample sample(Rates rates) {
        Sample sample = Sample.of(rates, loss, rules, ages().orElse(law().defaultAges()));
        if (ages == null && sample.size() <= box.axes()) {
            sample = Sample.of(rates, loss, rules, Sample.EVERY_AGE);
        }
        if (sample.size() < Math.max(1, box.axes())) {
            throw tooFew(rates, sample);
        }
        if (loss.isLikelihood() && sample.rows().stream().allMatch(row -> row.deaths() == 0)) {
            throw new BadInputException("there are no deaths at ages " + sample.ages() + ", so the " + loss
                    + " likelihood has nothing to work on. Widen --ages, or pool several years.");
        }
        return sample;
    }

    private BadInputException tooFew(Rates rates, Sample sample) {
        String found = sample.size() + (sample.size() == 1 ? " age" : " ages");
        String range = ages == null
                ? ""
                : " The table runs from " + rates.firstAge() + " to " + rates.lastInterval() + " and --ages is " + ages
                        + ".";
        String unusable = sample.leftOut().isEmpty()
                ? ""
                : " Another " + sample.leftOut().size() + " cannot be used, being zero or missing.";
        return new BadInputException("too few ages: " + found + " cannot fix the " + box.axes() + " parameters of "
                + law().name() + "." + range + unusable
                + " Give more ages, choose a simpler --law, or hold some parameters with --fix.");
    }

    private Fit result(Rates rates, Sample sample, Solution solution) {
        if (!Double.isFinite(solution.best().loss())) {
            throw new BadInputException(law().name() + " gives no usable rates at ages " + sample.ages()
                    + " within its bounds. Check --bound and --fix.");
        }
        return new Fit(this, rates, sample, solution);
    }
}
