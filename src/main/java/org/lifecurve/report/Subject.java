package org.lifecurve.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

/**
 * All that a report knows of one population in one period.
 *
 * @param attempts the actual rates fitted by each law, the leading law first
 * @param youngHump the leading law's young-hump fit, where its best fit has the hump in old age
 * @param given parameters that came from elsewhere, which stand in for the fit in trends
 */
record Subject(
        String name,
        Label label,
        Optional<Rates> actual,
        List<Attempt> attempts,
        Optional<Fit> youngHump,
        Optional<Curve> given,
        TableRules rules)
        implements Labelled {

    /** One law's fit, or else the reason that there is none. */
    record Attempt(Fitter fitter, Optional<Fit> fit, String failure) {
        static Attempt of(Fitter fitter, Rates rates) {
            try {
                return new Attempt(fitter, Optional.of(fitter.fit(rates)), "");
            } catch (BadInputException e) {
                return new Attempt(fitter, Optional.empty(), String.valueOf(e.getMessage()));
            }
        }
    }

    /** A table under the study's laws, and the standard choices. */
    static Subject fitted(String name, Rates rates) {
        return fitted(name, rates, Subjects.WHOLE_LIFE.stream().map(Fitter::of).toList(), TableRules.standard());
    }

    static Subject fitted(String name, Rates rates, List<Fitter> fitters, TableRules rules) {
        List<Attempt> attempts = fitters.stream()
                .map(fitter -> Attempt.of(fitter.withRules(rules), rates))
                .toList();
        Optional<Fit> youngHump = attempts.get(0).fit().flatMap(Fit::youngHump);
        return new Subject(name, rates.label(), Optional.of(rates), attempts, youngHump, Optional.empty(), rules);
    }

    static Subject given(String name, Curve curve, TableRules rules) {
        return new Subject(
                name, curve.label(), Optional.empty(), List.of(), Optional.empty(), Optional.of(curve), rules);
    }

    Subject withGiven(Curve curve) {
        return new Subject(name, label, actual, attempts, youngHump, Optional.of(curve), rules);
    }

    List<Fit> fits() {
        return attempts.stream().flatMap(attempt -> attempt.fit().stream()).toList();
    }

    Optional<Fit> fit(Law law) {
        return fits().stream().filter(fit -> fit.law().equals(law)).findFirst();
    }

    /** The leading law's best fit. */
    Optional<Fit> best() {
        return attempts.stream().findFirst().flatMap(Attempt::fit);
    }

    /** The fit whose parameters keep their usual meanings, unless given ones stand in for it. */
    Optional<Fit> trendFit() {
        return given.isPresent() ? Optional.empty() : youngHump.or(this::best);
    }

    Optional<Curve> trendCurve() {
        return given.or(() -> trendFit().map(Fit::curve));
    }

    /** What stands for this period in a history: the given curve, or else the actual rates. */
    Labelled mortality() {
        return given.isPresent() ? given.get() : actual.orElseThrow();
    }

    /** The life table of the actual rates, or of the given curve if there are none; why not goes to the consumer. */
    Optional<LifeTable> table(Consumer<String> whyNot) {
        return attempt(
                () -> actual.isPresent() ? LifeTable.of(actual.get(), rules) : LifeTable.of(given.orElseThrow(), rules),
                whyNot);
    }

    /** The actual expectations of life at these ages. */
    List<OptionalDouble> actualExpectations(List<Integer> ages) {
        return expectations(actual.flatMap(rates -> table(reason -> {})), 0, ages);
    }

    /** The best fit's expectations, or else the given curve's, at those of these ages that the formula speaks for. */
    List<OptionalDouble> formulaExpectations(List<Integer> ages) {
        return best().map(fit -> expectations(fit.curve(), fit.ages().first(), ages))
                .or(() -> given.map(
                        curve -> expectations(curve, curve.law().defaultAges().first(), ages)))
                .orElseGet(() -> expectations(Optional.empty(), 0, ages));
    }

    List<OptionalDouble> expectations(Curve curve, int youngest, List<Integer> ages) {
        return expectations(attempt(() -> LifeTable.of(curve, rules), reason -> {}), youngest, ages);
    }

    private static List<OptionalDouble> expectations(Optional<LifeTable> table, int youngest, List<Integer> ages) {
        List<OptionalDouble> values = new ArrayList<>();
        for (int age : ages) {
            values.add(table.filter(known -> age >= youngest && known.isClosed())
                    .flatMap(known -> known.find(age))
                    .filter(row -> Double.isFinite(row.ex()))
                    .map(row -> OptionalDouble.of(row.ex()))
                    .orElse(OptionalDouble.empty()));
        }
        return values;
    }

    /** The result of work that the data may not allow. */
    static <T> Optional<T> attempt(Supplier<T> work, Consumer<String> whyNot) {
        try {
            return Optional.of(work.get());
        } catch (BadInputException e) {
            whyNot.accept(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }
}
