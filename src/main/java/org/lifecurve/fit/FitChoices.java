package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.TableRules;

/**
 * What a user chose about a fit. Whatever was not chosen follows the data:
 *
 * <ul>
 *   <li>Tables that start below 30 and reach 80 take the law with bends, by the weighted loss at ages 0 to 100.
 *   <li>Adults alone take the best by BIC of Gompertz, GM(1,2), GM(1,3) and Perks at all their ages, by the Poisson
 *       loss where there are deaths.
 *   <li>Curves keep their own law.
 * </ul>
 *
 * A law that is named has the ages and loss of {@link Fitter#of}. A bound or a fixed value applies to each law that has
 * the parameter. Immutable.
 */
public final class FitChoices {
    private record Bound(OptionalDouble lower, OptionalDouble upper) {}

    // Set only on a fresh copy, before it is returned.
    private List<Law> laws = List.of();
    private Optional<AgeRange> ages = Optional.empty();
    private Optional<Loss> loss = Optional.empty();
    private Optional<Hump> hump = Optional.empty();
    private final Map<String, Bound> bounds = new LinkedHashMap<>();
    private final Map<String, Double> fixed = new LinkedHashMap<>();
    private TableRules rules = TableRules.standard();
    private OptionalDouble dispersion = OptionalDouble.empty();
    // A batch shares its fitters, since each keeps a large grid of starting humps.
    private final Map<Law, Fitter> made = new ConcurrentHashMap<>();

    private FitChoices() {}

    /** No choice at all. */
    public static FitChoices standard() {
        return new FitChoices();
    }

    /** A copy that fits these laws, the leading one first. */
    public FitChoices withLaws(List<? extends Law> chosen) {
        return with(copy -> copy.laws = List.copyOf(chosen));
    }

    /** A copy that fits these ages. Without a law, they also decide which is taken. */
    public FitChoices withAges(AgeRange chosen) {
        return with(copy -> copy.ages = Optional.of(chosen));
    }

    /** A copy that minimises this loss. */
    public FitChoices withLoss(Loss chosen) {
        return with(copy -> copy.loss = Optional.of(chosen));
    }

    /** A copy that allows the hump anywhere, or keeps it young. */
    public FitChoices withHump(Hump chosen) {
        return with(copy -> copy.hump = Optional.of(chosen));
    }

    /** A copy with other bounds on a parameter. An end that is empty keeps its default. */
    public FitChoices withBound(String parameter, OptionalDouble lower, OptionalDouble upper) {
        return with(copy -> copy.bounds.put(parameter, new Bound(lower, upper)));
    }

    /** A copy that holds a parameter at a value. */
    public FitChoices withFixed(String parameter, double value) {
        return with(copy -> copy.fixed.put(parameter, value));
    }

    /** A copy that turns death rates into probabilities by these rules. */
    public FitChoices withRules(TableRules chosen) {
        return with(copy -> copy.rules = chosen);
    }

    /** A copy with {@link Fitter#withDispersion}, or for NaN {@link Fitter#withEstimatedDispersion}. */
    public FitChoices withDispersion(double factor) {
        return with(copy -> copy.dispersion = OptionalDouble.of(factor));
    }

    /** The laws that were named, if any. */
    public List<Law> laws() {
        return laws;
    }

    /** The ages that were chosen. */
    public Optional<AgeRange> ages() {
        return ages;
    }

    /** The loss that was chosen. */
    public Optional<Loss> loss() {
        return loss;
    }

    /** The kind of hump that was chosen. */
    public Optional<Hump> hump() {
        return hump;
    }

    /** The rules that turn death rates into probabilities. */
    public TableRules rules() {
        return rules;
    }

    /** Whether anything was chosen but the ages, which may only say what to show. */
    public boolean asksForFit() {
        return !laws.isEmpty() || loss.isPresent() || hump.isPresent() || dispersion.isPresent() || isConstrained();
    }

    /** Whether any parameter is bounded or held. */
    public boolean isConstrained() {
        return !bounds.isEmpty() || !fixed.isEmpty();
    }

    /** The law of an operation that takes only one, if it was named. */
    public Optional<Law> findLaw() {
        if (laws.size() > 1) {
            throw new BadInputException("this takes one law at a time.").withRemedy("Name just one", "law");
        }
        return laws.stream().findFirst();
    }

    /** The one fitter for all of these rates and curves, such as the years of a history in both sexes. */
    public Fitter fitterFor(List<? extends Labelled> tables) {
        List<Rates> rates = new ArrayList<>();
        Curve lastCurve = null;
        for (Labelled table : tables) {
            if (table instanceof Rates observed) {
                rates.add(observed);
            } else if (table instanceof Curve curve) {
                lastCurve = curve;
            }
        }
        if (findLaw().isPresent()) {
            return fitter(laws.get(0)).suitedTo(rates);
        }
        return (lastCurve == null ? Defaults.choose(rates, this) : fitterOfCurve(lastCurve)).suitedTo(rates);
    }

