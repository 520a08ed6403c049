package org.lifecurve.fit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifecurve.fit.Verdict.Flag;
import org.lifecurve.fit.internal.sample.Observation;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.fit.internal.search.Minimum;
import org.lifecurve.fit.internal.search.SearchBounds;
import org.lifecurve.fit.internal.search.Solution;
import org.lifecurve.fit.internal.uncertainty.Covariance;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Scale;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/** Examines a solution and puts its verdict into words. */
final class Diagnosis {
    private static final double NORMAL_95 = 1.96;
    private static final double HUNDREDFOLD = Math.log(100);

    // Forfar and Smith's broadest humps, of women around 1900, peak at 47.
    private static final int MIDDLE_AGE = 50;
    // Two minima differ when some parameter differs by this part of the width of its default bounds.
    private static final double APART = 0.1;

    private final Solution solution;
    private final Sample sample;
    private final Covariance covariance;
    private final SearchBounds box;
    private final List<Parameter> parameters;
    private final Minimum best;
    private final Map<Flag, Note> findings = new EnumMap<>(Flag.class);

    Diagnosis(Solution solution, Sample sample, Covariance covariance) {
        this.solution = solution;
        this.sample = sample;
        this.covariance = covariance;
        box = solution.box();
        parameters = box.law().parameters();
        best = solution.best();
    }

    static String rounded(double value) {
        BigDecimal digits = Numerals.rounded(value, 4).stripTrailingZeros();
        return Math.abs(value) < 1e-6 ? digits.toString().replace('E', 'e') : digits.toPlainString();
    }

    Verdict verdict() {
        if (!best.converged()) {
            warn(Flag.NOT_CONVERGED, "the search stopped before it reached a minimum.");
            advise(Flag.NOT_CONVERGED, "Hold a parameter", "fix", "");
            advise(Flag.NOT_CONVERGED, "Or try a simpler law", "law", "");
        }
        Solution.humpAge(box.law()).ifPresent(this::checkHump);
        rival().ifPresent(this::reportRival);
        checkAges();
        return new Verdict(findings, checkBounds(), checkDetermined());
    }

    /** The lowest other minimum that is nearly as good, if it differs in a parameter that the data determines. */
    Optional<Minimum> rival() {
        double limit = Minimum.nearlyAsGood(sample.loss(), best.loss());
        return solution.minima().stream()
                .skip(1)
                .filter(other -> other.converged() && other.loss() <= limit && farthestAxis(other) >= 0)
                .findFirst();
    }

    private void warn(Flag flag, String text) {
        findings.put(flag, Note.warning(flag.toString(), text));
    }

    private void inform(Flag flag, String text) {
        findings.put(flag, Note.information(flag.toString(), text));
    }

    private void advise(Flag flag, String advice, String setting, String value) {
        findings.computeIfPresent(flag, (same, note) -> note.withRemedy(advice, setting, value));
    }

    private int farthestAxis(Minimum other) {
        int farthest = -1;
        double widest = APART;
        for (int axis = 0; axis < box.axes(); axis++) {
            int index = box.parameter(axis);
            Scale scale = parameters.get(index).scale();
            double gap = Math.abs(scale.position(other.value(index)) - scale.position(best.value(index)))
                    / SearchBounds.width(parameters.get(index));
            if (gap > widest && !isUndetermined(axis)) {
                farthest = axis;
                widest = gap;
            }
        }
        return farthest;
    }

    private void reportRival(Minimum rival) {
        int index = box.parameter(farthestAxis(rival));
        String losses = rounded(rival.loss()) + " against " + rounded(best.loss());
        String values =
                parameters.get(index) + " = " + rounded(rival.value(index)) + " against " + rounded(best.value(index));
        inform(
                Flag.SECOND_MINIMUM,
                "a second minimum is nearly as good: its loss is " + losses + ", with " + values + ".");
        advise(Flag.SECOND_MINIMUM, "Choose between them with a bound", "bound", "");
    }

