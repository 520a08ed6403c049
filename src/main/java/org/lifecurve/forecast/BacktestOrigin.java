package org.lifecurve.forecast;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.data.PopulationSet;
import org.lifecurve.forecast.internal.model.ProjectionSettings;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.table.LifeTable;

/** One origin of a backtest: each method's projection of the years up to it. */
final class BacktestOrigin {
    private final ObservedHistory history;
    private final int year;
    private final ProjectionSettings settings;
    private final Map<ProjectionMethod, Projection> projections = new EnumMap<>(ProjectionMethod.class);
    private final Map<ProjectionMethod, Note> failures = new EnumMap<>(ProjectionMethod.class);

    BacktestOrigin(
            ObservedHistory history,
            PopulationSet company,
            int year,
            Projector projector,
            List<ProjectionMethod> methods) {
        this.history = history;
        this.year = year;
        this.settings = projector.settings();
        for (ProjectionMethod method : methods) {
            try {
                projections.put(
                        method, projector.asRival(method, methods).project(history.upTo(year), company.upTo(year)));
            } catch (BadInputException e) {
                failures.put(method, e.note());
            }
        }
    }

    int year() {
        return year;
    }

    Optional<Note> findFailure(ProjectionMethod method) {
        return Optional.ofNullable(failures.get(method));
    }

    /** A case for each method, on the rows that all of them project; none if that year has nothing to score. */
    List<BacktestCase> score(List<ProjectionMethod> methods, int horizon, double level) {
        int target = year + horizon;
        Optional<ObservedYear> found = history.tables().stream()
                .filter(table -> table.year() == target)
                .findFirst();
        if (found.isEmpty()) {
            return List.of();
        }
        ObservedYear outcome = found.get();
        List<Projection> rivals = methods.stream()
                .map(method -> Objects.requireNonNull(projections.get(method)))
                .toList();
        List<AgeSchedule> schedules =
                rivals.stream().map(rival -> rival.schedule(target)).toList();
        List<AgeInterval> rows = Arrays.stream(outcome.rowsIn(settings.scoredAges()))
                .mapToObj(outcome::ages)
                .filter(ages -> schedules.stream().allMatch(schedule -> schedule.over(ages) >= 0))
                .toList();
        if (rows.stream().noneMatch(ages -> outcome.schedule().over(ages) > 0)) {
            return List.of();
        }
        LifeTable actual = LifeTable.of(outcome.rates(), settings.rules());
        return rivals.stream()
                .map(rival -> new BacktestCase(rival, outcome, actual, rows, level))
                .toList();
    }
}
