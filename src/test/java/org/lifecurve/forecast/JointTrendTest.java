package org.lifecurve.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.LifeTable;

class JointTrendTest {
    private static final Projector JOINT = Projector.standard().withShocksKept().withSimulations(200);

    /** Men start a third above women and gain on them by 2% a year, so that lines through each would cross by 2035. */
    private static final List<History<Curve>> CLOSING = List.of(
            MadeUpHistories.annual(1991, 2020, year -> curve(Sex.MALE, year, 1.33, 0.03)),
            MadeUpHistories.annual(1991, 2020, year -> curve(Sex.FEMALE, year, 1, 0.01)));

    @Test
    void theSexesKeepTheirOrderAndRatesRiseWithAgeForACentury() {
        for (Projector projector : List.of(JOINT, JOINT.withTrendWeight(1), JOINT.withLongTermRate(0.015, 20))) {
            List<Projection> sexes = together(projector, CLOSING);
            for (int year = 2021; year <= 2120; year += 9) {
                double[] male = sexes.get(0).rates(year).values(Measure.QX);
                double[] female = sexes.get(1).rates(year).values(Measure.QX);
                assertThat(IntStream.rangeClosed(20, 95).filter(age -> male[age] <= female[age]))
                        .isEmpty();
                assertThat(IntStream.range(45, 110)
                                .filter(age -> male[age + 1] <= male[age] || female[age + 1] <= female[age]))
                        .isEmpty();
            }
        }
    }

    @Test
    void sexesThatStartCloseAtTheOldestAgesAreHeldApart() {
        List<Projection> sexes = together(
                JOINT.withTrendWeight(1),
                List.of(CLOSING.get(0).map(curve -> curve.with("H3", 1.132)), CLOSING.get(1)));

        assertThat(IntStream.of(2021, 2050, 2120)
                        .mapToDouble(year ->
                                MadeUpHistories.q(sexes.get(0), year, 95) / MadeUpHistories.q(sexes.get(1), year, 95))
                        .toArray())
                .containsExactly(new double[] {1.01, 1.01, 1.01}, within(0.002));
    }

    @Test
    void theCurveIsTheWholeForecastUnderAnyJudgment() {
        Projection free = JOINT.project(MadeUpHistories.annual(1991, 2005, MadeUpHistories::noisy));
        Projection judged = free.withJudgmentOf(
                JOINT.withLongTermRate(0.01, 10).withValue("F", 25, 2030).withHeld("D"));

        assertThat(free.law()).isEqualTo(Laws.HELIGMAN_POLLARD_BEND);
        assertThat(judged.curve(2030).value("F")).isEqualTo(25);
        assertThat(judged.parameters(2040, 0.8).get("D").upper())
                .hasValue(judged.curve(2006).value("D"));
        assertThat(List.of(free, judged))
                .allSatisfy(one -> assertThat(LifeTable.of(one.curve(2070)).expectation(65))
                        .isCloseTo(one.table(2070).expectation(65), within(1e-9)));
        assertThat(judged.assumptions()).anyMatch(sentence -> sentence.startsWith("By judgment, F is 25 by 2030"));
    }

    /** The first year's fall is a tenth of the way from 3% to 1.5%; at 100 the taper leaves two fifths of 1.5%. */
    @Test
    void theParametersFollowALongTermRate() {
        ImprovementScale falls = JOINT.withLongTermRate(0.015, 10)
                .withInitialRate(0.03)
                .withTaper(new AgeRange(85, 110))
                .project(CLOSING.get(0))
                .improvement(2060);

        for (int age : List.of(0, 10, 20, 40, 60, 80)) {
            assertThat(falls.rate(age, 2021)).isCloseTo(0.0285, within(0.002));
            assertThat(falls.rate(age, 2060)).isCloseTo(0.015, within(0.001));
        }
        assertThat(falls.rate(100, 2060)).isCloseTo(0.006, within(0.001));
    }

    @Test
    void everyLimitIsAQuantileOfTheWholePaths() {
        Projection projection = JOINT.withSimulations(99).project(CLOSING.get(0));
        List<IntFunction<Rates>> years =
                IntStream.rangeClosed(2021, 2070).mapToObj(projection::paths).toList();
        Rates cohort = Cohort.of(projection.joined(2070), 1940).rates();
        ProjectedValue lived = projection
                .limits(cohort, 0.8, rates -> new double[] {LifeTable.of(rates).expectation(80)})
                .get(0);
        ProjectedValue e65 = projection.expectations(2050, 0.8).get(65);

        double[] cohorts = IntStream.range(0, 99)
                .mapToDouble(path -> Cohort.of(
                                History.of(Stream.concat(
                                                Stream.of(CLOSING.get(0).last().rates()),
                                                years.stream().map(year -> year.apply(path)))
                                        .toList()),
                                1940)
                        .table()
                        .expectation(80))
                .sorted()
                .toArray();
        double[] periods = IntStream.range(0, 99)
                .mapToDouble(path -> LifeTable.of(years.get(29).apply(path)).expectation(65))
                .sorted()
                .toArray();
        assertThat(new double[] {
                    lived.lower().orElseThrow(),
                    lived.upper().orElseThrow(),
                    e65.lower().orElseThrow(),
                    e65.upper().orElseThrow()
                })
                .containsExactly(new double[] {cohorts[9], cohorts[89], periods[9], periods[89]}, within(1e-6));
    }

