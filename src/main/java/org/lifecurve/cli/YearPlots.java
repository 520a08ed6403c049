package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Hump;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;

/** The kinds of {@code plot} that follow a history. Each gives the parts to stack, or none if all failed. */
record YearPlots(PlotInputs data, Figures figures) {
    private static final int LONG_LIFE = 100;

    /** The rates, or their formulas if a law was asked for, and then any projected years. */
    List<Figure> map(Function<History<? extends Labelled>, Figure> drawing) {
        if (data.options.fits() && !data.options.projects()) {
            return data.each(
                    fitted(),
                    fits -> drawing.apply(fits)
                            .withNote("The rates are those of "
                                    + fits.last().law().name() + ", fitted to each table."));
        }
        return withFuture(drawing);
    }

    List<Figure> residuals() {
        if (data.all.stream().noneMatch(Rates.class::isInstance)) {
            throw new BadInputException(
                    "residuals need actual rates, and the inputs are curves. Give tables of rates.");
        }
        return data.each(fitted(), figures::residuals);
    }

    List<Figure> lexis() {
        Integer born = data.options.cohort;
        return withFuture(history -> figures.lexis(
                history, born != null ? born : Math.max(history.firstYear(), history.lastYear() - LONG_LIFE)));
    }

    List<Figure> parameters() {
        String name = data.options.parameter;
        return timeline(
                formulas(data.histories(), true),
                line -> name == null ? figures.parameters(line) : figures.parameter(line, name));
    }

    List<Figure> expectations(BiFunction<Timeline, List<Integer>, Figure> drawing, List<Integer> usual) {
        int first = data.all.stream()
                .mapToInt(item -> item instanceof Rates rates
                        ? rates.firstAge()
                        : ((Curve) item).law().defaultAges().first())
                .min()
                .orElse(0);
        List<Integer> ages = data.options.at.isEmpty()
                ? usual.stream().map(age -> Math.max(age, first)).toList()
                : data.options.at;
        List<History<Labelled>> histories = data.histories();
        List<Labelled> past = formulas(histories, data.options.fits());
        histories.forEach(history -> past.addAll(data.noted(
                data.each(PlotInputs.only(Rates.class, history.members()), rates -> data.table(rates, true)))));
        return timeline(past, line -> drawing.apply(line, ages));
    }

    private List<Figure> withFuture(Function<History<? extends Labelled>, Figure> drawing) {
        List<History<Labelled>> histories = data.few(data.histories());
        if (!data.options.projects()) {
            return data.each(histories, drawing::apply);
        }
        Projector projector = data.projector().withSimulations(0);
        return data.each(histories, history -> {
            Projection projection = data.project(projector, history);
            return drawing.apply(projection.joined(data.lastTarget(projection)))
                    .withNote(PlotInputs.provenance(projection));
        });
    }

    private List<History<Fit>> fitted() {
        return data.few(data.histories()).stream()
                .map(history -> data.fit(history.members(), data.fitter()))
                .filter(fits -> !fits.isEmpty())
                .map(History::of)
                .toList();
    }

    /** The curves among the inputs, and the fits of the rest. */
    private List<Labelled> formulas(List<History<Labelled>> histories, boolean fitting) {
        List<Labelled> formulas = new ArrayList<>();
        for (History<Labelled> history : histories) {
            formulas.addAll(PlotInputs.only(Curve.class, history.members()));
            formulas.addAll(fitting ? data.fit(history.members(), trendFitter(history)) : List.of());
        }
        return formulas;
    }

    private List<Figure> timeline(List<Labelled> past, Function<Timeline, Figure> drawing) {
        List<Projection> projections = past.isEmpty() ? List.of() : data.projections();
        if (past.isEmpty() || (projections.isEmpty() && data.options.projects())) {
            return List.of();
        }
        Timeline timeline = Timeline.of(past);
        for (Projection projection : projections) {
            timeline = timeline.withProjection(projection, data.lastTarget(projection));
        }
        Timeline whole = withJudged(timeline);
        return List.of(data.console.compute(() -> drawing.apply(whole)));
    }

    /** The law that a projection would use. The hump stays young, since a path through both kinds means nothing. */
    private Fitter trendFitter(History<Labelled> history) {
        FitOptions fitting = data.options.fitting;
        Fitter fitter = fitting.hasLaw()
                ? fitting.fitter()
                : fitting.fitters(List.of(Projector.standard().law(history))).get(0);
        return (fitting.hump == null ? fitter.withHump(Hump.YOUNG) : fitter).withRules(data.tables.rules());
    }

    private Timeline withJudged(Timeline timeline) {
        List<Labelled> judged = data.read(data.options.judged);
        if (judged.stream().anyMatch(Rates.class::isInstance)) {
            throw new BadInputException("--judged takes curves here, and was given rates. Give a file of parameters.");
        }
        Timeline whole = timeline;
        for (var set : PlotInputs.only(Curve.class, judged).stream()
                .collect(Collectors.groupingBy(curve -> curve.label().table(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()) {
            whole = whole.withJudged(set.getKey(), set.getValue());
        }
        return whole;
    }
}