    /** The fitters of each table of a batch: one for each named law, or else one that its years and sexes share. */
    public Function<Labelled, List<Fitter>> fittersAmong(List<? extends Labelled> batch) {
        if (!laws.isEmpty()) {
            List<Fitter> named = laws.stream().map(this::fitter).toList();
            boolean graduation = loss.isEmpty() && laws.stream().anyMatch(Law::isForGraduation);
            List<Fitter> poisson =
                    named.stream().map(fitter -> fitter.withLoss(Loss.POISSON)).toList();
            return table -> graduation && table instanceof Rates rates && rates.hasCounts() ? poisson : named;
        }
        // Files of men and of women are one population, whatever they are called.
        Map<Sex, String> names = new EnumMap<>(Sex.class);
        batch.forEach(table -> names.put(table.label().sex(), table.label().table()));
        boolean onePopulation = batch.stream()
                .map(Labelled::label)
                .allMatch(label -> label.table().equals(names.get(label.sex())));
        Function<Labelled, List<Object>> population = table -> List.of(
                onePopulation ? "" : table.label().table().replaceAll("(?i)(fe)?males?|(wo)?men", ""),
                table instanceof Curve curve
                        ? curve.law()
                        : table instanceof Rates rates ? Defaults.candidates(rates, ages) : "");
        Map<List<Object>, List<Labelled>> populations = batch.stream().collect(Collectors.groupingBy(population));
        Map<List<Object>, List<Fitter>> chosen = new ConcurrentHashMap<>();
        return table -> chosen.computeIfAbsent(
                population.apply(table), key -> List.of(fitterFor(populations.getOrDefault(key, List.of(table)))));
    }

    /** The fitter of this law, with every other choice. */
    public Fitter fitter(Law law) {
        return made.computeIfAbsent(law, this::build);
    }

    /** Whether the law has every parameter that is bounded or held. */
    boolean constrainsOnly(Law law) {
        List<String> known = parameterNames(List.of(law));
        return known.containsAll(bounds.keySet()) && known.containsAll(fixed.keySet());
    }

    private Fitter fitterOfCurve(Curve curve) {
        Fitter fitter = fitter(curve.law());
        int last = curve.law().defaultAges().last();
        return ages.isEmpty() && curve.firstAge() > 0
                ? fitter.withAges(new AgeRange(
                        curve.firstAge(), Math.max(last, Math.min(curve.ages().last(), curve.firstAge() + 30))))
                : fitter;
    }

    private Fitter build(Law law) {
        List<Law> known = laws.isEmpty() ? List.of(law) : laws;
        bounds.keySet().forEach(name -> requireParameter(name, known, "bound"));
        fixed.keySet().forEach(name -> requireParameter(name, known, "fix"));
        if (hump.isPresent()
                && known.stream()
                        .flatMap(one -> one.parameters().stream())
                        .noneMatch(parameter -> parameter.term().equals(Law.HUMP))) {
            throw new BadInputException(law.title() + " has no hump, so a choice of hump has no effect.")
                    .withRemedy("Drop it", "hump");
        }
        Fitter fitter = Fitter.of(law).withRules(rules);
        if (dispersion.isPresent()) {
            double factor = dispersion.getAsDouble();
            fitter = Double.isNaN(factor) ? fitter.withEstimatedDispersion() : fitter.withDispersion(factor);
        }
        fitter = ages.map(fitter::withAges).orElse(fitter);
        fitter = loss.map(fitter::withLoss).orElse(fitter);
        fitter = hump.map(fitter::withHump).orElse(fitter);
        for (Parameter parameter : law.parameters()) {
            fitter = constrained(fitter, parameter.name());
        }
        return fitter;
    }

    private Fitter constrained(Fitter free, String name) {
        Bound bound = bounds.get(name);
        Fitter fitter = free;
        if (bound != null) {
            fitter = free.withBound(name, bound.lower.orElse(free.lower(name)), bound.upper.orElse(free.upper(name)));
        }
        Double value = fixed.get(name);
        if (value != null && bound != null && (value < fitter.lower(name) || value > fitter.upper(name))) {
            throw new BadInputException(
                            "holding " + name + " at " + Numerals.number(value) + " contradicts its bounds.")
                    .withRemedy("Free it", "fix")
                    .withRemedy("Or widen them", "bound");
        }
        return value == null ? fitter : fitter.withFixed(name, value);
    }

    private static void requireParameter(String name, List<Law> laws, String setting) {
        List<String> known = parameterNames(laws);
        if (!known.contains(name)) {
            throw new BadInputException("there is no parameter " + name + " in "
                            + String.join(" or ", laws.stream().map(Law::name).toList()) + ".")
                    .withRemedy("Choose one of " + String.join(", ", known), setting)
                    .withRemedy("Or name a law that has it", "law");
        }
    }

    private static List<String> parameterNames(List<Law> laws) {
        return laws.stream()
                .flatMap(law -> law.parameters().stream().map(Parameter::name))
                .distinct()
                .toList();
    }

    private FitChoices with(Consumer<FitChoices> change) {
        FitChoices copy = new FitChoices();
        copy.laws = laws;
        copy.ages = ages;
        copy.loss = loss;
        copy.hump = hump;
        copy.bounds.putAll(bounds);
        copy.fixed.putAll(fixed);
        copy.rules = rules;
        copy.dispersion = dispersion;
        change.accept(copy);
        return copy;
    }

    /** A copy with no parameter held or bounded. */
    public FitChoices unconstrained() {
        return with(copy -> {
            copy.bounds.clear();
            copy.fixed.clear();
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FitChoices that && settings().equals(that.settings());
    }

    @Override
    public int hashCode() {
        return settings().hashCode();
    }

    private List<?> settings() {
        return List.of(laws, ages, loss, hump, bounds, fixed, rules, dispersion);
    }
}
