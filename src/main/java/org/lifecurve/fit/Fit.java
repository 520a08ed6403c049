package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;
import org.lifecurve.fit.internal.sample.Observation;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.fit.internal.search.Minimum;
import org.lifecurve.fit.internal.search.Objective;
import org.lifecurve.fit.internal.search.SearchBounds;
import org.lifecurve.fit.internal.search.Solution;
import org.lifecurve.fit.internal.uncertainty.Covariance;
import org.lifecurve.fit.internal.uncertainty.RateErrors;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Remarked;
import org.lifecurve.rates.internal.Amounts;

/** A law fitted to one table: the curve, how well it fits, and how far to trust it. Immutable. */
public final class Fit implements Labelled, Remarked {
    private final Fitter fitter;
    private final Rates observed;
    private final SearchBounds box;
    private final Curve curve;
    private final AgeRange ages;
    private final int n;
    private final double lossValue;
    private final double s2;
    private final Covariance covariance;
    private final Verdict verdict;
    private final @Nullable Curve secondMinimum;
    private final boolean counted;
    private final boolean lacksVariance;
    private final boolean smooth;
    private final double dispersion;

    // Found when first wanted, as most fits inside a projection or a bootstrap are never asked.
    private volatile @Nullable Verdict wholeVerdict;

    Fit(Fitter fitter, Rates observed, Sample sample, Solution solution) {
        this.fitter = fitter;
        this.observed = observed;
        box = solution.box();
        ages = sample.ages();
        Curve best = curveAt(solution.best());
        curve = best.withRateErrors(RateErrors.of(best, observed));
        n = sample.size();
        lossValue = solution.best().loss();
        s2 = sample.loss() == Loss.S2 ? lossValue : s2(sample, curve);
        counted = sample.hasCounts();
        lacksVariance = sample.lacksVariance();

        smooth = solution.smoothed() != null;
        dispersion = fitter.dispersion().of(sample, curve, box.axes());
        Covariance smoothed = lacksVariance ? null : solution.smoothed();
        Covariance byChance = smoothed != null
                ? smoothed
                : new Covariance(box, sample, new Objective(box.law(), sample), curve.values());
        covariance = smoothed != null ? smoothed : byChance.times(dispersion);
        // Whether the data determines a parameter is a matter of its size, and not of the law's lack of fit.
        Diagnosis diagnosis =
                new Diagnosis(solution, sample, fitter.dispersion().inTests() ? covariance : byChance);
        verdict = diagnosis.verdict();
        secondMinimum = diagnosis.rival().map(this::curveAt).orElse(null);
    }

    @Override
    public Label label() {
        return observed.label();
    }

    @Override
    public String describe() {
        return observed.describe();
    }

    /** The fitted curve, labelled as the table is. */
    public Curve curve() {
        return curve;
    }

    /** The law. */
    public Law law() {
        return curve.law();
    }

    /** The table that was fitted, as it was given. */
    public Rates observed() {
        return observed;
    }

    /** The youngest and oldest ages fitted. */
    public AgeRange ages() {
        return ages;
    }

    /** The number of rows fitted. */
    public int n() {
        return n;
    }

    /** The number of parameters that were free to move. */
    public int freeParameters() {
        return box.axes();
    }

    /** The loss that was minimised. */
    public Loss loss() {
        return fitter.loss();
    }

    /** The loss at the fit: a sum of squares, or for a likelihood the deviance. */
    public double lossValue() {
        return lossValue;
    }

    /** S² = Σ (q̂/q − 1)² over the fitted rows whose q is not 0, whichever loss was minimised. */
    public double s2() {
        return s2;
    }

    /** Whether it is a year of a {@link SmoothHistory}, and so leans on the other years. */
    public boolean isSmooth() {
        return smooth;
    }

    /** The factor on the variance of the deaths that its errors allow for: chi-square over its degrees of freedom and at least 1, unless the fitter had another. */
    public double dispersion() {
        return dispersion;
    }

    /** The reasons for caution, if any. */
    public Verdict verdict() {
        Verdict found = wholeVerdict;
        if (found == null) {
            found = ExpectationGap.find(this)
                    .map(gap -> verdict.with(Verdict.Flag.EXPECTATION_GAP, gap))
                    .orElse(verdict);
            wholeVerdict = found;
        }
        return found;
    }

    /** The verdict's notes, after any on the ages fitted; then a warning if the curve misbehaves past its data. */
    @Override
    public List<Note> remarks() {
        List<Note> notes = new ArrayList<>();
        fitter.noteOnAges(ages).ifPresent(notes::add);

        if (lacksVariance) {
            notes.add(Amounts.noVariance("the fit has no standard errors, tests or AIC"));
        }
        notes.addAll(verdict().remarks());
        notes.addAll(Extrapolation.warnings(this));
        return List.copyOf(notes);
    }

    /** Each fitted row, actual against formula, youngest first. */
    public List<Residual> residuals() {
        Sample sample = sample();
        Objective objective = new Objective(law(), sample);
        objective.evaluate(curve.values());
        List<Residual> residuals = new ArrayList<>();
        for (Observation row : sample.rows()) {
            double value = objective.residuals()[residuals.size()];
            residuals.add(new Residual(row.interval(), row.q(), curve.q(row.interval()), value));
        }
        return List.copyOf(residuals);
    }

    /** The best fit with a young hump, if this one's hump is in old age and the bounds allow one. It fits again. */
    public Optional<Fit> youngHump() {
        return verdict.has(Verdict.Flag.OLD_AGE_HUMP) && !smooth && fitter.allowsYoungHump()
                ? Optional.of(fitter.withHump(Hump.YOUNG).fit(observed))
                : Optional.empty();
    }

