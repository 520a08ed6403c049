package org.lifecurve.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.data.PopulationSet;
import org.lifecurve.forecast.internal.model.BaseTableScenario;
import org.lifecurve.forecast.internal.model.ProjectionSettings;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Remedy;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.LifeTable;

/**
 * Scores methods from rolling origins: each sees a history up to an origin, and is judged on a later year. All are
 * scored on the same origins and ages. Immutable.
 */
public final class Backtester {
    /** Enough years behind an origin for every method to find a trend. */
    private static final int USUAL_RUN_UP = 20;

    /** Keeps a test of the longest histories to seconds. */
    private static final int MOST_USUAL_ORIGINS = 80;

    /** Fewer than a projection takes, since coverage is a mean over many intervals. */
    private static final int USUAL_SIMULATIONS = 250;

    private final Projector projector;
    private final List<ProjectionMethod> methods;
    private final List<Integer> horizons;
    private final @Nullable Set<Integer> origins;
    private final double level;

    private Backtester(
            Projector projector,
            List<ProjectionMethod> methods,
            List<Integer> horizons,
            @Nullable Set<Integer> origins,
            double level) {
        this.projector = projector;
        this.methods = methods;
        this.horizons = horizons;
        this.origins = origins;
        this.level = level;
    }

    /** The joint and parameter trends, no change and both Lee-Carters, 10 years ahead, with 80% intervals from 250 simulations. */
    public static Backtester standard() {
        return of(Projector.standard());
    }

    /** As {@link #standard()}, with a projector's choices, and its decline or scale as a method if it has one. */
    public static Backtester of(Projector projector) {
        ProjectionSettings settings = projector.settings();
        List<ProjectionMethod> usual = new ArrayList<>(
                List.of(Projector.standard().method(), ProjectionMethod.PARAMETER_TREND, ProjectionMethod.NO_CHANGE));
        if (settings.find(BaseTableScenario.DECLINE).isPresent()) {
            usual.add(ProjectionMethod.CONSTANT_DECLINE);
        }
        if (settings.find(BaseTableScenario.SCALES).isPresent()) {
            usual.add(ProjectionMethod.IMPROVEMENT_SCALE);
        }
        usual.addAll(List.of(ProjectionMethod.LEE_CARTER, ProjectionMethod.LEE_CARTER_OBSERVED));
        return new Backtester(
                projector.withSimulations(
                        settings.find(ProjectionSettings.SIMULATIONS).orElse(USUAL_SIMULATIONS)),
                List.copyOf(usual),
                List.of(10),
                null,
                0.8);
    }

    /** A copy that scores these methods. */
    public Backtester withMethods(List<ProjectionMethod> chosen) {
        if (chosen.isEmpty()) {
            throw new BadInputException("there are no methods to score.").withRemedy("Give at least one", "method");
        }
        if (chosen.contains(ProjectionMethod.CONSTANT_DECLINE)) {
            BaseTableScenario.decline(projector.settings());
        }
        if (chosen.contains(ProjectionMethod.IMPROVEMENT_SCALE)) {
            BaseTableScenario.scales(projector.settings());
        }
        return new Backtester(projector, chosen.stream().distinct().toList(), horizons, origins, level);
    }

    /** A copy that looks these many years ahead. */
    public Backtester withHorizons(Collection<Integer> years) {
        if (years.isEmpty() || years.stream().anyMatch(horizon -> horizon < 1 || horizon > Projector.MAX_HORIZON)) {
            throw new BadInputException("the horizon is " + (years.isEmpty() ? "empty" : Numerals.runs(years)) + ".")
                    .withRemedy("Give from 1 to the limit of " + Projector.MAX_HORIZON + " years", "horizon");
        }
        return new Backtester(
                projector, methods, years.stream().distinct().sorted().toList(), origins, level);
    }

