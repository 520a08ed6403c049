package org.lifecurve.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lifecurve.law.Parameter.Role;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.internal.AgeBands;

/** A law with a value for each parameter, and the ages that it is good for. Immutable. */
public final class Curve implements Labelled {
    /** The age at which {@link #rates()} ends with an open group. */
    public static final int LAST_AGE = 130;

    private static final int AGEING_SEEN = 45;
    private static final AgeRange ALL_AGES = new AgeRange(0, LAST_AGE);

    private final Label label;
    private final Law law;
    private final double[] values;
    private final AgeRange ages;
    private final List<Double> rateErrors;

    private Curve(Label label, Law law, double[] values, AgeRange ages, List<Double> rateErrors) {
        this.rateErrors = rateErrors;
        this.ages = ages;
        this.label = label;
        this.law = law;
        this.values = values;
    }

    /**
     * A curve labelled with its law's name. The values may lie outside the bounds that a fit keeps to.
     *
     * @throws BadInputException unless there is one finite value for each parameter, and none is negative whose lower
     *     bound is not
     */
    public static Curve of(Law law, double... values) {
        List<Parameter> parameters = law.parameters();
        if (values.length != parameters.size()) {
            throw new BadInputException(law.title() + " has " + parameters.size() + " parameters, but " + values.length
                    + " values were given. Give one for each of " + parameters + ".");
        }
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = parameters.get(i);
            if (!Double.isFinite(values[i]) || (values[i] < 0 && parameter.lower() >= 0)) {
                String fault =
                        Double.isFinite(values[i]) ? values[i] + ", but it cannot be negative" : "not a finite number";
                throw new BadInputException(
                        "parameter " + parameter + " of " + law.title() + " is " + fault + ". Correct the value.");
            }
        }
        return new Curve(Label.of(law.name()), law, values.clone(), ALL_AGES, List.of());
    }

    @Override
    public Label label() {
        return label;
    }

    /** A copy under another label. */
    public Curve withLabel(Label newLabel) {
        return new Curve(newLabel, law, values, ages, rateErrors);
    }

    /** The ages that it is good for: all, unless it was {@link #fittedAt} some. */
    public AgeRange ages() {
        return ages;
    }

    /** The youngest age that it answers for. */
    public int firstAge() {
        return ages.first();
    }

    /**
     * A copy that was fitted at these ages, and is refused below them. It runs on past them, as closing any life table
     * needs, unless they or its law end before mortality has been seen to rise with age.
     */
    public Curve fittedAt(AgeRange fitted) {
        boolean ofYouth = law.defaultAges().last() < Law.LEVEL_AGE;
        boolean stops = fitted.last() < (ofYouth ? Law.LEVEL_AGE : AGEING_SEEN);
        AgeRange good = new AgeRange(Math.min(fitted.first(), LAST_AGE - 1), stops ? fitted.last() : LAST_AGE);
        return new Curve(label, law, values, good, rateErrors);
    }

    /** A copy that answers at every age, whatever it was fitted to. */
    public Curve extrapolated() {
        return new Curve(label, law, values, ALL_AGES, rateErrors);
    }

    /** The relative standard errors of the death rates that it was fitted to, at ages 0, 1-14, 15-39, 40-54, 55-69, 70-84 and 85-99; empty if they are not known. */
    public List<Double> rateErrors() {
        return rateErrors;
    }

    /** A copy with these {@link #rateErrors()}, which are NaN below its ages. */
    public Curve withRateErrors(List<Double> errors) {
        if ((!errors.isEmpty() && errors.size() != AgeBands.COUNT)
                || errors.stream().anyMatch(error -> error <= 0)) {
            throw new BadInputException("the standard errors of the death rates must be " + AgeBands.COUNT
                    + " numbers above 0. Correct them, or leave them all out.");
        }
        return new Curve(label, law, values, ages, List.copyOf(errors));
    }

    /** Why the curve has no answer outside its {@link #ages()}. */
    public Note limitOfAges() {
        return Refusal.OUTSIDE_FITTED_AGES.warning("the curve was fitted "
                + (ages.last() < LAST_AGE
                        ? "at ages " + ages.first() + " to " + ages.last() + ", and says nothing of others."
                        : "from age " + ages.first() + ", and says nothing of younger ages."));
    }

    /** The law. */
    public Law law() {
        return law;
    }

    /** A copy of the values, in the order of the law's parameters. */
    public double[] values() {
        return values.clone();
    }

    /** The value of one parameter. */
    public double value(String parameter) {
        return values[law.indexOf(parameter)];
    }

    /** A copy with one parameter changed. */
    public Curve with(String parameter, double value) {
        double[] changed = values();
        changed[law.indexOf(parameter)] = value;
        return new Curve(label, law, of(law, changed).values, ages, rateErrors);
    }

    /** The probability that a life of this exact age dies within a year. */
    public double q(double age) {
        checkSpan(age, age);
        double q = law.q(values, age);
        if (!(q >= 0 && q <= 1)) {
            throw new BadInputException(law.title() + " gives no probability at age " + age + " with " + parameters()
                    + ". Check the values.");
        }
        return q;
    }

    /** The probability of dying within an age group, 1 − Π(1 − q) over its ages; 1 for an open group. */
    public double q(AgeInterval interval) {
        if (interval.isOpen()) {
            return 1;
        }
        return interval.width() == 1 ? q(interval.start()) : -Math.expm1(-hazard(interval.start(), interval.end()));
    }

    /**
     * The force of mortality, infinite at an age that nobody reaches. It is exact for a {@link ForceLaw}; any other
     * law is taken to have a constant force within each year of age.
     */
    public double force(double age) {
        checkSpan(age, age);
        return law instanceof ForceLaw exact ? exact.force(values, age) : -Math.log1p(-q(Math.floor(age)));
    }

    /** The probability of surviving from one exact age to another, under {@link #force}. */
    public double survival(double from, double to) {
        return Math.exp(-hazard(from, to));
    }

    /** The names of the law's terms, such as {@code child}, {@code hump} and {@code old}. */
    public List<String> termNames() {
        return law.termNames();
    }

    /** A copy with one term left out, by setting its level to 0. */
    public Curve without(String term) {
        checkTerm(term);
        return dropping(term::equals);
    }

    /** The q that one term would give if it acted alone. */
    public double term(String term, double age) {
        checkTerm(term);
        return dropping(other -> !other.equals(term)).q(age);
    }

    /**
     * The curve as q at its single {@link #ages()}. It ends at the first age whose q is 1, or else with an open group at
     * {@value #LAST_AGE} whose m is the force at that age.
     */
    public Rates rates() {
        List<AgeInterval> rows = new ArrayList<>();
        double[] q = new double[LAST_AGE + 1 - firstAge()];
        for (int age = firstAge(); age < LAST_AGE; age++) {
            q[rows.size()] = q(age);
            rows.add(AgeInterval.single(age));
            if (q[rows.size() - 1] == 1 || age == ages.last()) {
                return Rates.of(label, Measure.QX, firstAge(), Arrays.copyOf(q, rows.size()));
            }
        }
        rows.add(AgeInterval.open(LAST_AGE));
        q[q.length - 1] = 1;
        double[] m = new double[q.length];
        Arrays.fill(m, Double.NaN);
        double lastForce = force(LAST_AGE);
        m[m.length - 1] = Double.isFinite(lastForce) ? lastForce : force(LAST_AGE - 1);
        return Rates.builder(label, rows)
                .column(Measure.QX, q)
                .column(Measure.MX, m)
                .build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve that
                && label.equals(that.label)
                && law.equals(that.law)
                && ages.equals(that.ages)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(label, law.name(), Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return label + ": " + law.name() + " with " + parameters();
    }

    private double hazard(double from, double to) {
        checkSpan(from, to);
        if (from == to) {
            return 0;
        }
        if (law instanceof ForceLaw exact) {
            return exact.hazard(values, from, to);
        }
        double hazard = 0;
        for (int age = (int) from; age < to && Double.isFinite(hazard); age++) {
            hazard += force(age) * (Math.min(to, age + 1) - Math.max(from, age));
        }
        return hazard;
    }

    private Curve dropping(Predicate<String> terms) {
        double[] kept = values();
        for (int i = 0; i < kept.length; i++) {
            Parameter parameter = law.parameters().get(i);
            if (parameter.role() == Role.LEVEL && terms.test(parameter.term())) {
                kept[i] = 0;
            }
        }
        return new Curve(label, law, kept, ages, rateErrors);
    }

    private void checkTerm(String term) {
        List<String> terms = termNames();
        if (!terms.contains(term)) {
            throw new BadInputException(law.title() + " has no " + term + " term. "
                    + (terms.size() < 2 ? "Choose a law that has one." : "Choose one of " + terms + "."));
        }
    }

    private void checkSpan(double from, double to) {
        if (!(from >= 0 && to >= from && Double.isFinite(to))) {
            throw new BadInputException((from == to ? "age " + from + " is" : "ages " + from + " to " + to + " are")
                    + " outside the curve. Give ages from 0 up, the younger first.");
        }
        if (from < firstAge()) {
            throw Refusal.OUTSIDE_FITTED_AGES.refuse(limitOfAges().withRemedy("Fit the ages that you need", "ages"));
        }
    }

    private String parameters() {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < values.length; i++) {
            text.add(law.parameters().get(i) + " = " + values[i]);
        }
        return text.toString();
    }
}
