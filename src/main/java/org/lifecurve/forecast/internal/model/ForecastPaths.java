package org.lifecurve.forecast.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.simulate.Chance;
import org.lifecurve.forecast.internal.simulate.SimulatedColumns;
import org.lifecurve.forecast.internal.simulate.SimulatedOutcome;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Rates;

/** A forecast's simulated paths. None is stored: any year of any path is made again from the seed. */
public record ForecastPaths(Forecast forecast, int origin, long seed, int count) {
    /** Each path's rates in a projected year, by its number from 0. */
    public IntFunction<Rates> rates(Label label) {
        int year = label.year().orElseThrow();
        AgeSchedule central = forecast.schedule(year);
        Function<Chance, SimulatedOutcome> outcomes = forecast.outcomes(year).orElseThrow();
        IntFunction<Chance> chances = Chance.ofPaths(seed);
        return path -> central.times(outcomes.apply(chances.apply(path))::ratio).toRates(label);
    }

    /** Each path's q in one row of a projected year, without the cost of the other rows. */
    public IntToDoubleFunction probability(int year, int age) {
        AgeSchedule central = forecast.schedule(year);
        int row = central.rowAt(age);
        Function<Chance, SimulatedOutcome> outcomes = forecast.outcomes(year).orElseThrow();
        IntFunction<Chance> chances = Chance.ofPaths(seed);
        return path -> central.hasHazard(row)
                ? AgeSchedule.probability(AgeSchedule.hazard(central.value(row))
                        * outcomes.apply(chances.apply(path)).ratio(row))
                : 1;
    }

    /**
     * A period's or a cohort's rates on each path, which changes them in the projected years.
     *
     * @param label its year, or its year of birth
     */
    public IntFunction<Rates> varying(AgeSchedule central, Label label) {
        Map<Integer, Optional<Year>> years = new HashMap<>();
        List<Optional<Year>> byRow = central.rows().stream()
                .map(ages -> years.computeIfAbsent(yearOf(label, ages), this::find))
                .toList();
        IntFunction<Chance> chances = Chance.ofPaths(seed);
        return path -> {
            Chance chance = chances.apply(path);
            Map<Integer, SimulatedOutcome> drawn = new HashMap<>();
            return central.times(row -> byRow.get(row)
                            .map(year -> drawn.computeIfAbsent(
                                            year.number(),
                                            unused -> year.outcomes().apply(chance))
                                    .ratio(year.schedule()
                                            .rowAt(central.rows().get(row).start())))
                            .orElse(1.0))
                    .toRates(label);
        };
    }

    /** The quantiles of some measures of each path. */
    public SimulatedColumns measure(int width, IntFunction<double[]> measures) {
        double[][] values =
                IntStream.range(0, count).parallel().mapToObj(measures).toArray(double[][]::new);
        return new SimulatedColumns(count, width, path -> values[path]);
    }

    private record Year(int number, AgeSchedule schedule, Function<Chance, SimulatedOutcome> outcomes) {}

    private Optional<Year> find(int year) {
        return year <= origin
                ? Optional.empty()
                : forecast.outcomes(year).map(outcomes -> new Year(year, forecast.schedule(year), outcomes));
    }

    private static int yearOf(Label label, AgeInterval ages) {
        return label.year().orElseThrow() + (label.basis() == Basis.COHORT ? ages.start() + ages.width() / 2 : 0);
    }
}
