package org.lifecurve.internal.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lifecurve.Projected;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Hump;
import org.lifecurve.forecast.Input;
import org.lifecurve.internal.operation.Histories;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.Expression;
import org.lifecurve.table.LifeTable;

/** The kinds of figure that follow a history. Each gives the parts to stack, or none if all failed. */
public record YearPlots(PlotData data, Figures figures) {
    private static final int LONG_LIFE = 100;
    private static final List<Expression> USUAL_EXPRESSIONS =
            List.of(Expression.parse("mode"), Expression.parse("edagger"));

    /** The rates, or their formulas if a law was asked for, and then any projected years. */
    List<Figure> map(Function<History<? extends Labelled>, Figure> drawing) {
        if (data.fits() && !data.projects() && !PlotData.observed(data.all).isEmpty()) {
            return data.each(
                    fitted(),
                    fits -> drawing.apply(fits)
                            .withNote("The rates are those of "
                                    + fits.last().law().title() + ", fitted to each table."));
        }
        return withFuture(drawing);
    }

    List<Figure> improvement() {
        if (!data.projects()) {
            return map(figures::improvement);
        }
        return data.each(
                data.projections(data.few(data.histories()), projector -> projector.withSimulations(0)),
                one -> figures.improvement(Histories.mortality(one.history()), one.projection(), one.lastYear())
                        .withNote(one.provenance()));
    }

    List<Figure> residuals() {
        if (PlotData.observed(data.all).isEmpty()) {
            throw new BadInputException(
                    "residuals need actual rates, and the inputs are curves. Give tables of rates.");
        }
        return data.projects()
                ? data.each(data.few(data.projections()), one -> figures.residuals(one.projection()))
                : data.each(fitted(), figures::residuals);
    }

    List<Figure> contributions() {
        List<Integer> at = data.request.details().at();
        if (at.size() > 1) {
            throw new BadInputException("contributions are drawn for one age.").withRemedy("Give one", "at");
        }
        List<History<Labelled>> histories = new ArrayList<>();
        for (History<Input> history : data.few(data.histories())) {
            Optional.of(formulas(history, true))
                    .filter(found -> !found.isEmpty())
                    .map(History::<Labelled>of)
                    .ifPresent(histories::add);
        }
        int youngest = histories.stream()
                .mapToInt(history -> firstAge(Input.of(history.last())))
                .max()
                .orElse(0);
        int age = at.isEmpty() ? youngest : at.get(0);
        if (age < youngest) {
            throw new BadInputException("the curves start at age " + youngest + ".")
                    .withRemedy("Draw that age or a later one", "at");
        }
        return histories.isEmpty() ? List.of() : List.of(data.job.compute(() -> figures.contributions(histories, age)));
    }

    List<Figure> lexis() {
        OptionalInt born = data.request.details().cohort();
        return withFuture(history ->
                figures.lexis(history, born.orElse(Math.max(history.firstYear(), history.lastYear() - LONG_LIFE))));
    }

    List<Figure> parameters() {
        List<String> names = data.request.details().parameters();
        return timeline(formulas(true), line -> figures.parameters(line, names));
    }

    List<Figure> expectations(BiFunction<Timeline, List<Integer>, Figure> drawing, List<Integer> usual) {
        int first = data.all.stream().mapToInt(YearPlots::firstAge).min().orElse(0);
        List<Integer> chosen = data.request.details().at();
        List<Integer> ages = chosen.isEmpty()
                ? usual.stream().map(age -> Math.max(age, first)).toList()
                : chosen;
        return timeline(past(), line -> drawing.apply(line, ages));
    }

    List<Figure> expressions() {
        List<Expression> chosen = data.request.details().expressions();
        return timeline(past(), line -> figures.expressions(line, chosen.isEmpty() ? USUAL_EXPRESSIONS : chosen));
    }

    /** The life table of each year's rates, and its formula if it has one or one was asked for. */
    private List<Labelled> past() {
        List<Labelled> past = formulas(data.fits());
        for (History<Input> history : data.histories()) {
            past.addAll(data.job.<Input, LifeTable>each(
                    PlotData.observed(history.members()),
                    (input, notes) -> data.request.tables().closedTable(input, notes)));
        }
        return past;
    }