    private void checkHump(int age) {
        String peak = parameters.get(age) + " = " + rounded(best.value(age));
        String describes = "with " + peak + " the middle term describes ";
        if (solution.humpHeld()) {
            inform(
                    Flag.HUMP_HELD,
                    "the fit holds " + peak + ", as no better minimum has its hump below age " + Hump.OLD_AGE + ".");
        } else if (solution.hasOldHump()) {
            warn(Flag.OLD_AGE_HUMP, describes + "old age and is no longer a young-adult hump.");
            advise(Flag.OLD_AGE_HUMP, "Keep it young", "hump", Hump.YOUNG.toString());
        } else if (best.value(age) > MIDDLE_AGE) {
            Flag flag = Flag.MIDDLE_AGE_HUMP;
            warn(flag, describes + "middle age and is no young-adult hump.");
            advise(flag, "Bound its age", "bound", parameters.get(age) + "=15:40");
            advise(flag, "Or use a law that follows later life without it", "law", Defaults.WHOLE_LIFE.name());
        }
    }

    private List<String> checkBounds() {
        List<String> names = new ArrayList<>();
        List<String> places = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            if (box.isOnBound(i, best.value(i))) {
                names.add(parameters.get(i).name());
                places.add(parameters.get(i) + " is on its " + (best.value(i) == box.lower(i) ? "lower" : "upper")
                        + " bound of " + rounded(best.value(i)));
            }
        }
        if (!names.isEmpty()) {
            inform(Flag.ON_BOUND, Numerals.list(places) + ". The loss may be lower beyond.");
            advise(Flag.ON_BOUND, "Move a bound", "bound", "");
        }
        return names;
    }

    private List<String> checkDetermined() {
        List<String> names = new ArrayList<>();
        for (int axis = 0; axis < box.axes(); axis++) {
            if (isUndetermined(axis)) {
                names.add(parameters.get(box.parameter(axis)).name());
            }
        }
        if (!names.isEmpty()) {
            AgeRange ages = sample.ages();
            String text = "ages " + ages.first() + " to " + ages.last() + " do not determine " + Numerals.list(names)
                    + ": very different values fit about as well. Do not read meaning"
                    + " into them or use the curve at other ages.";
            warn(Flag.UNDETERMINED, text);
            advise(Flag.UNDETERMINED, "Hold a parameter", "fix", "");
        }
        return names;
    }

    private boolean isUndetermined(int axis) {
        int index = box.parameter(axis);
        Parameter parameter = parameters.get(index);
        if (parameter.term().equals(Law.CHILD) && sample.ages().first() >= Sample.END_OF_CHILDHOOD) {
            return true;
        }
        if (covariance.isSingular(axis)) {
            return true;
        }
        // On the log scale anything close to 0 has a vast error, which says no more than that it is on its bound.
        if (box.isOnBound(index, best.value(index))) {
            return false;
        }
        double halfWidth = SearchBounds.width(parameter) / 2;
        double tolerated = parameter.scale() == Scale.LOG ? Math.min(halfWidth, HUNDREDFOLD) : halfWidth;
        return NORMAL_95 * covariance.deviation(axis) > tolerated;
    }

    private void checkAges() {
        List<AgeInterval> zero = new ArrayList<>();
        List<AgeInterval> missing = new ArrayList<>();
        for (Observation row : sample.leftOut()) {
            (row.q() == 0 && !sample.loss().isDeviance() ? zero : missing).add(row.interval());
        }
        List<String> reasons = new ArrayList<>();
        if (!zero.isEmpty()) {
            reasons.add("left out " + Sample.name(zero) + ", where q is 0 and the " + sample.loss() + " loss has no"
                    + " value. This biases the fit upward.");
        }
        if (!missing.isEmpty()) {
            reasons.add("left out " + Sample.name(missing) + ", where "
                    + (sample.loss().isLikelihood() ? "deaths or exposure are" : "the rate is") + " missing.");
        }
        if (!reasons.isEmpty()) {
            warn(Flag.AGES_LEFT_OUT, String.join(" Also ", reasons));
        }
        if (!zero.isEmpty()) {
            Loss better = sample.hasCounts() ? Loss.POISSON : Loss.WEIGHTED;
            advise(Flag.AGES_LEFT_OUT, "Use every age", "loss", better.toString());
        }
    }
}
