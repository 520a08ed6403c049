package org.lifecurve.forecast;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lifecurve.TestData;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.PopulationSet;
import org.lifecurve.forecast.internal.filter.FilterConstants;
import org.lifecurve.forecast.internal.model.FilterTrend;
import org.lifecurve.io.InputReader;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.AgeBands;
import org.lifecurve.table.LifeTable;

/** Forecasts of both sexes of the countries with counts in {@code ../shared/data/hmd-recent}, in four eras, against what came. */
public final class Eras {
    public static final List<String> COUNTRIES =
            List.of("AUS", "DNK", "ESP", "EST", "GBR", "HUN", "ISL", "ITA", "JPN", "NLD", "NZL", "POL", "SWE", "USA");
    public static final List<Integer> AGES = List.of(0, 65);
    private static final int FIRST_YEAR = 1950;
    private static final int RUN_UP = 25;

    /** Ten and twenty years ahead; to either side of the pandemic; a year ahead; and out of the pandemic. */
    public static final List<Era> ALL = List.of(
            new Era(List.of(1984, 1989, 1994, 1999), origin -> List.of(origin + 10, origin + 20)),
            new Era(List.of(2004, 2009, 2014), origin -> List.of(2019, 2023)),
            new Era(List.of(1989, 1994, 1999, 2004, 2009, 2014), origin -> List.of(origin + 1)),
            new Era(List.of(2021, 2022, 2023), origin -> List.of(2023, 2024)));

    private final List<Trial> trials;

    public record Era(List<Integer> origins, IntFunction<List<Integer>> targets) {}

    /** The errors and coverage are of e0 and e65, and then the coverage of q in each band of ages. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Case(String country, int era, double[] errors, double[] covered) {}

    // The histories remember their fits, so that many constants can be tried on them.
    private record Trial(String country, int origin, List<ObservedHistory> known, List<History<Rates>> whole) {}

    public Eras(Map<String, List<History<Rates>>> countries) {
        this.trials = countries.entrySet().stream()
                .flatMap(country -> ALL.stream()
                        .flatMap(era -> era.origins().stream())
                        .distinct()
                        .filter(origin ->
                                origin - RUN_UP + 1 >= country.getValue().get(0).firstYear()
                                        && origin < country.getValue().get(0).lastYear())
                        .map(origin -> new Trial(
                                country.getKey(),
                                origin,
                                country.getValue().stream()
                                        .map(sex -> Projector.standard().observe(sex.withYears(year -> year <= origin)))
                                        .toList(),
                                country.getValue())))
                .toList();
    }

    public static Eras of(List<String> countries) {
        return new Eras(countries.parallelStream()
                .collect(Collectors.toMap(
                        code -> code, code -> sexes("hmd-recent/" + code), (one, other) -> one, TreeMap::new)));
    }

    /** The men and women of a folder of deaths and exposures, from 1950. */
    public static List<History<Rates>> sexes(String folder) {
        return History.split(
                InputReader.standard().read(List.of(TestData.shared(folder).toString())).tables().stream()
                        .filter(rates -> rates.label().sex() != Sex.TOTAL
                                && rates.label().year().orElseThrow() >= FIRST_YEAR)
                        .toList());
    }

    public static Projector with(FilterConstants constants) {
        return Projector.standard().with(FilterTrend.CONSTANTS, constants);
    }

    public List<Case> cases(Projector projector) {
        return trials.parallelStream()
                .flatMap(trial -> IntStream.range(0, 2).boxed().flatMap(sex -> {
                    Projection projection = projector.project(trial.known().get(sex), new PopulationSet(trial.known()));
                    return IntStream.range(0, ALL.size())
                            .boxed()
                            .filter(era -> ALL.get(era).origins().contains(trial.origin()))
                            .flatMap(era -> ALL.get(era).targets().apply(trial.origin()).stream()
                                    .filter(year -> year > trial.origin())
                                    .flatMap(year -> trial.whole().get(sex).find(year).stream())
                                    .map(outcome -> score(trial.country(), era, projection, outcome)));
                }))
                .toList();
    }

    public static double mean(List<Case> cases, Predicate<Case> among, ToDoubleFunction<Case> value) {
        return cases.stream()
                .filter(among)
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    /** The mean absolute error in e0 (0) or e65 (1) over a rival's. */
    public static double ratio(List<Case> cases, List<Case> rival, Predicate<Case> among, int measure) {
        return mean(cases, among, one -> Math.abs(one.errors()[measure]))
                / mean(rival, among, one -> Math.abs(one.errors()[measure]));
    }

    public static Case score(String country, int era, Projection projection, Rates outcome) {
        int year = outcome.label().year().orElseThrow();
        LifeTable actual = LifeTable.of(outcome);
        Map<Integer, ProjectedValue> ex = projection.expectations(year, 0.8);
        Map<Integer, ProjectedValue> q = projection.probabilities(year, 0.8);
        DoubleStream bands = AgeBands.ALL.stream()
                .mapToDouble(band -> actual.rows().stream()
                        .filter(row -> band.contains(row.interval())
                                && row.interval().width() == 1
                                && q.containsKey(row.interval().start())
                                && projection.hasIntervals())
                        .mapToDouble(row -> q.get(row.interval().start()).covers(row.qx()) ? 1 : 0)
                        .average()
                        .orElse(Double.NaN));
        return new Case(
                country,
                era,
                AGES.stream()
                        .mapToDouble(age -> ex.get(age).value() - actual.expectation(age))
                        .toArray(),
                DoubleStream.concat(
                                AGES.stream().mapToDouble(age -> ex.get(age).covers(actual.expectation(age)) ? 1 : 0),
                                bands)
                        .toArray());
    }
}
