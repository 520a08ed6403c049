package org.lifecurve.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

/**
 * All that a report knows of one population in one period.
 *
 * @param trials the actual rates fitted by each law, the leading law first
 * @param given parameters that came from elsewhere, which stand in for the fit in trends
 */
record Subject(
        String name, Label label, Optional<Rates> actual, List<Trial> trials, Optional<Curve> given, TableRules rules)
        implements Labelled {

    /** One law's turn at the rates, with a young-hump fit where its best fit has the hump in old age. */
    record Trial(Fitter fitter, Attempt<Fit> attempt, Optional<Fit> youngHump) {
        static Trial of(Fitter fitter, Rates rates) {
            Attempt<Fit> attempt = Attempt.of(() -> fitter.fit(rates));
            return new Trial(fitter, attempt, attempt.result().flatMap(Fit::youngHump));
        }

        Optional<Fit> fit() {
            return attempt.result();
        }
    }

    /** A table under the study's laws, and the standard choices. */
    static Subject fitted(String name, Rates rates) {
        return fitted(name, rates, Subjects.WHOLE_LIFE.stream().map(Fitter::of).toList(), TableRules.standard());
    }

    static Subject fitted(String name, Rates rates, List<Fitter> fitters, TableRules rules) {
        List<Trial> trials = fitters.stream()
                .map(fitter -> fitter.withRules(rules))
                .map(fitter -> Trial.of(fitter, rates))
                .toList();
        return new Subject(name, rates.label(), Optional.of(rates), trials, Optional.empty(), rules);
    }

    static Subject given(String name, Curve curve, TableRules rules) {
        return new Subject(name, curve.label(), Optional.empty(), List.of(), Optional.of(curve), rules);
    }

    Subject withGiven(Curve curve) {
        return new Subject(name, label, actual, trials, Optional.of(curve), rules);
    }

    /** A name for a figure's file. It tells the sexes apart, but takes nothing else from a label. */
    String fileName(String kind) {
        return label.sex() == Sex.UNKNOWN ? kind : kind + "-" + label.sex();
    }

    List<Fit> fits() {
        return trials.stream().flatMap(trial -> trial.fit().stream()).toList();
    }

    Optional<Fit> fit(Law law) {
        return fits().stream().filter(fit -> fit.law().equals(law)).findFirst();
    }

    Optional<Fit> youngHump(Law law) {
        return trials.stream()
                .filter(trial -> trial.fitter().law().equals(law))
                .findFirst()
                .flatMap(Trial::youngHump);
    }

    /** The leading law's young-hump fit. */
    Optional<Fit> youngHump() {
        return trials.stream().findFirst().flatMap(Trial::youngHump);
    }

    /** The leading law's best fit. */
    Optional<Fit> best() {
        return trials.stream().findFirst().flatMap(Trial::fit);
    }

    /** The fit whose parameters keep their usual meanings, unless given ones stand in for it. */
    Optional<Fit> trendFit() {
        return given.isPresent() ? Optional.empty() : youngHump().or(this::best);
    }

    Optional<Curve> trendCurve() {
        return given.or(() -> trendFit().map(Fit::curve));
    }

    /** What stands for this period in a history: the given curve, or else the actual rates. */
    Labelled mortality() {
        return given.isPresent() ? given.get() : actual.orElseThrow();
    }

    /** The life table of the actual rates, or of the given curve if there are none. */
    Attempt<LifeTable> table() {
        return Attempt.of(() ->
                actual.isPresent() ? LifeTable.of(actual.get(), rules) : LifeTable.of(given.orElseThrow(), rules));
    }

    /** The actual expectations of life at these ages. */
    List<OptionalDouble> actualExpectations(List<Integer> ages) {
        return expectations(actual.flatMap(rates -> table().result()), 0, ages);
    }

    /** The best fit's expectations, or else the given curve's, at those of these ages that the formula speaks for. */
    List<OptionalDouble> formulaExpectations(List<Integer> ages) {
        return best().map(fit -> expectations(fit.curve(), fit.ages().first(), ages))
                .or(() -> given.map(
                        curve -> expectations(curve, curve.law().defaultAges().first(), ages)))
                .orElseGet(() -> expectations(Optional.empty(), 0, ages));
    }

    List<OptionalDouble> expectations(Curve curve, int youngest, List<Integer> ages) {
        return expectations(Attempt.of(() -> LifeTable.of(curve, rules)).result(), youngest, ages);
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
}
