package org.lifecurve.fit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.chart.internal.figure.YearlyRates;
import org.lifecurve.cli.Cli;
import org.lifecurve.io.InputReader;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Weighting;
import org.lifecurve.table.ActualToExpected;
import org.lifecurve.table.Closing;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

/** The expected values are closed forms in Σ w·μ·t and Σ w²·μ·t, or those of the same experience by lives. */
class AmountsTest {
    private static final double[] DEATHS = {11, 9, 16, 14, 22, 19, 27, 33, 30, 41};
    private static final double EXPOSURE = 1000;
    private static final Fitter GOMPERTZ = Fitter.of(Laws.GOMPERTZ).withLoss(Loss.POISSON);
    private static final String[] FIT = {"fit", "-", "--law", "gompertz", "--loss", "poisson"};

    @ParameterizedTest
    @EnumSource(Loss.class)
    void equalAmountsAreLives(Loss loss) {
        Fit lives = GOMPERTZ.withLoss(loss).fit(lives());
        Fit amounts = GOMPERTZ.withLoss(loss).fit(amounts(age -> 5000));
        assertThat(amounts.standardError("H").orElseThrow())
                .isCloseTo(lives.standardError("H").orElseThrow(), withinPercentage(1e-4));
        assertThat(Graduation.of(amounts).tests().get(0).p())
                .isCloseTo(Graduation.of(lives).tests().get(0).p(), within(1e-6));
        assertThat(Graduation.of(amounts).actualDeaths())
                .isEqualTo(5000 * Arrays.stream(DEATHS).sum());
    }

    @Test
    void soAreTheyInALifeTableAndAgainstAReference() {
        TableRules open = TableRules.standard().withClosing(Closing.OPEN.at(67));
        assertThat(LifeTable.of(amounts(age -> 5000), open).rows().get(0).exStandardError())
                .isCloseTo(LifeTable.of(lives(), open).rows().get(0).exStandardError(), withinPercentage(1e-8));
        ActualToExpected.Deaths lives = ActualToExpected.of(lives(), standard()).total();
        ActualToExpected.Deaths amounts =
                ActualToExpected.of(amounts(age -> 5000), standard()).total();
        assertThat(new double[] {amounts.lower(0.95), amounts.upper(0.95)})
                .containsExactly(new double[] {lives.lower(0.95), lives.upper(0.95)}, within(1e-7));
        assertThat(bars(amounts(age -> 5000))[0]).isCloseTo(bars(lives())[0], within(1e-8));
    }

    @Test
    void unequalAmountsHaveTheVarianceOfTheirSquares() {
        Rates rates = amounts(age -> 6000 + 2000 * age);
        ActualToExpected.Deaths total = ActualToExpected.of(rates, standard()).total();
        assertThat(total.variance()).isCloseTo(0.02 * 5000 * EXPOSURE * 150_000, withinPercentage(1e-8));
        Fit level = GOMPERTZ.withFixed("H", 1.1).fit(rates);
        List<Graduation.Deviation> rows = Graduation.of(level).deviations();
        double expected =
                rows.stream().mapToDouble(Graduation.Deviation::expected).sum();
        double variance = IntStream.range(0, 10)
                .mapToDouble(age -> (6000 + 2000 * age) * rows.get(age).expected())
                .sum();
        assertThat(expected).isCloseTo(total.actual(), withinPercentage(1e-4));
        assertThat(rows.stream().mapToDouble(Graduation.Deviation::variance).sum())
                .isCloseTo(variance, withinPercentage(1e-8));
        assertThat(level.standardError("G").orElseThrow() / level.curve().value("G"))
                .isCloseTo(Math.sqrt(variance) / expected, withinPercentage(0.01));
    }

    @Test
    void withoutAVarianceThereAreEstimatesButNoErrorsOrTests() {
        Rates rates = amounts(age -> Double.NaN);
        Fit fit = GOMPERTZ.fit(rates);
        assertThat(fit.curve().value("H"))
                .isCloseTo(GOMPERTZ.fit(lives()).curve().value("H"), within(1e-7));
        assertThat(List.of(fit.standardError("H"), fit.aic())).allMatch(OptionalDouble::isEmpty);
        assertThat(fit.band(65, 0.95)).isEmpty();
        assertThat(fit.remarks()).extracting(Note::kind).contains("amounts-without-variance");
        assertThatThrownBy(() -> Graduation.of(fit)).hasMessageContaining("amounts");
        assertThatThrownBy(() -> Bootstrap.of(fit, 50, 1)).hasMessageContaining("amounts");
        assertThat(ActualToExpected.of(rates, standard()).total().upper(0.95)).isNaN();
        assertThat(bars(rates)).isEmpty();
    }

