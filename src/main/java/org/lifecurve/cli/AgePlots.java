package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.fit.Bootstrap;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.forecast.Projection;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.LifeTable;

/** The kinds of {@code plot} that have age across them. Each gives the parts to stack, or none if all failed. */
record AgePlots(PlotInputs data, Figures figures) {
    List<Figure> rates() {
        List<Projection> projections = data.projections();
        List<Labelled> shown = shown(projections);
        return shown.isEmpty() ? List.of() : explained(figures.rates(shown, future(projections)), projections);
    }

    List<Figure> column(Function<List<? extends Labelled>, Figure> drawing, boolean needsClosing) {
        List<Projection> projections = data.projections();
        List<Labelled> tables = data.each(
                joined(shown(projections), future(projections)),
                item -> item instanceof Rates ? data.table(item, needsClosing) : item);
        return tables.isEmpty() ? List.of() : explained(drawing.apply(data.noted(tables)), projections);
    }

    /** Each table against the curves given with it, or else against its own fits. */
    List<Figure> fit() {
        List<Labelled> given = joined(data.all, data.read(data.options.against));
        List<Rates> tables = PlotInputs.only(Rates.class, given);
        List<Labelled> curves = List.copyOf(PlotInputs.only(Curve.class, given));
        if (tables.isEmpty() && !curves.isEmpty()) {
            throw new BadInputException("the kind fit needs actual rates beside a curve. Add --against TABLE, or draw"
                    + " the kind rates or terms.");
        }
        if (curves.isEmpty()) {
            List<Fitter> fitters = data.fitters();
            return data.each(data.few(tables), table -> fitted(table, fitters));
        }
        References formulas = new References(curves, false);
        List<Rates> contemporary = tables.stream()
                .filter(table -> curves.stream()
                        .anyMatch(curve ->
                                curve.label().year().equals(table.label().year())))
                .toList();
        return data.each(
                data.few(contemporary.isEmpty() ? tables : contemporary),
                table -> figures.fit(table, PlotInputs.only(Curve.class, formulas.matching(table.label(), true))));
    }

    List<Figure> terms() {
        List<Labelled> chosen = data.few(data.all);
        return data.each(
                joined(PlotInputs.only(Curve.class, chosen), data.fit(chosen, data.fitter())),
                item -> item instanceof Fit fit ? figures.terms(fit) : figures.terms((Curve) item));
    }

    /** Each input against its reference; with none, the first of two against the second, or a formula against its table. */
    List<Figure> arriaga() {
        List<Labelled> against = data.read(data.options.against);
        if (against.isEmpty() && data.all.size() == 2 && !data.options.fits()) {
            return List.of(gap(data.all.get(0), data.all.get(1)));
        }
        if (!against.isEmpty()) {
            References references = new References(against, false);
            return data.each(
                    data.few(data.options.fits() ? formulas(data.all) : data.all),
                    item -> gap(item, references.matching(item.label(), false).get(0)));
        }
        if (data.all.stream().anyMatch(Curve.class::isInstance)) {
            throw new BadInputException("the kind arriaga needs a reference for a curve. Add --against INPUT.");
        }
        data.console.note("with no --against, each table's formula is compared with the table.");
        return data.each(data.fit(data.few(data.all), data.fitter()), fit -> {
            Curve formula =
                    fit.curve().withLabel(fit.label().withTable(fit.law().name()));
            return gap(formula, fit.observed());
        });
    }

    private Figure fitted(Rates table, List<Fitter> fitters) {
        List<Fit> fits = new ArrayList<>();
        for (Fitter fitter : fitters) {
            if (fitters.size() == 1) {
                fits.add(fitter.fit(table));
            } else {
                Attempt.on(data.console, table, () -> fits.add(fitter.fit(table)));
            }
        }
        fits.forEach(fit ->
                fit.notes().forEach(note -> data.console.note(fit, fit.law().name() + ": " + note)));
        if (fits.size() != 1 || data.options.noBand) {
            return figures.fit(fits);
        }
        Fit fit = fits.get(0);
        double level = data.options.level.forEstimates();
        Integer replicates = data.options.bootstrap;
        if (replicates == null) {
            return figures.fit(fit, level);
        }
        Bootstrap bootstrap = Bootstrap.of(fit, replicates, data.console.seed());
        data.console.notes(fit, bootstrap.notes());
        return figures.fit(fit, bootstrap, level);
    }

    private Figure gap(Labelled item, Labelled reference) {
        List<LifeTable> pair = data.noted(List.of(data.table(item, true), data.table(reference, true)));
        return figures.arriaga(Comparison.of(pair.get(0), pair.get(1)));
    }

    /** The inputs or the cohorts that live through them, and the formula of each if a law was asked for. */
    private List<Labelled> shown(List<Projection> projections) {
        List<Labelled> tables = data.options.cohort == null ? data.all : cohorts(projections);
        return data.options.fits() && !data.options.projects() ? joined(tables, formulas(tables)) : tables;
    }

    private List<Labelled> formulas(List<Labelled> tables) {
        return data.fitters().stream()
                .flatMap(fitter -> data.fit(tables, fitter).stream())
                .<Labelled>map(Fit::curve)
                .toList();
    }

    private List<Labelled> cohorts(List<Projection> projections) {
        int born = Objects.requireNonNull(data.options.cohort);
        List<History<Rates>> periods = data.options.projects()
                ? data.each(projections, projection -> projection.joined(data.lastTarget(projection)))
                : data.each(
                        data.histories(),
                        history ->
                                history.map(member -> member instanceof Curve curve ? curve.rates() : (Rates) member));
        return data
                .each(periods, history -> {
                    Cohort cohort = Cohort.of(history, born);
                    return Stream.<Labelled>concat(Stream.of(cohort.rates()), cohort.findPeriodOfBirth().stream());
                })
                .stream()
                .flatMap(Function.identity())
                .toList();
    }

    private List<Labelled> future(List<Projection> projections) {
        List<Labelled> future = new ArrayList<>(data.read(data.options.judged));
        for (Projection projection : data.options.cohort == null ? projections : List.<Projection>of()) {
            data.options.targets.years(projection.origin()).forEach(year -> future.add(projection.rates(year)));
        }
        return future;
    }

    /** Nothing, if projections were asked for and every one failed. */
    private List<Figure> explained(Figure figure, List<Projection> projections) {
        if (projections.isEmpty()) {
            return data.options.projects() ? List.of() : List.of(figure);
        }
        return List.of(figure.withNote(
                projections.stream().map(PlotInputs::provenance).distinct().collect(Collectors.joining(" "))));
    }

    private static List<Labelled> joined(List<? extends Labelled> first, List<? extends Labelled> second) {
        return Stream.<Labelled>concat(first.stream(), second.stream()).toList();
    }
}