    /**
     * A copy that forecasts from these years, where the history has them. The default is every year with 20 behind it,
     * or the later half of a shorter history, thinned evenly to at most 80.
     */
    public Backtester withOrigins(Collection<Integer> years) {
        return new Backtester(projector, methods, horizons, Set.copyOf(years), level);
    }

    /** A copy that checks intervals of another coverage. */
    public Backtester withLevel(double coverage) {
        ProjectedValue.checkLevel(coverage);
        return new Backtester(projector, methods, horizons, origins, coverage);
    }

    /**
     * Runs the test, with the origins in parallel. A method that fails at every origin is left out, and so is an origin
     * at which any other fails; the notes say so.
     *
     * @throws BadInputException if the history is too short for every horizon, or nothing could be scored
     */
    public Backtest run(History<? extends Labelled> history) {
        ObservedHistory alone = projector.observe(history);
        return run(alone, new PopulationSet(List.of(alone)));
    }

    private Backtest run(ObservedHistory history, PopulationSet company) {
        List<Origin> tried = originsOf(history.given()).parallelStream()
                .map(year -> from(year, history, company))
                .toList();
        List<Note> notes = new ArrayList<>(history.notes());
        List<ProjectionMethod> working = working(tried, notes);
        List<Origin> usable = usable(tried, working, notes);
        List<BacktestCase> cases = usable.parallelStream()
                .flatMap(origin ->
                        horizons.stream().flatMap(horizon -> score(origin, working, horizon, history).stream()))
                .toList();
        if (cases.isEmpty()) {
            Note cause = notes.stream()
                    .findFirst()
                    .orElse(Note.failure("", "the later years have no rates at the projected ages.")
                            .withRemedy("Choose other ages", "ages"));
            throw BadInputException.of(because("nothing-scored", "no forecast could be scored", cause));
        }
        horizons.stream()
                .filter(horizon -> cases.stream().noneMatch(one -> one.horizon() == horizon))
                .forEach(horizon -> notes.add(
                        Note.warning("horizon-left-out", "no origin has an outcome " + horizon + " years later.")));
        long withZeros = cases.stream().filter(one -> one.zeroRates() > 0).count() / working.size();
        if (withZeros > 0) {
            notes.add(Note.information(
                    "zero-rates-unscored",
                    "S² and the log error leave out the ages with no deaths in " + withZeros + " of the "
                            + cases.size() / working.size() + " outcomes."));
        }
        return new Backtest(history.label(), level, cases, List.copyOf(notes));
    }

    private record Origin(
            int year, Map<ProjectionMethod, Projection> projections, Map<ProjectionMethod, Note> failures) {}

    private Origin from(int year, ObservedHistory history, PopulationSet company) {
        Origin origin = new Origin(year, new HashMap<>(), new HashMap<>());
        for (ProjectionMethod method : methods) {
            try {
                origin.projections()
                        .put(
                                method,
                                projector.asRival(method, methods).project(history.upTo(year), company.upTo(year)));
            } catch (BadInputException e) {
                origin.failures().put(method, e.note());
            }
        }
        return origin;
    }

    /** A case for each method, on the rows that all of them project; none if that year has nothing to score. */
    private List<BacktestCase> score(
            Origin origin, List<ProjectionMethod> working, int horizon, ObservedHistory history) {
        int year = origin.year() + horizon;
        List<Projection> rivals =
                working.stream().map(origin.projections()::get).toList();
        for (ObservedYear outcome :
                history.tables().stream().filter(table -> table.year() == year).toList()) {
            List<AgeSchedule> schedules =
                    rivals.stream().map(rival -> rival.schedule(year)).toList();
            List<AgeInterval> rows = Arrays.stream(
                            outcome.rowsIn(projector.settings().scoredAges()))
                    .mapToObj(outcome::ages)
                    .filter(ages -> schedules.stream().allMatch(schedule -> schedule.over(ages) >= 0))
                    .toList();
            if (rows.stream().anyMatch(ages -> outcome.schedule().over(ages) > 0)) {
                LifeTable actual =
                        LifeTable.of(outcome.rates(), projector.settings().rules());
                return rivals.stream()
                        .map(rival -> BacktestCase.of(rival, outcome, actual, rows, level))
                        .toList();
            }
        }
        return List.of();
    }

