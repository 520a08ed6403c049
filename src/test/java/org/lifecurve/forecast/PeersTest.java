package org.lifecurve.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lifecurve.TestData;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;

class PeersTest {
    private static final Projector CENTRAL = Projector.standard().withSimulations(0);
    private static final List<AgeInterval> AGES =
            IntStream.range(60, 80).mapToObj(AgeInterval::single).toList();
    private static final History<Rates> COUNTS = MadeUpHistories.annual(2000, 2011, PeersTest::counts);

    /** The reference is from gnm 1.1-5 in R, by benchmarks/peers_baseline.R. The counts have a gap and a zero. */
    @ParameterizedTest
    @EnumSource(names = {"POISSON_LEE_CARTER", "CBD", "APC"})
    void theTermsAreThoseThatGnmFinds(ProjectionMethod method) {
        Projection projection = CENTRAL.withMethod(method).project(COUNTS);
        List<Map<String, String>> expected = TestData.rows(TestData.reference("peers-by-gnm.csv")).stream()
                .filter(row -> row.get("method").equals(method.toString()))
                .toList();

        assertThat(expected)
                .hasSizeGreaterThan(20)
                .allSatisfy(row -> assertThat(term(projection, row.get("term"), Integer.parseInt(row.get("at"))))
                        .as("%s", row)
                        .isCloseTo(TestData.number(row, "value"), within(1e-5)));
        assertThat(projection.remarks()).extracting(Note::kind).contains("missing-cells");
    }

    /** By hand, from gnm's terms: each index goes on for ten years at an eleventh of its change from 2000 to 2011. */
    @Test
    void theIndicesGoOnWithTheirDriftFromTheFittedRates() {
        double k = -2.063932056 + 10 * (-2.063932056 - 3.111237102) / 11;
        double k1 = -3.750829339 + 10 * (-3.750829339 + 3.495452437) / 11;
        double k2 = 0.108534979 + 10 * (0.108534979 - 0.1063396938) / 11;
        double period = -0.1010894007 + 10 * (-0.1010894007 - 0.1720494071) / 11;

        assertThat(row(ProjectionMethod.POISSON_LEE_CARTER, 60).mx())
                .isCloseTo(Math.exp(-4.663514276 + 0.0835837666 * k), withinPercentage(1e-3));
        assertThat(row(ProjectionMethod.CBD, 79).qx())
                .isCloseTo(1 / (1 + Math.exp(-k1 - k2 * 9.5)), withinPercentage(1e-3));
        assertThat(CENTRAL.withMethod(ProjectionMethod.APC)
                        .project(COUNTS)
                        .table(2019)
                        .find(79)
                        .orElseThrow()
                        .mx())
                .isCloseTo(
                        Math.exp(-2.638988453 + period + 2 * (0.1010894007 + 0.1720494071) / 11 + 0.08611087319),
                        withinPercentage(1e-3));
    }

    /** A random walk with an estimated drift has variance σ²·(h + h²/span); 1.2816 is the normal's 90% point. The deaths add 1/D. */
    @Test
    void theLimitsAreThoseOfARandomWalkAndACountOfDeaths() {
        Projection projection = Projector.standard()
                .withMethod(ProjectionMethod.POISSON_LEE_CARTER)
                .withSimulations(4000)
                .project(COUNTS);
        double[] steps = IntStream.range(2000, 2011)
                .mapToDouble(year -> term(projection, "k", year + 1) - term(projection, "k", year))
                .toArray();
        double variance = Math.pow(term(projection, "b", 79), 2) * StatUtils.variance(steps) * (10 + 100 / 11.0)
                + 1
                        / (10_500
                                * Math.exp(term(projection, "a", 79)
                                        + term(projection, "b", 79) * term(projection, "k", 2011)));
        ProjectedValue q = projection.probabilities(2021, 0.8).get(79);

        assertThat(Math.log(Math.log1p(-q.upper().orElseThrow())
                                / Math.log1p(-q.lower().orElseThrow()))
                        / 2)
                .isCloseTo(1.2816 * Math.sqrt(variance), withinPercentage(5));
    }

    /** The two populations depart from a shared line by ±0.2·0.8^t, which cancels in their mean. */
    @Test
    void liLeeFindsASharedFactorAndLetsEachOwnDieAway() {
        List<Projection> both = CENTRAL.withMethod(ProjectionMethod.LI_LEE)
                .projectTogether(List.of(sibling(Sex.MALE, 1), sibling(Sex.FEMALE, -1)), failure -> {
                    throw BadInputException.of(failure);
                });
        double mean = IntStream.range(0, 12)
                .mapToDouble(t -> 0.2 * Math.pow(0.8, t))
                .average()
                .orElseThrow();
        DoubleUnaryOperator gap = year ->
                Math.log(both.get(0).table((int) year).find(70).orElseThrow().mx()
                        / both.get(1).table((int) year).find(70).orElseThrow().mx());

        assertThat(term(both.get(0), "B", 60))
                .isCloseTo(
                        0.03
                                / IntStream.range(0, 20)
                                        .mapToDouble(i -> 0.03 - 0.001 * i)
                                        .sum(),
                        within(1e-9));
        assertThat(term(both.get(0), "k", 2000) * term(both.get(0), "b", 70)).isCloseTo(0.2 - mean, within(1e-9));
        assertThat(gap.applyAsDouble(2200)).isCloseTo(2 * mean, within(1e-6));
        assertThat(both.get(0).table(2200).find(70).orElseThrow().mx())
                .isCloseTo(Math.exp(-3.5 - 0.02 * 200 + mean), withinPercentage(1e-4));
    }