    /** The sexes' steps have a correlation of a half. */
    @Test
    void aPathJoinsUpFromYearToYearAndAcrossTheSexes() {
        List<Projection> sexes = together(JOINT, CLOSING);
        BiFunction<Projection, Integer, double[]> at70 = (one, year) -> IntStream.range(0, 200)
                .mapToObj(one.paths(year))
                .mapToDouble(rates -> rates.find(Measure.QX, 70).orElseThrow())
                .toArray();

        assertThat(new PearsonsCorrelation()
                        .correlation(at70.apply(sexes.get(0), 2050), at70.apply(sexes.get(0), 2051)))
                .isGreaterThan(0.95);
        assertThat(new PearsonsCorrelation()
                        .correlation(at70.apply(sexes.get(0), 2050), at70.apply(sexes.get(1), 2050)))
                .isBetween(0.4, 0.7);
    }

    @Test
    void fiveHundredAtEachAgeGetASaneIntervalOrTheReasonForNone() {
        History<Rates> village = MadeUpHistories.annual(1981, 2005, year -> MadeUpHistories.counted(year, 500));
        double truth = LifeTable.of(MadeUpHistories.steady(2025)).expectation(0);

        for (ProjectionMethod method : List.of(ProjectionMethod.JOINT_TREND, ProjectionMethod.LEVEL_TREND)) {
            ProjectedValue e0 = JOINT.withMethod(method)
                    .project(village)
                    .expectations(2025, 0.8)
                    .get(0);
            assertThat(e0.lower().orElseThrow()).isBetween(truth - 4, truth);
            assertThat(e0.upper().orElseThrow()).isBetween(truth, truth + 5);
        }
        Projection leeCarter = JOINT.withMethod(ProjectionMethod.LEE_CARTER)
                .project(MadeUpHistories.annual(1981, 2005, year -> MadeUpHistories.counted(year, 3000)));
        assertThat(leeCarter.hasIntervals()).isFalse();
        assertThat(leeCarter.remarks()).map(Note::kind).contains("no-intervals");
    }

    @Test
    void aSmallPopulationTakesTheTrendOfALargerOne() {
        History<Rates> village = MadeUpHistories.annual(1996, 2020, year -> MadeUpHistories.counted(year, 500));
        List<Projection> both = together(
                JOINT.withSimulations(0),
                List.of(village, MadeUpHistories.annual(1991, 2020, year -> curve(Sex.MALE, year, 1, 0.06))));

        assertThat(both.get(0).remarks()).extracting(Note::kind).contains("leans-on-larger");
        assertThat(both.get(0).improvement(2021).rate(60, 2021))
                .isGreaterThan(0.03)
                .isCloseTo(both.get(1).improvement(2021).rate(60, 2021), within(0.001));
    }

    @Test
    void aSchemeOfPensionersHasTheOutlookOfItsAgesInTheWhole() {
        Projection projection = JOINT.withSimulations(0)
                .project(CLOSING.get(0)
                        .map(curve -> Rates.of(
                                curve.label(),
                                Measure.QX,
                                60,
                                IntStream.rangeClosed(60, 100)
                                        .mapToDouble(curve::q)
                                        .toArray())));

        assertThat(projection.curve(2030).firstAge()).isEqualTo(60);
        assertThat(projection.table(2030).expectation(65))
                .isCloseTo(
                        JOINT.withSimulations(0)
                                .project(CLOSING.get(0))
                                .table(2030)
                                .expectation(65),
                        within(0.1));
    }

    private static List<Projection> together(
            Projector projector, List<? extends History<? extends Labelled>> histories) {
        return projector.projectTogether(histories, failure -> {
            throw BadInputException.of(failure);
        });
    }

    private static Curve curve(Sex sex, int year, double level, double fall) {
        double factor = level
                * Math.pow(1 - fall, year - 2020)
                * (1 + 0.015 * Math.sin(2.1 * year) + 0.02 * Math.sin(0.4 * year));
        return Curve.of(
                        Laws.HELIGMAN_POLLARD_BEND,
                        0.0003 * factor,
                        0.05,
                        0.11,
                        0.0003 * factor,
                        8,
                        22,
                        0.005 * factor,
                        1.09,
                        1.1,
                        1.15)
                .withLabel(Label.of("closing", year, sex));
    }
}
