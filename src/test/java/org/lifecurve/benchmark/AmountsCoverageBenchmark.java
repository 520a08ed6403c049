package org.lifecurve.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifecurve.fit.Estimate;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Graduation;
import org.lifecurve.fit.Loss;
import org.lifecurve.io.InputReader;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.ActualToExpected;
import org.lifecurve.table.LifeTable;

/** How often 95% intervals by amounts cover the truth, on made-up member files. Argument: the schemes of each kind (1000). */
public final class AmountsCoverageBenchmark {
    private static final double LEVEL = 0.95;
    private static final AgeRange AGES = new AgeRange(60, 94);
    private static final Curve TRUTH = Curve.of(Laws.GOMPERTZ, MadeUpScheme.G, MadeUpScheme.H);
    private static final LifeTable STANDARD = LifeTable.of(TRUTH);
    private static final InputReader READER =
            InputReader.standard().withPeriod(LocalDate.of(2016, 1, 1), LocalDate.of(2020, 12, 31));

    private AmountsCoverageBenchmark() {}

    public static void main(String[] args) {
        int schemes = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        System.out.println("| members | spread | variance from | A/E | H | q75 | chi-square passes |");
        for (int members : new int[] {2000, 10_000}) {
            for (double spread : new double[] {0.6, 1.2}) {
                List<List<Rates>> all = IntStream.range(0, schemes)
                        .parallel()
                        .mapToObj(seed -> tables(members, spread, seed))
                        .toList();
                for (int kind = 0; kind < 2; kind++) {
                    int chosen = kind;
                    List<List<Boolean>> results = all.parallelStream()
                            .map(tables -> covers(tables.get(chosen)))
                            .toList();
                    System.out.println("| " + members + " | " + spread + " | "
                            + List.of("squares", "lives").get(kind) + " | "
                            + IntStream.range(0, 4)
                                    .mapToObj(i -> Numerals.decimals(
                                            100.0
                                                    * results.stream()
                                                            .filter(one -> one.get(i))
                                                            .count()
                                                    / schemes,
                                            1))
                                    .collect(Collectors.joining(" | "))
                            + " |");
                }
            }
        }
    }

    /** The scheme from its records, and from its lives and amounts grouped by age. */
    private static List<Rates> tables(int members, double spread, long seed) {
        StringWriter file = new StringWriter();
        try {
            MadeUpScheme.write(file, members, spread, seed);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Rates lives = read(READER, file.toString());
        Rates amounts = read(READER.withWeighting(Weighting.AMOUNTS), file.toString());
        StringBuilder grouped = new StringBuilder("age,deaths,exposure,death amounts,exposure amounts\n");
        for (AgeInterval age : lives.intervals()) {
            grouped.append(age.start());
            List.of(lives, amounts)
                    .forEach(table -> List.of(Measure.DEATHS, Measure.EXPOSURE)
                            .forEach(measure -> grouped.append(',')
                                    .append(table.find(measure, age.start()).orElseThrow())));
            grouped.append('\n');
        }
        return List.of(amounts, read(InputReader.standard().withWeighting(Weighting.AMOUNTS), grouped.toString()));
    }

    private static List<Boolean> covers(Rates rates) {
        ActualToExpected.Deaths total =
                ActualToExpected.of(rates, STANDARD, AGES).total();
        Fit fit = Fitter.of(Laws.GOMPERTZ).withLoss(Loss.POISSON).withAges(AGES).fit(rates);
        return List.of(
                total.lower(LEVEL) <= 1 && 1 <= total.upper(LEVEL),
                holds(fit.interval("H", LEVEL), MadeUpScheme.H),
                holds(fit.band(75, LEVEL), TRUTH.q(75)),
                Graduation.of(fit).find("chi-square").orElseThrow().p() > 1 - LEVEL);
    }

    private static boolean holds(Optional<Estimate> interval, double truth) {
        return interval.filter(found -> found.lower() <= truth && truth <= found.upper())
                .isPresent();
    }

    private static Rates read(InputReader reader, String text) {
        return reader.withStandardInput(new ByteArrayInputStream(text.getBytes(UTF_8)))
                .read(List.of("-"))
                .tables()
                .get(0);
    }
}
