package org.lifecurve.benchmark;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;

/** Forecasts of the countries in {@code ../shared/data/hmd} against what happened, scored as one. */
record Scorecard(List<Case> cases) {
    static final List<Integer> ORIGINS = List.of(1979, 1989, 1999, 2009);
    static final List<AgeRange> BANDS = List.of(
            new AgeRange(0, 0),
            new AgeRange(1, 14),
            new AgeRange(15, 39),
            new AgeRange(40, 64),
            new AgeRange(65, 84),
            new AgeRange(85, 94));
    private static final int LAST_OUTCOME = 2019;
    private static final int RUN_UP = 20;
    private static final int LONGEST_MEMORY = 50;

    /** Errors are S², the log error on five-year groups, and those in e0 and e65. Coverage is by band, and then of e0. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Case(String country, double[] errors, double[] coverage) {}

    /** A country's sexes as they were known at an origin, and as they turned out. */
    record Trial(List<? extends History<? extends Labelled>> known, List<History<Rates>> outcomes, int origin) {
        List<Projection> project(Projector projector) {
            return projector.projectTogether(known, failure -> {
                throw BadInputException.of(failure);
            });
        }

        /** The same with the smooth curves in place of the rates, so that many variants can be tried without fitting again. */
        Trial smoothed() {
            return new Trial(
                    project(Projector.standard().withMethod(ProjectionMethod.JOINT_TREND)).stream()
                            .map(one -> History.<Curve>of(one.pastCurves()))
                            .toList(),
                    outcomes,
                    origin);
        }
    }

    /** The sexes of each country. */
    static List<List<History<Rates>>> countries() {
        return List.copyOf(HmdTables.countries().stream()
                .collect(Collectors.groupingBy(
                        history -> history.label().table(), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** The origins that have twenty years behind them, and ten after. */
    static List<Trial> trials(List<List<History<Rates>>> countries, List<Integer> origins) {
        return countries.stream()
                .flatMap(sexes -> origins.stream()
                        .filter(origin -> origin - sexes.get(0).firstYear() >= RUN_UP
                                && origin + 10 <= sexes.get(0).lastYear())
                        .map(origin -> new Trial(
                                sexes.stream()
                                        .map(sex ->
                                                sex.withYears(year -> year <= origin && year > origin - LONGEST_MEMORY))
                                        .toList(),
                                sexes,
                                origin)))
                .toList();
    }

    /** Ten and twenty years ahead of each origin. */
    static Scorecard of(Projector projector, List<Trial> trials, AgeRange ages) {
        return new Scorecard(trials.parallelStream()
                .flatMap(trial -> {
                    List<Projection> projections = trial.project(projector);
                    return IntStream.range(0, projections.size())
                            .boxed()
                            .flatMap(sex -> Stream.of(trial.origin() + 10, trial.origin() + 20)
                                    .filter(year -> year <= LAST_OUTCOME)
                                    .flatMap(year -> trial.outcomes().get(sex).find(year).stream())
                                    .map(outcome -> score(projections.get(sex), outcome, ages)));
                })
                .toList());
    }

    Scorecard where(Predicate<String> country) {
        return new Scorecard(
                cases.stream().filter(one -> country.test(one.country())).toList());
    }

    /** The geometric mean of S², and the means of the other errors. */
    double[] errors() {
        return IntStream.range(0, 4)
                .mapToDouble(
                        i -> i == 0 ? Math.exp(mean(one -> Math.log(one.errors()[0]))) : mean(one -> one.errors()[i]))
                .toArray();
    }

    double[] over(Scorecard other) {
        return MathArrays.ebeDivide(errors(), other.errors());
    }

    double[] coverage() {
        return IntStream.rangeClosed(0, BANDS.size())
                .mapToDouble(i -> mean(one -> one.coverage()[i]))
                .toArray();
    }

    static String words(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isNaN(value) ? "-" : Numerals.decimals(value, 2))
                .collect(Collectors.joining(", "));
    }

    private double mean(ToDoubleFunction<Case> value) {
        return cases.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private static Case score(Projection projection, Rates outcome, AgeRange ages) {
        int year = outcome.label().year().orElseThrow();
        LifeTable actual = LifeTable.of(outcome);
        LifeTable forecast = projection.table(year);
        Map<Integer, ProjectedValue> q = projection.probabilities(year, 0.8);
        IntToDoubleFunction observed = age -> actual.find(age).orElseThrow().qx();
        IntToDoubleFunction projected = age -> forecast.find(age)
                .filter(row -> !row.interval().isOpen())
                .map(LifeTableRow::qx)
                .orElse(Double.NaN);
        double s2 = IntStream.rangeClosed(ages.first(), ages.last())
                .mapToDouble(age -> Math.pow(projected.applyAsDouble(age) / observed.applyAsDouble(age) - 1, 2))
                .filter(Double::isFinite)
                .sum();
        double log = IntStream.rangeClosed(ages.first(), ages.last())
                .filter(age -> age == 1 || age % 5 == 0)
                .mapToDouble(age -> Math.abs(Math.log(inGroup(projected, age) / inGroup(observed, age))))
                .filter(Double::isFinite)
                .average()
                .orElseThrow();
        int first = ages.first();
        double[] coverage = new double[BANDS.size() + 1];
        Arrays.setAll(
                coverage,
                band -> !projection.hasIntervals()
                        ? Double.NaN
                        : band == BANDS.size()
                                ? (projection.expectations(year, 0.8).get(first).covers(actual.expectation(first))
                                        ? 1
                                        : 0)
                                : IntStream.rangeClosed(
                                                Math.max(first, BANDS.get(band).first()),
                                                Math.min(
                                                        ages.last(),
                                                        BANDS.get(band).last()))
                                        .filter(q::containsKey)
                                        .map(age -> q.get(age).covers(observed.applyAsDouble(age)) ? 1 : 0)
                                        .average()
                                        .orElse(Double.NaN));
        return new Case(
                outcome.label().table(),
                new double[] {
                    s2,
                    log,
                    Math.abs(forecast.expectation(first) - actual.expectation(first)),
                    Math.abs(forecast.expectation(65) - actual.expectation(65))
                },
                coverage);
    }

    private static double inGroup(IntToDoubleFunction q, int start) {
        return 1
                - IntStream.range(start, start == 0 ? 1 : start / 5 * 5 + 5)
                        .mapToDouble(age -> 1 - q.applyAsDouble(age))
                        .reduce(1, (a, b) -> a * b);
    }
}
