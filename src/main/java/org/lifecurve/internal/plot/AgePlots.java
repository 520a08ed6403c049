package org.lifecurve.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.Comparing;
import org.lifecurve.FitRequest;
import org.lifecurve.Mortality;
import org.lifecurve.PopulationNames;
import org.lifecurve.Projected;
import org.lifecurve.References;
import org.lifecurve.TableFits;
import org.lifecurve.Tabulator;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.Input;
import org.lifecurve.internal.operation.Cohorts;
import org.lifecurve.internal.operation.Fitting;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.LifeTable;

/** The kinds of figure that have age across them. Each gives the parts to stack, or none if all failed. */
public record AgePlots(PlotData data, Figures figures) {
    private static final double USUAL_LEVEL = 0.95;

    List<Figure> rates() {
        List<Projected> projections = data.projections();
        List<Labelled> shown = PlotData.mortality(shown(projections));
        return shown.isEmpty()
                ? List.of()
                : explained(figures.rates(shown, PlotData.mortality(future(projections))), projections);
    }

    List<Figure> column(Function<List<? extends Labelled>, Figure> drawing, boolean needsClosing) {
        List<Projected> projections = data.projections();
        List<Labelled> tables = data.job.<Input, Labelled>each(
                PlotData.joined(shown(projections), future(projections)),
                (input, notes) ->
                        input.findCurve().isPresent() ? input.mortality() : table(input, needsClosing, notes));
        return tables.isEmpty() ? List.of() : explained(drawing.apply(tables), projections);
    }

    /** Each table against the curves given with it, or else against its own fits. */
    List<Figure> fit() {
        if (data.request.details().byReference()) {
            return fitted(
                    data.all,
                    FitRequest.byReference(
                            data.request.fitting(), data.request.against().orElseThrow()));
        }
        if (PlotData.curves(data.all).isEmpty()
                && !data.against().isEmpty()
                && (data.fits() || PlotData.curves(data.against()).isEmpty())) {
            return overStandard();
        }
        List<Input> given = PlotData.joined(data.all, data.against());
        List<Input> tables = PlotData.observed(given);
        List<Input> curves =
                given.stream().filter(input -> input.findCurve().isPresent()).toList();
        if (tables.isEmpty() && data.fits()) {
            return fitted(curves);
        }
        if (tables.isEmpty() && !curves.isEmpty()) {
            throw new BadInputException("the kind fit needs actual rates beside a curve. Draw the kind rates or terms.")
                    .withRemedy("Or add a table", "against");
        }
        if (curves.isEmpty()) {
            return fitted(tables);
        }
        References formulas = new References(curves, Mortality.of(curves), PopulationNames.NONE, false);
        List<Input> contemporary = tables.stream()
                .filter(table -> curves.stream()
                        .anyMatch(curve ->
                                curve.label().year().equals(table.label().year())))
                .toList();
        return data.each(
                data.few(contemporary.isEmpty() ? tables : contemporary),
                table -> figures.fit(table.rates(), PlotData.curves(formulas.matching(table.label(), true))));
    }

    private List<Figure> fitted(List<Input> tables) {
        return fitted(tables, FitRequest.of(data.request.fitting(), tables));
    }

    private List<Figure> fitted(List<Input> tables, FitRequest request) {
        List<TableFits> fitted = Fitting.fit(
                data.few(tables), request.withResampling(data.request.details().resampling()), data.job);
        return data.each(
                fitted.stream().filter(table -> !table.fits().isEmpty()).toList(), this::fitted);
    }

    /** Each experience under its standard table, with its fits if a law was asked for. */
    private List<Figure> overStandard() {
        List<Input> tables = data.few(data.all);
        List<TableFits> fitted =
                data.fits() ? Fitting.fit(tables, FitRequest.of(data.request.fitting(), tables), data.job) : List.of();
        return data.job.<Input, Figure>each(
                tables,
                (input, notes) -> figures.fit(
                        input.rates(),
                        fitted.stream()
                                .filter(table -> table.input().equals(input))
                                .flatMap(table -> table.fits().stream())
                                .toList(),
                        table(standardOf(input), false, notes)));
    }

    List<Figure> deaths() {
        return data.job.<Input, Figure>each(data.few(data.all), (input, notes) -> {
            Comparing.Experience experience = new Comparing(
                            Tabulator.STANDARD,
                            data.request.tables(),
                            data.request.fitting().ages())
                    .deathsToShow(input, standardOf(input), notes);
            return figures.deaths(experience.deaths(), experience.groups(), experience.reference());
        });
    }

    private Input standardOf(Input input) {
        return data.request
                .against()
                .orElseThrow(() -> new BadInputException("expected deaths need a standard table.")
                        .withRemedy("Give one", "against"))
                .matching(input.label(), false)
                .get(0);
    }

