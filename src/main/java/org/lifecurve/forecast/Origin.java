package org.lifecurve.forecast;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.table.LifeTable;

/** One origin of a backtest: each method's projection of the years up to it. */
final class Origin {
    private final History<? extends Labelled> history;
    private final int year;
    private final Projector projector;
    private final Fits fits;
    private final Map<ProjectionMethod, Projection> projections = new EnumMap<>(ProjectionMethod.class);
    private final Map<ProjectionMethod, String> failures = new EnumMap<>(ProjectionMethod.class);

    Origin(
            History<? extends Labelled> history,
            int year,
            Projector projector,
            List<ProjectionMethod> methods,
            Fits.Memory memory) {
        History<? extends Labelled> seen = history.withYears(known -> known <= year);
        this.history = history;
        this.year = year;
        this.projector = projector;
        this.fits = projector.fits(seen, memory);
        for (ProjectionMethod method : methods) {
            try {
                projections.put(method, projector.withMethod(method).project(seen, fits));
            } catch (BadInputException e) {
                failures.put(method, String.valueOf(e.getMessage()));
            }
        }
    }

    int year() {
        return year;
    }

    Optional<String> findFailure(ProjectionMethod method) {
        return Optional.ofNullable(failures.get(method));
    }

    /** A case for each method, on the rows that all of them project; none if that year has nothing to score. */
    List<BacktestCase> score(List<ProjectionMethod> methods, int horizon, double level) {
        int target = year + horizon;
        Optional<ObservedYear> found = history.find(target).map(fits::observed);
        if (found.isEmpty() || projector.excludes(target)) {
            return List.of();
        }
        ObservedYear outcome = found.get();
        List<Projection> rivals = methods.stream()
                .map(method -> Objects.requireNonNull(projections.get(method)))
                .toList();
        List<Schedule> schedules =
                rivals.stream().map(rival -> rival.schedule(target)).toList();
        List<AgeInterval> rows = Arrays.stream(outcome.rowsIn(fits.askedAges()))
                .mapToObj(outcome::ages)
                .filter(ages -> schedules.stream().allMatch(schedule -> schedule.over(ages) >= 0))
                .toList();
        if (rows.stream().noneMatch(ages -> outcome.schedule().over(ages) > 0)) {
            return List.of();
        }
        LifeTable actual = LifeTable.of(outcome.rates(), projector.rules());
        return rivals.stream()
                .map(rival -> new BacktestCase(rival, outcome, actual, rows, level))
                .toList();
    }
}
