package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lifecurve.Attempt;
import org.lifecurve.FitRequest;
import org.lifecurve.Input;
import org.lifecurve.Job;
import org.lifecurve.LawTrial;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.internal.operation.Fitting;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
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
 * @param led whether the first trial is one that the page leads with, though the CSV files put the usual laws first
 */
public record ReportedTable(
        String name,
        Label label,
        Optional<Rates> actual,
        List<LawTrial> trials,
        Optional<Curve> given,
        TableRules rules,
        boolean led)
        implements Labelled {

    public static final List<Law> WHOLE_LIFE =
            List.of(Laws.HELIGMAN_POLLARD, Laws.HELIGMAN_POLLARD_ADJUSTED, Laws.GOMPERTZ);

    /** Fits the tables of rates. Their notes and failures stay in their trials, for the sections to list. */
    public static List<ReportedTable> fitted(
            List<Input> inputs,
            Function<Input, List<Fitter>> fitters,
            Function<Label, String> names,
            TableRules rules,
            Job job) {
        FitRequest request = new FitRequest(fitters, true, Optional.empty());
        return Fitting.fit(inputs, request, job.quiet()).stream()
                .map(fits -> new ReportedTable(
                        names.apply(fits.label()),
                        fits.label(),
                        Optional.of(fits.input().rates()),
                        fits.trials(),
                        Optional.empty(),
                        rules,
                        false))
                .toList();
    }

    public static ReportedTable given(String name, Curve curve, TableRules rules) {
        return new ReportedTable(name, curve.label(), Optional.empty(), List.of(), Optional.of(curve), rules, false);
    }

    public ReportedTable withGiven(Curve curve) {
        return new ReportedTable(name, label, actual, trials, Optional.of(curve), rules, led);
    }

    /** A copy that leads with this trial, if it gave a fit. */
    ReportedTable ledBy(LawTrial lead) {
        return lead.fit().isEmpty()
                ? this
                : new ReportedTable(
                        name,
                        label,
                        actual,
                        Stream.concat(Stream.of(lead), trials.stream()).toList(),
                        given,
                        rules,
                        true);
    }

    ReportedTable withoutLead() {
        return led
                ? new ReportedTable(name, label, actual, trials.subList(1, trials.size()), given, rules, false)
                : this;
    }

    /** Whether it leads with a likelihood fit of adults' deaths. */
    boolean isGraduated() {
        return best().filter(fit -> fit.loss().isLikelihood() && !fit.law().hasChildhood())
                .isPresent();
    }

    /** The source of its formula's rows in the CSV files. */
    String fittedAs() {
        return led ? trials.get(0).law().name() : "fitted";
    }

    /** A name for a figure's file. It tells the sexes apart, but takes nothing else from a label. */
    String fileName(String kind) {
        return label.sex() == Sex.UNKNOWN ? kind : kind + "-" + label.sex();
    }

    List<Fit> fits() {
        return trials.stream().flatMap(trial -> trial.fit().stream()).toList();
    }

    public Optional<Fit> fit(Law law) {
        return fits().stream().filter(fit -> fit.law().equals(law)).findFirst();
    }

    public Optional<Fit> youngHump(Law law) {
        return trials.stream()
                .filter(trial -> trial.fitter().law().equals(law))
                .findFirst()
                .flatMap(LawTrial::youngHump);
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
    Optional<Fit> trendFit() {
        return given.isPresent() ? Optional.empty() : youngHump().or(this::best);
    }

    public Optional<Curve> trendCurve() {
        return given.or(() -> trendFit().map(Fit::curve));
    }

    /** What stands for this period in a history: the given curve, or else the actual rates. */
    public Input input() {
        return given.<Input>map(Input.Formula::new).orElseGet(() -> new Input.Observed(actual.orElseThrow()));
    }

    public Labelled mortality() {
        return input().mortality();
    }

    /** The life table of the actual rates, or of the given curve if there are none. */
    Attempt<LifeTable> table() {
        return Attempt.of(() ->
                actual.<Input>map(Input.Observed::new).orElseGet(this::input).table(rules));
    }

    /** The actual expectations of life at these ages. */
    public List<OptionalDouble> actualExpectations(List<Integer> ages) {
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
        return expectations(
                Attempt.of(() -> new Input.Formula(curve).table(rules)).result(), youngest, ages);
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
