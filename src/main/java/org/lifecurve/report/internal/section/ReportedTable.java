package org.lifecurve.report.internal.section;

import java.util.List;
import java.util.Optional;
import org.lifecurve.Attempt;
import org.lifecurve.LawTrial;
import org.lifecurve.TableFits;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Verdict;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;
import org.lifecurve.table.TableRules;

/**
 * All that a report knows of one population in one period.
 *
 * @param trials the actual rates fitted by each law, the leading law first
 * @param given parameters that came from elsewhere, which stand in for the fit in trends
 */
public record ReportedTable(
        String name,
        Label label,
        Optional<Rates> actual,
        List<LawTrial> trials,
        Optional<Curve> given,
        TableRules rules)
        implements Labelled {
    /** The ages of the expectations of life that a report lists, which are the paper's. */
    public static final List<Integer> AGES = List.of(0, 20, 40, 60, 80);

    static final int OLD_AGE = 60;

    /** A table of rates. The notes and failures of its fits stay in their trials, for the sections to list. */
    public static ReportedTable fitted(String name, TableFits fits, TableRules rules) {
        return new ReportedTable(
                name, fits.label(), Optional.of(fits.input().rates()), fits.trials(), Optional.empty(), rules);
    }

    public static ReportedTable given(String name, Curve curve, TableRules rules) {
        return new ReportedTable(name, curve.label(), Optional.empty(), List.of(), Optional.of(curve), rules);
    }

    public ReportedTable withGiven(Curve curve) {
        return new ReportedTable(name, label, actual, trials, Optional.of(curve), rules);
    }

    /** Whether it leads with a likelihood fit of adults' deaths. */
    boolean isGraduated() {
        return best().filter(fit -> fit.loss().isLikelihood() && !fit.law().hasChildhood())
                .isPresent();
    }

    /** A curve that was fitted only to the young says nothing of how long life is. */
    boolean reachesOldAge() {
        return best().stream().allMatch(fit -> fit.ages().last() >= OLD_AGE);
    }

    /** Whether a report values a pension on it unasked. */
    boolean isValued() {
        return isGraduated()
                && reachesOldAge()
                && table().result().filter(LifeTable::isClosed).isPresent();
    }

    List<Fit> fits() {
        return trials.stream().flatMap(trial -> trial.fit().stream()).toList();
    }

    /** The leading law's young-hump fit. */
    public Optional<Fit> youngHump() {
        return trials.stream().findFirst().flatMap(LawTrial::youngHump);
    }

    /** The leading law's best fit. */
    public Optional<Fit> best() {
        return trials.stream().findFirst().flatMap(LawTrial::fit);
    }

    /** The fit whose parameters keep their usual meanings, unless given ones stand in for it. */
    public Optional<Fit> trendFit() {
        return given.isPresent() ? Optional.empty() : youngHump().or(this::best);
    }

    public Optional<Curve> trendCurve() {
        return given.or(() -> trendFit().map(Fit::curve));
    }

    /** What stands for it in a figure through the years: its fit, which has the rates too, or else what it has. */
    public Labelled drawn() {
        return trendFit().<Labelled>map(fit -> fit).orElseGet(this::mortality);
    }

    /** What stands for this period in a history: the given curve, or else the actual rates. */
    public Input input() {
        return Input.of(mortality());
    }

    public Labelled mortality() {
        return given.<Labelled>map(curve -> curve).orElseGet(actual::orElseThrow);
    }

    /** The life table of the actual rates, or of the given curve if there are none. */
    public Attempt<LifeTable> table() {
        return Attempt.of(() -> Input.of(observedOrGiven()).table(rules));
    }

    public Optional<LifeTable> actualTable() {
        return actual.flatMap(rates -> table().result());
    }

    public Labelled observedOrGiven() {
        return actual.isPresent() ? actual.get() : given.orElseThrow();
    }

    /** The expectation of life in that table, or NaN. */
    double expectation(int age) {
        return expectation(table().result(), age);
    }

    /** The expectations of life at {@link #AGES}, from the actual rates. Each is NaN where there is none. */
    public List<Double> actualExpectations() {
        return expectations(actualTable());
    }

    /** The same from the best fit, or else from the given curve. */
    public List<Double> formulaExpectations() {
        return expectations(best().map(Fit::curve).or(() -> given).flatMap(this::table));
    }

    /** The same from the curve of trends without its hump, if that is a young one. */
    public List<Double> expectationsWithoutHump() {
        return expectations(trendCurve()
                .filter(curve -> curve.termNames().contains(Law.HUMP))
                .filter(curve -> trendFit()
                        .filter(fit -> fit.verdict().has(Verdict.Flag.OLD_AGE_HUMP))
                        .isEmpty())
                .flatMap(curve -> table(curve.without(Law.HUMP))));
    }

    /** The years of life at birth that the hump costs, or NaN. */
    public double costOfHump() {
        return expectationsWithoutHump().get(0)
                - expectations(trendCurve().flatMap(this::table)).get(0);
    }

    /** Adds its fits and expectations of life to the files, where parameters that were not fitted here are called this. */
    public void addTo(ResultFiles results, String givenAs) {
        results.addFits(label, trials);
        results.addExpectations(label, "actual", "observed", AGES, actualExpectations());
        results.addExpectations(label, "formula", best().isPresent() ? "fitted" : givenAs, AGES, formulaExpectations());
        results.addExpectations(
                label, "formula-without-hump", given.isPresent() ? givenAs : "fitted", AGES, expectationsWithoutHump());
    }

    public static List<Double> expectations(Optional<LifeTable> table) {
        return AGES.stream().map(age -> expectation(table, age)).toList();
    }

    private static double expectation(Optional<LifeTable> table, int age) {
        return table.filter(LifeTable::isClosed)
                .flatMap(known -> known.find(age))
                .map(LifeTableRow::ex)
                .orElse(Double.NaN);
    }

    private Optional<LifeTable> table(Curve curve) {
        return Attempt.find(() -> Input.of(curve).table(rules)).filter(table -> reachesOldAge());
    }
}