    List<Figure> terms() {
        List<Input> chosen = data.few(data.all);
        return PlotData.joined(
                data.<Curve>each(PlotData.curves(chosen), figures::terms),
                data.<Fit>each(data.fit(chosen, data.fitter()), figures::terms));
    }

    /** Each input against its reference; with none, the first of two against the second, or a formula against its table. */
    List<Figure> arriaga() {
        Optional<References> against = data.request.against();
        if (against.isPresent()) {
            return data.job.<Input, Figure>each(
                    data.few(data.fits() ? formulas(data.all) : data.all),
                    (input, notes) -> gap(
                            input, against.get().matching(input.label(), false).get(0), notes));
        }
        if (data.all.size() == 2 && !data.fits()) {
            return data.job.<Input, Figure>each(
                    data.all.subList(0, 1), (first, notes) -> gap(first, data.all.get(1), notes));
        }
        if (!PlotData.curves(data.all).isEmpty()) {
            throw new BadInputException("the kind arriaga needs a reference for a curve.")
                    .withRemedy("Add one", "against");
        }
        data.job.note(Note.information("formula-against-table", "each table's formula is compared with the table.")
                .withRemedy("For another comparison, give a reference", "against"));
        return data.job.<Fit, Figure>each(data.fit(data.few(data.all), data.fitter()), (fit, notes) -> {
            Curve formula =
                    fit.curve().withLabel(fit.label().withTable(fit.law().title()));
            return gap(new Input.Formula(formula), new Input.Observed(fit.observed()), notes);
        });
    }

    private Figure fitted(TableFits table) {
        List<Fit> fits = table.fits();
        if (fits.size() != 1 || !data.request.details().band()) {
            return figures.fit(fits);
        }
        double level = data.request.details().level().orElse(USUAL_LEVEL);
        return table.trials()
                .get(0)
                .bootstrap()
                .map(bootstrap -> figures.fit(fits.get(0), bootstrap, level))
                .orElseGet(() -> figures.fit(fits.get(0), level));
    }

    private Figure gap(Input input, Input reference, Consumer<Note> notes) {
        return figures.arriaga(Comparison.of(
                table(input, true, notes),
                table(reference, true, note -> notes.accept(note.withTable(reference.label())))));
    }

    private LifeTable table(Input input, boolean needsClosing, Consumer<Note> notes) {
        if (needsClosing) {
            return data.request.tables().closedTable(input, notes);
        }
        LifeTable table = data.request.tables().table(input);
        table.remarks().forEach(notes);
        return table;
    }

    /** The inputs or the cohorts that live through them, and the formula of each if a law was asked for. */
    private List<Input> shown(List<Projected> projections) {
        List<Input> tables = data.request.details().cohort().isEmpty() ? data.all : cohorts(projections);
        return data.fits() && !data.projects() ? PlotData.joined(tables, formulas(tables)) : tables;
    }

    private List<Input> formulas(List<Input> tables) {
        return Fitting.fits(PlotData.observed(tables), FitRequest.of(data.request.fitting(), tables), data.job).stream()
                .map(Input::of)
                .toList();
    }

    /** Each population's cohort, and the period table of its year of birth. */
    private List<Input> cohorts(List<Projected> projections) {
        List<Integer> born = List.of(data.request.details().cohort().orElseThrow());
        List<List<Input>> cohorts = data.projects()
                ? data.job.<Projected, List<Input>>each(
                        projections,
                        (one, notes) ->
                                besidePeriod(Cohorts.of(one.history(), Optional.of(one), born, Cohort.Between.NEAREST)))
                : data.job.<History<Input>, List<Input>>each(
                        data.histories(),
                        (history, notes) ->
                                besidePeriod(Cohorts.of(history, Optional.empty(), born, Cohort.Between.NEAREST)));
        return cohorts.stream().flatMap(List::stream).toList();
    }

    private static List<Input> besidePeriod(List<Input> cohorts) {
        return cohorts.stream()
                .flatMap(cohort -> Stream.<Input>concat(
                        Stream.of(new Input.Observed(cohort.rates())),
                        cohort.findGeneration().flatMap(Input.Generation::findPeriodOfBirth).stream()))
                .toList();
    }

    private List<Input> future(List<Projected> projections) {
        List<Input> future = new ArrayList<>(data.request.judged());
        for (Projected one : data.request.details().cohort().isEmpty() ? projections : List.<Projected>of()) {
            one.years()
                    .forEach(year ->
                            future.add(new Input.Observed(one.projection().rates(year))));
        }
        return future;
    }

    /** Nothing, if projections were asked for and every one failed. */
    private List<Figure> explained(Figure figure, List<Projected> projections) {
        if (projections.isEmpty()) {
            return data.projects() ? List.of() : List.of(figure);
        }
        return List.of(figure.withNote(
                projections.stream().map(Projected::provenance).distinct().collect(Collectors.joining(" "))));
    }
}