    /** The curve at another minimum that is nearly as good, if the search met one. */
    public Optional<Curve> secondMinimum() {
        return Optional.ofNullable(secondMinimum);
    }

    /**
     * Whether deaths and exposures, and for amounts their variance, are known at every fitted age. If so the errors measure chance in the deaths and lack of fit; if
     * not they come from the residuals, which in a graduated table are correlated lack of fit, and are only a guide.
     */
    public boolean hasCounts() {
        return counted;
    }

    /**
     * A parameter's standard error: from the inverse information under a likelihood, the sandwich formula where deaths
     * are known, and loss/(n − p)·(JᵀJ)⁻¹ otherwise. Empty if the parameter is fixed, on a bound or not identified.
     */
    public OptionalDouble standardError(String parameter) {
        int axis = estimatedAxis(parameter);
        return axis < 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(covariance.deviation(axis) * box.stretch(axis, curve.values()));
    }

    /** The correlation of two parameters' estimates; empty unless both have a standard error above 0. */
    public OptionalDouble correlation(String first, String second) {
        int one = estimatedAxis(first);
        int other = estimatedAxis(second);
        return one < 0 || other < 0 || !(covariance.deviation(one) * covariance.deviation(other) > 0)
                ? OptionalDouble.empty()
                : OptionalDouble.of(covariance.correlation(one, other));
    }

    /**
     * A parameter with its normal interval, taken on the parameter's own scale and cut at its bounds. Empty if it has
     * no standard error.
     *
     * @param level the confidence, such as 0.95
     */
    public Optional<Estimate> interval(String parameter, double level) {
        double deviations = Estimate.deviations(level);
        int axis = estimatedAxis(parameter);
        if (axis < 0) {
            return Optional.empty();
        }
        double[] lower = box.position(curve.values());
        double[] upper = lower.clone();
        lower[axis] -= deviations * covariance.deviation(axis);
        upper[axis] += deviations * covariance.deviation(axis);
        int index = box.parameter(axis);
        return Optional.of(new Estimate(curve.value(parameter), box.values(lower)[index], box.values(upper)[index]));
    }

    /**
     * The curve's q at a whole age, with its interval by the delta method on the logit of q. Empty if the fit leaves
     * no measure of its error.
     *
     * @param level the confidence, such as 0.95
     */
    public Optional<Estimate> band(int age, double level) {
        double deviations = Estimate.deviations(level);
        double q = curve.q(AgeInterval.single(age));
        double[] values = curve.values();
        double[][] jacobian = new double[values.length][1];
        law().differentiate(values, age, new double[1], jacobian);
        double[] gradient = new double[box.axes()];
        for (int axis = 0; axis < gradient.length; axis++) {
            gradient[axis] = jacobian[box.parameter(axis)][0] * box.stretch(axis, values) / (q * (1 - q));
        }
        double factor = Math.exp(deviations * covariance.deviation(gradient));
        return covariance.isKnown() && Double.isFinite(factor)
                ? Optional.of(new Estimate(q, q / (q + (1 - q) * factor), q / (q + (1 - q) / factor)))
                : Optional.empty();
    }

    /** The log-likelihood at the fit, constants included; empty unless the loss is a likelihood. */
    public OptionalDouble logLikelihood() {
        if (!loss().isLikelihood() || lacksVariance) {
            return OptionalDouble.empty();
        }
        double saturated = 0;
        for (Observation row : sample().rows()) {
            saturated += saturatedPoisson(row.deaths());
            if (loss() == Loss.BINOMIAL) {
                saturated += saturatedPoisson(row.lives() - row.deaths()) - saturatedPoisson(row.lives());
            }
        }
        return OptionalDouble.of(saturated - lossValue / 2);
    }

    /** Akaike's criterion, 2p − 2·ln L; empty unless the loss is a likelihood. */
    public OptionalDouble aic() {
        return penalised(2);
    }

    /** The Bayesian criterion, p·ln n − 2·ln L with n the rows fitted; empty unless the loss is a likelihood. */
    public OptionalDouble bic() {
        return penalised(Math.log(n));
    }

    @Override
    public String toString() {
        return curve + "; S2 " + s2 + ", " + verdict();
    }

    // Rebuilt on demand, so that a batch of fits holds no second copy of its tables.
    Sample sample() {
        return fitter.sample(observed);
    }

    SearchBounds box() {
        return box;
    }

    Fitter fitter() {
        return fitter;
    }

    private static double saturatedPoisson(double count) {
        return count == 0 ? 0 : count * Math.log(count) - count - Gamma.logGamma(count + 1);
    }

    private static double s2(Sample sample, Curve curve) {
        return sample.rows().stream()
                .filter(row -> row.suits(Loss.S2))
                .mapToDouble(row -> Math.pow(row.residual(Loss.S2, curve.q(row.interval())), 2))
                .sum();
    }

    private OptionalDouble penalised(double perParameter) {
        return logLikelihood().stream()
                .map(logLikelihood -> perParameter * box.axes() - 2 * logLikelihood)
                .findFirst();
    }

    private Curve curveAt(Minimum minimum) {
        return Curve.of(box.law(), minimum.values()).fittedAt(ages).withLabel(observed.label());
    }

    private int estimatedAxis(String parameter) {
        int index = law().indexOf(parameter);
        for (int axis = 0; axis < box.axes() && covariance.isKnown(); axis++) {
            if (box.parameter(axis) == index) {
                return covariance.isSingular(axis) || verdict.onBound().contains(parameter) ? -1 : axis;
            }
        }
        return -1;
    }
}
