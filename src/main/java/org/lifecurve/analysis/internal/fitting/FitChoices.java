package org.lifecurve.analysis.internal.fitting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Hump;
import org.lifecurve.fit.Loss;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.internal.layout.FitRows;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Setting;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.TableRules;

/**
 * The laws that a user named, and how to fit them. A bound or a fixed value applies to each law that has the parameter.
 *
 * @param laws empty if the user named none
 * @param dispersion a factor on the variance of the deaths, or NaN to estimate it
 */
public record FitChoices(
        List<Law> laws,
        Optional<AgeRange> ages,
        Optional<Loss> loss,
        Optional<Hump> hump,
        Map<String, Bound> bounds,
        Map<String, Double> fixed,
        TableRules rules,
        OptionalDouble dispersion) {
    public FitChoices(
            List<Law> laws,
            Optional<AgeRange> ages,
            Optional<Loss> loss,
            Optional<Hump> hump,
            Map<String, Bound> bounds,
            Map<String, Double> fixed,
            TableRules rules) {
        this(laws, ages, loss, hump, bounds, fixed, rules, OptionalDouble.empty());
    }

    /** An end that is not given keeps its default. */
    public record Bound(OptionalDouble lower, OptionalDouble upper) {}

    public static FitChoices of(List<Law> laws, Optional<AgeRange> ages, TableRules rules) {
        return new FitChoices(laws, ages, Optional.empty(), Optional.empty(), Map.of(), Map.of(), rules);
    }

    public FitChoices withLaws(List<Law> others) {
        return new FitChoices(others, ages, loss, hump, bounds, fixed, rules, dispersion);
    }

    public FitChoices withDispersion(OptionalDouble factor) {
        return new FitChoices(laws, ages, loss, hump, bounds, fixed, rules, factor);
    }

    /** Whether anything was chosen but the ages, which may only say what to show. */
    public boolean asksForFit() {
        return !laws.isEmpty() || loss.isPresent() || hump.isPresent() || isConstrained();
    }

    public boolean isConstrained() {
        return !bounds.isEmpty() || !fixed.isEmpty();
    }

    public List<Law> lawsOrDefault() {
        return laws.isEmpty() ? List.of(Laws.HELIGMAN_POLLARD) : laws;
    }

    /** The law of an operation that takes only one, if the user named it. */
    public Optional<Law> findLaw() {
        if (laws.size() > 1) {
            throw new BadInputException("this takes one law at a time.").withRemedy("Name just one", Setting.LAW);
        }
        return laws.stream().findFirst();
    }

    public List<Fitter> fitters() {
        return lawsOrDefault().stream().map(this::fitter).toList();
    }

    /** The same for one table. Counted deaths are graduated by their likelihood, unless a loss was chosen. */
    public List<Fitter> fitters(Rates table) {
        boolean likelihood = loss.isEmpty()
                && table.hasCounts()
                && laws.stream().anyMatch(law -> law.name().matches("gm-.*|reference"));
        return fitters().stream()
                .map(fitter -> likelihood ? fitter.withLoss(Loss.POISSON) : fitter)
                .toList();
    }

    /** The fitter of one of the laws, or of the law that was taken for want of any. */
    public Fitter fitter(Law law) {
        List<Law> known = laws.isEmpty() ? List.of(law) : laws;
        bounds.keySet().forEach(name -> requireParameter(name, known, Setting.BOUND));
        fixed.keySet().forEach(name -> requireParameter(name, known, Setting.FIX));
        if (hump.isPresent()
                && known.stream()
                        .flatMap(one -> one.parameters().stream())
                        .noneMatch(parameter -> parameter.term().equals(Law.HUMP))) {
            throw new BadInputException(law.title() + " has no hump, so a choice of hump has no effect.")
                    .withRemedy("Drop it", Setting.HUMP);
        }
        Fitter fitter = Fitter.of(law).withRules(rules);
        fitter = ages.map(fitter::withAges).orElse(fitter);
        fitter = loss.map(fitter::withLoss).orElse(fitter);
        fitter = hump.map(fitter::withHump).orElse(fitter);
        if (dispersion.isPresent()) {
            fitter = Double.isNaN(dispersion.getAsDouble())
                    ? fitter.withEstimatedDispersion()
                    : fitter.withDispersion(dispersion.getAsDouble());
        }
        for (Parameter parameter : law.parameters()) {
            fitter = constrained(fitter, parameter.name());
        }
        return fitter;
    }

    /** The projector with these laws, ages, losses, bounds and rules. */
    public Projector applyTo(Projector projector) {
        if (hump.equals(Optional.of(Hump.ANY))) {
            throw new BadInputException("projections keep the hump young, since a trend through humps of both kinds"
                            + " means nothing.")
                    .withRemedy("Keep it young", Setting.HUMP, Hump.YOUNG.toString());
        }
        return findLaw()
                .map(law -> projector.withFitter(fitter(law)))
                .orElseGet(() -> projector.withFitters(this::fitter))
                .withRules(rules);
    }

    private Fitter constrained(Fitter free, String name) {
        Bound bound = bounds.get(name);
        Fitter fitter = bound == null
                ? free
                : free.withBound(
                        name,
                        bound.lower().orElse(free.lower(name)),
                        bound.upper().orElse(free.upper(name)));
        Double value = fixed.get(name);
        if (value != null && bound != null && (value < fitter.lower(name) || value > fitter.upper(name))) {
            throw new BadInputException(
                            "holding " + name + " at " + Numerals.number(value) + " contradicts its bounds.")
                    .withRemedy("Free it", Setting.FIX)
                    .withRemedy("Or widen them", Setting.BOUND);
        }
        return value == null ? fitter : fitter.withFixed(name, value);
    }

    private static void requireParameter(String name, List<Law> laws, Setting setting) {
        List<String> known = FitRows.parameterNames(laws);
        if (!known.contains(name)) {
            throw new BadInputException("there is no parameter " + name + " in "
                            + String.join(" or ", laws.stream().map(Law::name).toList()) + ".")
                    .withRemedy("Choose one of " + String.join(", ", known), setting);
        }
    }
}
