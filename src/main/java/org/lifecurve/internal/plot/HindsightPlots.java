package org.lifecurve.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lifecurve.PlotRequest;
import org.lifecurve.Projected;
import org.lifecurve.Targets;
import org.lifecurve.chart.Figure;
import org.lifecurve.chart.Figures;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.Projection;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Sex;

/** The kinds of figure that judge projections by what happened. */
public record HindsightPlots(PlotData data, Figures figures) {
    private static final int USUAL_HORIZON = 10;
    private static final double USUAL_LEVEL = 0.8;

    List<Figure> backtest() {
        PlotRequest.Future future = future();
        if (!future.targets().years().isEmpty()) {
            throw new BadInputException("a backtest has no one target year.")
                    .withRemedy("Give how far ahead to look", "horizon")
                    .withRemedy("And from when", "origins");
        }
        Backtester backtester = future.backtester()
                .withHorizons(horizons())
                .withLevel(data.request.details().level().orElse(USUAL_LEVEL));
        List<Backtest> backtests =
                data.of(data.histories()).backtest(backtester).values();
        return backtests.isEmpty() ? List.of() : List.of(figures.backtest(backtests));
    }

    /** The outcomes are the reference tables, or else a history's own later years. */
    List<Figure> outcome() {
        List<Input> judged = data.request.judged();
        List<Input> against = PlotData.observed(data.against());
        List<Input> foreseen = against.stream()
                .filter(actual -> !madeFor(actual, data.all).isEmpty())
                .toList();
        if (!foreseen.isEmpty()) {
            List<Input> made = PlotData.joined(data.all, judged);
            return data.each(
                    data.few(foreseen), actual -> figures.outcome(actual.rates(), madeFor(actual, made), List.of()));
        }
        List<Figure> parts = new ArrayList<>();
        for (History<Input> history : data.few(data.histories())) {
            data.job
                    .attempt(
                            history,
                            () -> outcomes(history, against).stream()
                                    .flatMap(actual -> outcome(history, actual, against.isEmpty()).stream())
                                    .toList())
                    .ifPresent(parts::addAll);
        }
        return parts;
    }

    private Optional<Figure> outcome(History<Input> history, Input actual, boolean heldOut) {
        List<Projection> projections = origins(history, actual, heldOut).stream()
                .flatMap(origin -> data
                        .of(List.of(history))
                        .years(history.firstYear(), origin)
                        .project(future().projector())
                        .to(new Targets(List.of(yearOf(actual)), List.of()))
                        .values()
                        .stream())
                .map(Projected::projection)
                .toList();
        return projections.isEmpty()
                ? Optional.empty()
                : Optional.of(figures.outcome(actual.rates(), madeFor(actual, data.request.judged()), projections));
    }

    private List<Input> outcomes(History<Input> history, List<Input> against) {
        List<Input> candidates = against.isEmpty()
                ? PlotData.observed(history.members())
                : against.stream()
                        .filter(actual ->
                                sameSex(actual.label(), history.label()) && yearOf(actual) > history.lastYear())
                        .toList();
        if (candidates.isEmpty()) {
            throw new BadInputException("there are no actual rates for a projection to meet. Give a history of rates.")
                    .withRemedy("Or add a later table of the same sex", "against");
        }
        History<Input> later = History.of(candidates);
        List<Integer> targets = future().targets().years();
        return targets.isEmpty()
                ? List.of(later.last())
                : data.few(targets.stream()
                        .map(year -> later.find(year)
                                .orElseThrow(() -> new BadInputException("there are no actual rates for " + year + ".")
                                        .withRemedy("Choose a year that has a table", "to")))
                        .toList());
    }

    private List<Integer> origins(History<Input> history, Input actual, boolean heldOut) {
        if (!future().origins().isEmpty()) {
            return future().origins();
        }
        if (!heldOut && future().targets().horizons().isEmpty()) {
            return List.of(history.lastYear());
        }
        List<Integer> origins =
                horizons().stream().map(years -> yearOf(actual) - years).toList();
        if (origins.get(origins.size() - 1) < history.firstYear()) {
            throw new BadInputException("the history starts in " + history.firstYear() + ", too late to project to "
                            + yearOf(actual) + " from " + origins.get(origins.size() - 1) + ".")
                    .withRemedy("Look less far ahead", "horizon");
        }
        return origins;
    }

    private PlotRequest.Future future() {
        return data.request.future().orElseThrow();
    }

    private List<Integer> horizons() {
        List<Integer> given = future().targets().horizons();
        return given.isEmpty() ? List.of(USUAL_HORIZON) : given;
    }

    private static List<Labelled> madeFor(Input actual, List<Input> projections) {
        return PlotData.mortality(projections.stream()
                .filter(made -> sameSex(made.label(), actual.label())
                        && made.label().year().equals(actual.label().year()))
                .toList());
    }

    private static boolean sameSex(Label one, Label other) {
        return one.sex() == other.sex() || one.sex() == Sex.UNKNOWN || other.sex() == Sex.UNKNOWN;
    }

    private static int yearOf(Input actual) {
        return actual.label().year().orElse(Integer.MIN_VALUE);
    }
}