    /**
     * Tests a set of populations, each projected as {@link Projector#projectTogether} would project it.
     *
     * @param failures is told of each population that could not be tested, which is left out of the result
     */
    public List<Backtest> runTogether(List<? extends History<? extends Labelled>> histories, Consumer<Note> failures) {
        return projector.forEach(histories, this::run, failures);
    }

    private List<Integer> originsOf(History<? extends Labelled> history) {
        Set<Integer> years = Set.copyOf(history.years());
        List<Integer> possible = history.years().stream()
                .skip(methods.stream().anyMatch(ProjectionMethod::estimatesTrend) ? 1 : 0)
                .filter(year -> horizons.stream().anyMatch(horizon -> years.contains(year + horizon)))
                .toList();
        if (possible.isEmpty()) {
            throw new BadInputException("the history (" + Numerals.runs(years) + ") is too short for a horizon of "
                            + Numerals.runs(horizons)
                            + ": an origin needs a table before it, and one exactly that many years"
                            + " after it.")
                    .withRemedy("Give more years, or another horizon", "horizon");
        }
        Set<Integer> asked = origins;
        int runUp = Math.min(USUAL_RUN_UP, (possible.get(possible.size() - 1) - history.firstYear()) / 2);
        List<Integer> chosen = possible.stream()
                .filter(year -> asked != null ? asked.contains(year) : year - history.firstYear() >= runUp)
                .toList();
        if (chosen.isEmpty()) {
            throw new BadInputException("none of the origins has a table before it and an outcome after it.")
                    .withRemedy("Choose among " + Numerals.runs(possible), "origins");
        }
        return asked != null ? chosen : thinned(chosen);
    }

    /** Neighbouring origins tell much the same story, so a long history takes every second or third from its last. */
    private static List<Integer> thinned(List<Integer> years) {
        int step = (years.size() + MOST_USUAL_ORIGINS - 1) / MOST_USUAL_ORIGINS;
        return IntStream.iterate((years.size() - 1) % step, i -> i < years.size(), i -> i + step)
                .mapToObj(years::get)
                .toList();
    }

    private List<ProjectionMethod> working(List<Origin> tried, List<Note> notes) {
        List<ProjectionMethod> working = new ArrayList<>();
        for (ProjectionMethod method : methods) {
            if (tried.stream().anyMatch(origin -> origin.projections().containsKey(method))) {
                working.add(method);
            } else {
                Note cause =
                        failure(tried.get(tried.size() - 1), List.of(method)).orElseThrow();
                notes.add(because("method-left-out", method + " fails at every origin, and is left out", cause));
            }
        }
        return working;
    }

    private static List<Origin> usable(List<Origin> tried, List<ProjectionMethod> working, List<Note> notes) {
        List<Origin> failed = tried.stream()
                .filter(origin -> failure(origin, working).isPresent())
                .toList();
        if (!failed.isEmpty()) {
            Note cause = failure(failed.get(0), working).orElseThrow();
            String years = Numerals.runs(failed.stream().map(Origin::year).toList());
            notes.add(because(
                    "origins-left-out",
                    "the origins " + years + " are left out for every method, since one fails there",
                    cause));
        }
        return tried.stream().filter(origin -> !failed.contains(origin)).toList();
    }

    private static Note because(String kind, String text, Note cause) {
        Note whole = Note.warning(kind, text + ": " + cause.text());
        for (Remedy remedy : cause.remedies()) {
            whole = whole.withRemedy(remedy.advice(), remedy.setting(), remedy.value());
        }
        return whole;
    }

    private static Optional<Note> failure(Origin origin, List<ProjectionMethod> methods) {
        return methods.stream()
                .flatMap(method -> Stream.ofNullable(origin.failures().get(method)))
                .findFirst();
    }
}
