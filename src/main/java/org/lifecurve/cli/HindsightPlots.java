package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;

/** The kinds of {@code plot} that judge projections by what happened. */
record HindsightPlots(PlotInputs data, Figures figures) {
    private static final int USUAL_HORIZON = 10;

    List<Figure> backtest() {
        PlotOptions options = data.options;
        if (!options.targets.to.isEmpty()) {
            throw new BadInputException("a backtest has no one target. Give --horizon and --origins, and drop --to.");
        }
        Backtester anyOrigin = options.projecting
                .backtester(data.console, data.inputs, options.fitting, Histories.rules(data.tables))
                .withHorizons(horizons())
                .withLevel(options.level.forProjections());
        Backtester backtester = options.origins.isEmpty() ? anyOrigin : anyOrigin.withOrigins(options.origins());
        List<Backtest> backtests = data.each(data.histories(), backtester::run);
        backtests.forEach(backtest -> data.console.notes(backtest, backtest.notes()));
        return backtests.isEmpty() ? List.of() : List.of(figures.backtest(backtests));
    }

    /** The outcomes are the tables after --against, or else a history's own later years. */
    List<Figure> outcome() {
        List<Labelled> judged = data.read(data.options.judged);
        List<Rates> against = PlotInputs.only(Rates.class, data.read(data.options.against));
        List<Rates> foreseen = against.stream()
                .filter(actual -> !madeFor(actual, data.all).isEmpty())
                .toList();
        if (!foreseen.isEmpty()) {
            List<Labelled> made =
                    Stream.concat(data.all.stream(), judged.stream()).toList();
            return data.each(data.few(foreseen), actual -> figures.outcome(actual, madeFor(actual, made), List.of()));
        }
        Projector projector = data.projector();
        List<Figure> parts = new ArrayList<>();
        for (History<Labelled> history : data.few(data.histories())) {
            Attempt.on(data.console, history, () -> {
                for (Rates actual : data.few(outcomes(history, against))) {
                    List<Projection> projections = origins(history, actual, against.isEmpty()).stream()
                            .map(origin -> projector.project(history.withYears(year -> year <= origin)))
                            .toList();
                    projections.forEach(projection -> data.console.notes(projection, projection.notes()));
                    parts.add(figures.outcome(actual, madeFor(actual, judged), projections));
                }
            });
        }
        return parts;
    }

    private List<Rates> outcomes(History<Labelled> history, List<Rates> against) {
        List<Rates> candidates = against.isEmpty()
                ? PlotInputs.only(Rates.class, history.members())
                : against.stream()
                        .filter(actual ->
                                sameSex(actual.label(), history.label()) && yearOf(actual) > history.lastYear())
                        .toList();
        if (candidates.isEmpty()) {
            throw new BadInputException("there are no actual rates for a projection to meet. Give a history of rates,"
                    + " or add --against with a later table of the same sex.");
        }
        if (data.options.targets.to.isEmpty()) {
            return List.of(History.of(candidates).last());
        }
        List<Integer> targets = Years.of("--to", data.options.targets.to);
        return targets.stream()
                .map(year -> History.of(candidates)
                        .find(year)
                        .orElseThrow(() -> new BadInputException(
                                "there are no actual rates for " + year + ". Give --to a year that has a table.")))
                .toList();
    }

    private List<Integer> origins(History<Labelled> history, Rates actual, boolean heldOut) {
        if (!data.options.origins.isEmpty()) {
            return data.options.origins();
        }
        if (!heldOut && data.options.targets.horizons().isEmpty()) {
            return List.of(history.lastYear());
        }
        List<Integer> origins =
                horizons().stream().map(years -> yearOf(actual) - years).toList();
        if (origins.get(origins.size() - 1) < history.firstYear()) {
            throw new BadInputException("the history starts in " + history.firstYear() + ", too late to project to "
                    + yearOf(actual) + " from " + origins.get(origins.size() - 1) + ". Give a shorter --horizon.");
        }
        return origins;
    }

    private List<Integer> horizons() {
        List<Integer> given = data.options.targets.horizons();
        return given.isEmpty() ? List.of(USUAL_HORIZON) : given;
    }

    private static List<Labelled> madeFor(Rates actual, List<Labelled> projections) {
        return projections.stream()
                .filter(made -> sameSex(made.label(), actual.label())
                        && made.label().year().equals(actual.label().year()))
                .toList();
    }

    private static boolean sameSex(Label one, Label other) {
        return one.sex() == other.sex() || one.sex() == Sex.UNKNOWN || other.sex() == Sex.UNKNOWN;
    }

    private static int yearOf(Rates actual) {
        return actual.label().year().orElse(Integer.MIN_VALUE);
    }
}
