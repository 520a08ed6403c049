package org.lifecurve.benchmark;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.lifecurve.fit.Fitter;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Numerals;

/** The table of every method on every country in docs/validation.md. */
public final class EveryMethodBenchmark {
    private static final AgeRange ALL = new AgeRange(0, 94);
    private static final AgeRange OLD = new AgeRange(55, 89);
    private static final List<ProjectionMethod> METHODS = Stream.of(ProjectionMethod.values())
            .filter(method -> method.estimatesTrend() || method == ProjectionMethod.NO_CHANGE)
            .toList();

    private EveryMethodBenchmark() {}

    public static void main(String[] args) {
        List<List<History<Rates>>> countries = Scorecard.countries();
        for (AgeRange ages : List.of(ALL, OLD)) {
            System.out.println("log error, %, at ages " + ages + ": " + METHODS);
            Map<ProjectionMethod, List<Scorecard.Case>> counted = new EnumMap<>(ProjectionMethod.class);
            for (List<History<Rates>> sexes : countries) {
                StringJoiner row =
                        new StringJoiner(" | ").add(sexes.get(0).label().table());
                for (ProjectionMethod method : METHODS) {
                    Optional<Scorecard> card = score(method, sexes, ages);
                    row.add(card.map(one -> Numerals.decimals(100 * one.errors()[1], 1))
                            .orElse("-"));
                    card.filter(one -> sexes.get(0).last().hasCounts())
                            .ifPresent(one -> counted.computeIfAbsent(method, unused -> new ArrayList<>())
                                    .addAll(one.cases()));
                }
                System.out.println(row);
            }
            counted.forEach((method, cases) -> System.out.printf(
                    Locale.ROOT,
                    "%s, %d cases with counts: log error %.1f; S2, log, e%d, e65 %s%n",
                    method,
                    cases.size(),
                    100 * new Scorecard(cases).errors()[1],
                    ages.first(),
                    Scorecard.words(new Scorecard(cases).errors())));
        }
    }

    /** A method with no law is fitted to the older ages alone when it is scored on them, as its users would fit it. */
    private static Optional<Scorecard> score(ProjectionMethod method, List<History<Rates>> sexes, AgeRange ages) {
        Projector projector = Projector.standard()
                .withSimulations(0)
                .withMethod(method)
                .withFitters(law -> ages.equals(OLD) && !method.trendsParameters()
                        ? Fitter.of(law).withAges(OLD)
                        : Fitter.of(law));
        try {
            return Optional.of(Scorecard.of(projector, Scorecard.trials(List.of(sexes), Scorecard.ORIGINS), ages));
        } catch (BadInputException e) {
            System.err.println(sexes.get(0).label().table() + ": " + e.getMessage());
            return Optional.empty();
        }
    }
}