    /** The tops of a figure's bars. */
    private static double[] bars(Rates rates) {
        return YearlyRates.of(rates, TableRules.standard(), new AgeRange(0, 100))
                .limits(rates)
                .upper();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Deaths (£),Exposure (£)", "death_amount,exposure_amount", "AmountOfDeaths,Pension exposed"})
    void headingsInMoneyAreNotTakenForLives(String headings) {
        Cli.Result result = new Cli()
                .input(file(headings, age -> 5000 * DEATHS[age] + ",5e6"))
                .execute((Object[]) FIT);
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("no standard errors");
        assertThat(result.out()).doesNotContain("chi-square", "AIC", "Intervals");
    }

    @Test
    void aTableOfAmountsReadsBackAsOne() {
        String plain = file("deaths,exposure", age -> 5000 * DEATHS[age] + ",5e6");
        String squared = file("deaths,exposure,squared_exposure", age -> 5000 * DEATHS[age] + ",5e6,4e10");
        for (String command : List.of("read", "table")) {
            Rates unknown = read(
                    new Cli()
                            .input(plain)
                            .execute(command, "-", "--weight", "amounts", "--format", "csv")
                            .out(),
                    InputReader.standard());
            assertThat(unknown.weighting()).isEqualTo(Weighting.AMOUNTS);
            assertThat(unknown.hasVariance()).isFalse();
            assertThat(read(
                                    new Cli()
                                            .input(squared)
                                            .execute(command, "-", "--format", "csv")
                                            .out(),
                                    InputReader.standard())
                            .varianceRatios())
                    .containsOnly(8000);
        }
    }

    @Test
    void livesBesideAmountsAreTheDefaultAndShowTheSpread() {
        // Four deaths at each age, whose mean amount is half as large again and half as small in turn: c² =
        // 10·4·0.5²/9.
        String both = file(
                "deaths_lives,exposure_lives,deaths_amounts,exposure_amounts",
                age -> "4,100," + (age % 2 == 0 ? 600 : 200) + ",10000");
        assertThat(read(both, InputReader.standard()).values(Measure.DEATHS)).containsOnly(4);
        assertThat(read(both, InputReader.standard().withWeighting(Weighting.AMOUNTS))
                        .varianceRatios()[0])
                .isCloseTo(100 * (1 + 10.0 / 9), within(1e-9));
    }

    private static String file(String headings, IntFunction<String> cells) {
        return "age," + headings + "\n"
                + IntStream.range(0, 10)
                        .mapToObj(age -> (60 + age) + "," + cells.apply(age) + "\n")
                        .collect(Collectors.joining());
    }

    private static Rates read(String text, InputReader reader) {
        return reader.withStandardInput(new ByteArrayInputStream(text.getBytes(UTF_8)))
                .read(List.of("-"))
                .tables()
                .get(0);
    }

    private static LifeTable standard() {
        return LifeTable.of(Rates.of(
                Label.of("standard"),
                Measure.MX,
                60,
                DoubleStream.generate(() -> 0.02).limit(10).toArray()));
    }

    private static Rates lives() {
        return counts(1).build();
    }

    private static Rates amounts(IntToDoubleFunction ratio) {
        return counts(5000)
                .amounts(IntStream.range(0, 10).mapToDouble(ratio).toArray())
                .build();
    }

    private static Rates.Builder counts(double amount) {
        return Rates.builder(
                        Label.of("scheme"),
                        IntStream.range(60, 70).mapToObj(AgeInterval::single).toList())
                .column(
                        Measure.DEATHS,
                        Arrays.stream(DEATHS).map(deaths -> amount * deaths).toArray())
                .column(
                        Measure.EXPOSURE,
                        DoubleStream.generate(() -> amount * EXPOSURE).limit(10).toArray());
    }
}