    @Test
    void leeCartersTermsGiveItsRates() {
        Projection projection = CENTRAL.withMethod(ProjectionMethod.LEE_CARTER)
                .project(MadeUpHistories.annual(1990, 2005, MadeUpHistories::noisy));
        double k = projection.terms(List.of(2020)).stream()
                .filter(term -> term.name().equals("k_projected"))
                .findFirst()
                .orElseThrow()
                .value();

        assertThat(IntStream.rangeClosed(0, 85)
                        .mapToDouble(age -> term(projection, "b", age))
                        .sum())
                .isCloseTo(1, within(1e-9));
        assertThat(IntStream.rangeClosed(1990, 2005)
                        .mapToDouble(year -> term(projection, "k", year))
                        .sum())
                .isCloseTo(0, within(1e-9));
        assertThat(Math.exp(term(projection, "a", 40) + term(projection, "b", 40) * k))
                .isCloseTo(MadeUpHistories.q(projection, 2020, 40), withinPercentage(1e-8));
    }

    @Test
    void anAgeWithHardlyAnyDeathsStillHasAFiniteTrend() {
        Projection projection = CENTRAL.withMethod(ProjectionMethod.POISSON_LEE_CARTER)
                .project(MadeUpHistories.annual(1981, 2005, year -> MadeUpHistories.counted(year, 2000)));

        assertThat(projection.remarks()).extracting(Note::kind).contains("few-deaths-at-ages");
        assertThat(projection.table(2025).expectation(0))
                .isCloseTo(LifeTable.of(MadeUpHistories.steady(2025)).expectation(0), within(2.0));
    }

    @Test
    void dataThatCannotSupportAModelAreRefused() {
        assertRefused(
                CENTRAL.withMethod(ProjectionMethod.POISSON_LEE_CARTER),
                sibling(Sex.MALE, 1),
                "needs deaths and exposures");
        assertRefused(CENTRAL.withMethod(ProjectionMethod.LI_LEE), COUNTS, "two populations or more");
        assertRefused(
                CENTRAL.withMethod(ProjectionMethod.APC), COUNTS.withYears(year -> year % 5 == 0), "too far apart");
        assertRefused(CENTRAL.withMethod(ProjectionMethod.APC), COUNTS.withYears(year -> year > 2009), "needs 3 years");
        assertRefused(
                CENTRAL.withMethod(ProjectionMethod.CBD)
                        .withFitting(FitChoices.standard().withAges(new AgeRange(20, 80))),
                MadeUpHistories.annual(2000, 2005, year -> MadeUpHistories.counted(year, 1e5)),
                "ages 50 and over");
    }

    private static void assertRefused(Projector projector, History<Rates> history, String cause) {
        assertThatThrownBy(() -> projector.project(history))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private static LifeTableRow row(ProjectionMethod method, int age) {
        return CENTRAL.withMethod(method).project(COUNTS).table(2021).find(age).orElseThrow();
    }

    private static double term(Projection projection, String name, int at) {
        return projection.terms(List.of()).stream()
                .filter(term -> term.name().equals(name)
                        && List.of(term.age(), term.year(), term.cohort()).contains(OptionalInt.of(at)))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static History<Rates> sibling(Sex sex, int sign) {
        return MadeUpHistories.annual(
                2000,
                2011,
                year -> Rates.of(
                        Label.of("pair", year, sex),
                        Measure.MX,
                        60,
                        IntStream.range(60, 80)
                                .mapToDouble(age -> Math.exp(-10.5
                                        + 0.1 * age
                                        - (0.03 - 0.001 * (age - 60)) * (year - 2000)
                                        + sign * 0.2 * Math.pow(0.8, year - 2000)))
                                .toArray()));
    }

    private static Rates counts(int year) {
        IntToDoubleFunction exposure = age -> age == 63 && year == 2004 ? Double.NaN : 20_000 - 500 * (age - 60);
        IntToDoubleFunction deaths = age -> age == 61 && year == 2007
                ? 0
                : Math.rint(exposure.applyAsDouble(age)
                        * Math.exp(
                                -10.5 + 0.1 * age - (0.03 - 0.001 * (age - 60)) * (year - 2000) + 0.04 * Math.sin(year))
                        * (1 + 0.05 * Math.sin(age * year) + 0.05 * Math.cos((year - age) / 3.0)));
        return Rates.builder(MadeUpHistories.label(year), AGES)
                .column(
                        Measure.DEATHS,
                        IntStream.range(60, 80).mapToDouble(deaths).toArray())
                .column(
                        Measure.EXPOSURE,
                        IntStream.range(60, 80).mapToDouble(exposure).toArray())
                .build();
    }
}