    private List<Figure> withFuture(Function<History<? extends Labelled>, Figure> drawing) {
        List<History<Input>> histories = data.few(data.histories());
        if (!data.projects()) {
            return data.each(histories, history -> drawing.apply(Histories.mortality(history)));
        }
        return data.each(
                data.projections(histories, projector -> projector.withSimulations(0)),
                one -> drawing.apply(one.joined()).withNote(one.provenance()));
    }

    private List<History<Fit>> fitted() {
        return data.few(data.histories()).stream()
                .map(history -> data.fit(
                        history.members(), data.fitter(), data.request.details().smooth()))
                .filter(fits -> !fits.isEmpty())
                .map(History::of)
                .toList();
    }

    /** The curves among the inputs, and perhaps fits of the rest: together, unless a law is named and nothing else asks for it. */
    private List<Labelled> formulas(boolean fitting) {
        boolean joint = data.request
                .future()
                .filter(future -> future.projector().method().isFilter())
                .isPresent();
        boolean smooth = data.request.details().smooth()
                || joint
                || data.request.fitting().laws().isEmpty();
        List<Labelled> formulas = new ArrayList<>();
        data.histories()
                .forEach(history ->
                        formulas.addAll(fitting ? formulas(history, smooth) : PlotData.curves(history.members())));
        return formulas;
    }

    /** The hump stays young, since a path through both kinds means nothing. */
    private List<Labelled> formulas(History<Input> history, boolean smooth) {
        List<Input> members = history.members();
        if (PlotData.observed(members).isEmpty()) {
            return PlotData.mortality(members);
        }
        Fitter fitter = data.request.fitting().fitterFor(PlotData.mortality(data.all));
        boolean free = data.request.fitting().hump().isPresent();
        return PlotData.joined(
                PlotData.curves(members), data.fit(members, free ? fitter : fitter.withHump(Hump.YOUNG), smooth));
    }

    private static int firstAge(Input input) {
        int meant = input.findCurve()
                .filter(curve -> input.findFit().isEmpty())
                .map(curve -> curve.law().defaultAges().first())
                .orElse(0);
        return Math.max(input.ages().first(), meant);
    }

    private List<Figure> timeline(List<Labelled> past, Function<Timeline, Figure> drawing) {
        List<Projected> projections = past.isEmpty() ? List.of() : data.projections();
        if (past.isEmpty() || (projections.isEmpty() && data.projects())) {
            return List.of();
        }
        // There are colours for the countries but not for each sex of each, so each sex then has a figure of its own.
        boolean bySex = data.histories().size() > Palette.DISTINCT.size()
                && data.request.judged().isEmpty();
        List<Figure> parts = new ArrayList<>();
        for (List<Labelled> part : past.stream()
                .collect(Collectors.groupingBy(
                        member -> bySex ? member.label().sex() : Sex.UNKNOWN, TreeMap::new, Collectors.toList()))
                .values()) {
            Timeline timeline = Timeline.of(part);
            for (Projected one : projections) {
                if (!bySex || one.label().sex() == part.get(0).label().sex()) {
                    timeline = timeline.withProjection(one.projection(), one.lastYear());
                }
            }
            Timeline whole = withJudged(timeline);
            parts.add(data.job.compute(() -> drawing.apply(whole)));
        }
        return parts;
    }

    private Timeline withJudged(Timeline timeline) {
        List<Input> judged = data.request.judged();
        if (!PlotData.observed(judged).isEmpty()) {
            throw new BadInputException("this kind draws judged curves, and was given rates.")
                    .withRemedy("Give a file of parameters", "judged");
        }
        Timeline whole = timeline;
        for (var set : PlotData.curves(judged).stream()
                .collect(Collectors.groupingBy(curve -> curve.label().table(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()) {
            whole = whole.withJudged(set.getKey(), set.getValue());
        }
        return whole;
    }
}
