package org.lifecurve.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.TestData;
import org.lifecurve.forecast.Eras;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.forecast.RealHistories;
import org.lifecurve.forecast.internal.filter.FilterConstants;
import org.lifecurve.io.InputReader;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.AgeBands;
import org.lifecurve.rates.internal.Numerals;

/** The projection figures of docs/validation.md: {@code eras}, {@code constants}, {@code methods}, {@code others}, or with no argument all. */
public final class ForecastBenchmark {
    private static final Projector USUAL = Projector.standard();
    private static final Projector RIVAL =
            USUAL.withMethod(ProjectionMethod.LEE_CARTER_OBSERVED).withSimulations(0);

    private ForecastBenchmark() {}

    public static void main(String[] args) {
        Predicate<String> wanted = part -> args.length == 0 || List.of(args).contains(part);
        if (wanted.test("others")) {
            others();
        }
        if (Stream.of("eras", "constants", "methods").anyMatch(wanted)) {
            Eras eras = Eras.of(Eras.COUNTRIES);
            List<Eras.Case> rival = eras.cases(RIVAL);
            if (wanted.test("eras")) {
                eras(eras.cases(USUAL), rival);
            }
            if (wanted.test("constants")) {
                constants(eras, rival);
            }
            if (wanted.test("methods")) {
                methods(eras, rival);
            }
        }
    }

    private static void eras(List<Eras.Case> cases, List<Eras.Case> rival) {
        System.out.println(
                "era | cases | e0, e65 over Lee-Carter's | in years | bias | covered: e0, e65, and q by band");
        for (int era = 0; era <= Eras.ALL.size(); era++) {
            Predicate<Eras.Case> among = era < Eras.ALL.size() ? inEra(era) : one -> true;
            System.out.println((era < Eras.ALL.size() ? era + 1 : "all") + " | "
                    + cases.stream().filter(among).count() + " | " + ratios(cases, rival, among) + " | "
                    + errors(cases, among));
        }
        System.out.println("country | over Lee-Carter's in each era | all eras: in years | bias | covered");
        for (String country : Eras.COUNTRIES) {
            Predicate<Eras.Case> own = one -> one.country().equals(country);
            System.out.println(country + " | " + byEra(cases, rival, own) + " | " + errors(cases, own));
        }
    }

    /** Each country is scored on the constants that did best on the other thirteen. */
    private static void constants(Eras eras, List<Eras.Case> rival) {
        FilterConstants chosen = FilterConstants.CHOSEN;
        Map<FilterConstants, List<Eras.Case>> tried = new LinkedHashMap<>();
        for (double[] pace : new double[][] {{0.007, 0.8}, {0.006, 0.85}, {0.005, 0.9}}) {
            for (double memory : List.of(27.0, 35.0, 50.0)) {
                for (double leaders : List.of(0.4, 0.6, 1.0)) {
                    FilterConstants constants =
                            new FilterConstants(chosen.step(), pace[0], chosen.luck(), pace[1], memory, leaders);
                    tried.put(constants, eras.cases(Eras.with(constants).withSimulations(0)));
                    System.out.println(constants + " | " + byEra(tried.get(constants), rival, one -> true));
                }
            }
        }
        List<Eras.Case> unseen = new ArrayList<>();
        for (String country : Eras.COUNTRIES) {
            Predicate<Eras.Case> own = one -> one.country().equals(country);
            FilterConstants best = Collections.min(
                    tried.keySet(),
                    Comparator.comparingDouble(constants -> IntStream.range(0, 2 * Eras.ALL.size())
                            .mapToDouble(i -> Math.log(Eras.ratio(
                                    tried.get(constants), rival, inEra(i / 2).and(own.negate()), i % 2)))
                            .sum()));
            System.out.println("without " + country + ": " + best);
            tried.get(best).stream().filter(own).forEach(unseen::add);
        }
        System.out.println("each country on constants chosen without it | " + byEra(unseen, rival, one -> true));
    }

    private static void methods(Eras eras, List<Eras.Case> rival) {
        Projector central = USUAL.withSimulations(0);
        for (ProjectionMethod method : List.of(
                ProjectionMethod.LEVEL_TREND,
                ProjectionMethod.PARAMETER_TREND,
                ProjectionMethod.NO_CHANGE,
                ProjectionMethod.LEE_CARTER,
                ProjectionMethod.POISSON_LEE_CARTER,
                ProjectionMethod.APC,
                ProjectionMethod.LI_LEE)) {
            System.out.println(method + " | " + byEra(eras.cases(central.withMethod(method)), rival, one -> true));
        }
    }

    /** Populations that had no say in the constants. */
    private static void others() {
        System.out.println(
                "S2 on Forfar and Smith's eight targets: " + words(RealHistories.scoreOnTheAuthorsTargets(USUAL)));
        Eras russia = new Eras(Map.of("RUS", Eras.sexes("hmd/RUS")));
        List<Eras.Case> cases = russia.cases(USUAL);
        System.out.println(
                "Russia | " + byEra(cases, russia.cases(RIVAL), one -> true) + " | " + errors(cases, one -> true));
        List<History<Rates>> world = Stream.of(Sex.MALE, Sex.FEMALE)
                .flatMap(sex -> History.split(InputReader.standard()
                                .withMeasure(Measure.MX)
                                .withSex(sex)
                                .read(List.of(TestData.shared(sex == Sex.MALE ? "un/mxM.txt" : "un/mxF.txt")
                                        .toString()))
                                .tables()
                                .stream()
                                .map(rates -> rates.withLabel(rates.label()
                                        .withTable(rates.label().table().replaceFirst("mx[FM]-", ""))))
                                .toList())
                        .stream())
                .toList();
        List<Projection> projections = USUAL.projectTogether(
                world.stream().map(sex -> sex.withYears(year -> year <= 1998)).toList(), failure -> {
                    throw BadInputException.of(failure);
                });
        System.out.println("UN, 1998 to 2018, " + world.size() + " populations | "
                + errors(
                        IntStream.range(0, world.size())
                                .mapToObj(i -> Eras.score(
                                        "",
                                        0,
                                        projections.get(i),
                                        world.get(i).find(2018).orElseThrow()))
                                .toList(),
                        one -> true));
    }

    private static Predicate<Eras.Case> inEra(int era) {
        return one -> one.era() == era;
    }

    private static String byEra(List<Eras.Case> cases, List<Eras.Case> rival, Predicate<Eras.Case> among) {
        return IntStream.range(0, Eras.ALL.size())
                .mapToObj(era -> ratios(cases, rival, among.and(inEra(era))))
                .collect(Collectors.joining(" | "));
    }

    private static String ratios(List<Eras.Case> cases, List<Eras.Case> rival, Predicate<Eras.Case> among) {
        return words(Eras.ratio(cases, rival, among, 0), Eras.ratio(cases, rival, among, 1));
    }

    private static String errors(List<Eras.Case> cases, Predicate<Eras.Case> among) {
        return Stream.of(
                        IntStream.range(0, 2)
                                .mapToDouble(i -> Eras.mean(cases, among, one -> Math.abs(one.errors()[i]))),
                        IntStream.range(0, 2).mapToDouble(i -> Eras.mean(cases, among, one -> one.errors()[i])),
                        IntStream.range(0, 2 + AgeBands.COUNT)
                                .mapToDouble(i -> Eras.mean(cases, among, one -> one.covered()[i])))
                .map(values -> words(values.toArray()))
                .collect(Collectors.joining(" | "));
    }

    private static String words(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isNaN(value) ? "-" : Numerals.decimals(value, 3))
                .collect(Collectors.joining(", "));
    }
}
