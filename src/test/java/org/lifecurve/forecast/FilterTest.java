package org.lifecurve.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifecurve.forecast.MadeUpHistories.annual;
import static org.lifecurve.forecast.MadeUpHistories.label;
import static org.lifecurve.forecast.MadeUpHistories.q;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lifecurve.forecast.internal.filter.StandardDecline;
import org.lifecurve.forecast.internal.model.FilterTrend;
import org.lifecurve.io.TableStore;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.BundledFile;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;

/** Expected values are those of the formula that made each history, of the filter's equations, or of the publishers' own tables. */
class FilterTest {
    private static final Projector CENTRAL = Projector.standard().withSimulations(0);
    private static final Projector STILL = CENTRAL.withStandardDecline(0, 0);

    @Test
    void anExcessOfTenPerCentIsSeenAndHalvesAsAsked() {
        History<Curve> history = annual(1991, 2020, year -> flat(year, year == 2020 ? 1.1 : 1));
        Projection projection = STILL.withHalfLife(2).project(history);

        // The law levels off, so the oldest take less than the whole tenth.
        double raised = LifeTable.of(flat(2019, 1)).rows().stream()
                        .limit(100)
                        .mapToDouble(row -> row.dx()
                                * (flat(2020, 1.1).force(row.interval().start())
                                                / flat(2019, 1)
                                                        .force(row.interval().start())
                                        - 1))
                        .sum()
                / 100_000;
        assertThat(projection.excess().orElseThrow()).isCloseTo(raised, within(0.01));
        assertThat(Math.log(q(projection, 2022, 70) / q(projection, 2060, 70)))
                .isCloseTo(Math.log(1.1) / 2, within(0.015));
        assertThat(projection.remarks()).extracting(Note::kind).contains("excess", "shocks");
        assertThat(q(STILL.withShocksKept().project(history), 2030, 70))
                .isGreaterThan(1.05 * flat(2030, 1).q(70));
        assertThat(STILL.withShocksKept().project(history).excess()).isEmpty();
    }

    @Test
    void aYearThatIsExcludedHasNoSay() {
        IntFunction<Projection> endingIn = percent -> STILL.withoutYears(List.of(2021))
                .project(annual(1991, 2021, year -> flat(year, year == 2021 ? 1 + percent / 100.0 : 1)));

        assertThat(endingIn.apply(30).rates(2022)).isEqualTo(endingIn.apply(0).rates(2022));
        assertThat(endingIn.apply(30).origin()).isEqualTo(2021);
    }

    @Test
    void aReboundIsNoTrendAndAShortHistoryNoSurer() {
        History<Curve> history = annual(
                1991,
                2023,
                year -> flat(
                        year,
                        Map.of(2020, 1.15, 2021, 1.12, 2022, 1.06, 2023, 1.02)
                                .getOrDefault(year, 1 + 0.01 * Math.sin(year))));
        Projector projector = STILL.withSimulations(400);
        ProjectedValue whole =
                projector.project(history).expectations(2040, 0.8).get(65);
        ProjectedValue brief = projector
                .project(history.withYears(year -> year >= 2020))
                .expectations(2040, 0.8)
                .get(65);

        assertThat(brief.value()).isCloseTo(LifeTable.of(flat(2040, 1)).expectation(65), within(0.5));
        assertThat(brief.standardError().orElseThrow())
                .isGreaterThan(whole.standardError().orElseThrow());
    }

    @Test
    void aWarIsFoundAndPasses() {
        History<Rates> peace = annual(1975, 2000, MadeUpHistories::noisy);
        History<Rates> war = peace.map(rates -> {
            int year = rates.label().year().orElseThrow();
            double[] q = rates.values(Measure.QX);
            Arrays.setAll(q, age -> q[age] * (year >= 1995 && year <= 1998 && age >= 18 && age < 40 ? 5 : 1));
            return Rates.of(rates.label(), Measure.QX, 0, q);
        });

        assertThat(q(CENTRAL.project(war), 2010, 25))
                .isCloseTo(q(CENTRAL.project(peace), 2010, 25), withinPercentage(10));
        assertThat(CENTRAL.project(war).remarks()).extracting(Note::kind).contains("shocks");
        assertThat(CENTRAL.project(peace).remarks()).extracting(Note::kind).doesNotContain("shocks");
    }

    @Property(tries = 10, seed = "19")
    void aWeightSharesThePaceBetweenTheOwnTrendAndTheStandard(@ForAll @DoubleRange(min = 0, max = 1) double weight) {
        Projection projection = CENTRAL.withStandardDecline(0.01, 0.01)
                .withTrendWeight(weight)
                .project(annual(
                        1991,
                        2010,
                        year -> flat(year, Math.exp(-0.03 * (year - 2010) + 0.005 * Math.sin(2.1 * year)))));

        assertThat(Math.log(q(projection, 2040, 60) / q(projection, 2030, 60)) / 10)
                .isCloseTo(-0.03 * weight + (1 - weight) * Math.log(0.99), within(0.001));
    }

    @Test
    void aTargetIsReachedOrRefused() {
        Projection free = CENTRAL.project(annual(1991, 2010, MadeUpHistories::noisy));

        assertThat(free.withJudgmentOf(CENTRAL.withTarget("e0", 80, 2050))
                        .table(2050)
                        .expectation(0))
                .isCloseTo(80, within(1e-3));
        assertThatThrownBy(() -> free.withJudgmentOf(CENTRAL.withTarget("e0", 120, 2020)))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void aParameterGoesOnAtItsOwnPaceAfterItsLastYear() {
        Projection free = CENTRAL.project(annual(1991, 2010, MadeUpHistories::noisy));
        Projection lower = free.withJudgmentOf(
                CENTRAL.withValue("G60", 0.9 * free.curve(2020).value("G60"), 2020));

        assertThat(lower.curve(2070).value("G60"))
                .isCloseTo(0.9 * free.curve(2070).value("G60"), withinPercentage(1e-6));
        assertThat(lower.cohort(1980).table().expectation(65))
                .isGreaterThan(free.cohort(1980).table().expectation(65));
    }

    @Test
    void aParameterThatIsSetToItsOwnValueChangesNothing() {
        Projection free = CENTRAL.project(annual(1991, 2020, year -> flat(year, year == 2020 ? 1.15 : 1)));
        Projection same =
                free.withJudgmentOf(CENTRAL.withValue("G60", free.curve(2080).value("G60"), 2080));

        assertThat(same.curve(2025).value("G60")).isCloseTo(free.curve(2025).value("G60"), withinPercentage(1e-9));
    }

    /** The oldest are a quarter above the curve that suits the rest, which only the open group's rate can tell. */
    @Test
    void theOpenGroupsRateSetsTheOldestAges() {
        double e85 = LifeTable.of(flat(2010, 1.25)).expectation(85);
        History<Rates> history = annual(1991, 2010, year -> {
            List<LifeTableRow> rows =
                    LifeTable.of(flat(year, 1)).abridged(5).rows().subList(0, 18);
            return Rates.builder(
                            label(year),
                            Stream.concat(rows.stream().map(LifeTableRow::interval), Stream.of(AgeInterval.open(85)))
                                    .toList())
                    .column(
                            Measure.MX,
                            DoubleStream.concat(rows.stream().mapToDouble(LifeTableRow::mx), DoubleStream.of(1 / e85))
                                    .toArray())
                    .build();
        });

        assertThat(STILL.project(history).table(2011).expectation(85)).isCloseTo(e85, within(0.15));
    }

    @ParameterizedTest
    @EnumSource(
            names = {"JOINT_TREND", "LEVEL_TREND", "PARAMETER_TREND", "LEE_CARTER", "POISSON_LEE_CARTER", "CBD", "APC"})
    void oneQuantityHasOneInterval(ProjectionMethod method) {
        Projection projection = CENTRAL.withMethod(method)
                .withSimulations(50)
                .project(annual(1991, 2000, year -> MadeUpHistories.counted(year, 200_000)));

        for (LifeTable table :
                List.of(projection.table(2030), projection.cohort(1940).table())) {
            ProjectedValue listed = projection.expectations(table, 0.8).get(65);
            ProjectedValue asked = projection
                    .limits(table, 0.8, path -> new double[] {path.expectation(65)})
                    .get(0);
            assertThat(new double[] {asked.lower().orElseThrow(), asked.upper().orElseThrow()})
                    .containsExactly(
                            new double[] {
                                listed.lower().orElseThrow(), listed.upper().orElseThrow()
                            },
                            within(1e-9));
        }
    }

    @Test
    void aBacktestDoesNotChangeWhenLaterYearsLeaveTheAtlas() {
        History<Curve> men =
                History.<Curve>split(TableStore.standard().curves("spain")).get(0);
        IntFunction<List<Double>> errorsWithAtlasTo = last -> Backtester.of(CENTRAL.with(
                        FilterTrend.ATLAS,
                        new StandardDecline(BundledFile.lines("atlas.csv").stream()
                                .filter(line ->
                                        line.startsWith("table") || Integer.parseInt(line.split(",", -1)[1]) <= last)
                                .toList())))
                .withMethods(List.of(ProjectionMethod.JOINT_TREND))
                .withOrigins(List.of(1985, 1995))
                .run(men)
                .cases()
                .stream()
                .map(one -> one.e0Error().orElseThrow())
                .toList();

        assertThat(errorsWithAtlasTo.apply(1995))
                .isEqualTo(errorsWithAtlasTo.apply(2100))
                .isNotEqualTo(errorsWithAtlasTo.apply(1990));
    }

    @ParameterizedTest
    @CsvSource({"japan, JPN", "iceland, ISL"})
    void theAtlasAgreesWithTheCountrysOwnFiles(String name, String code) {
        List<History<Rates>> files = Eras.sexes("hmd-recent/" + code);
        List<Projection> own = Projector.standard().projectTogether(files, failure -> fail(failure.text()));

        for (Projection bundled : Projector.standard()
                .projectTogether(
                        History.<Curve>split(TableStore.standard().curves(name)), failure -> fail(failure.text()))) {
            Projection same = own.stream()
                    .filter(one -> one.label().sex() == bundled.label().sex())
                    .findFirst()
                    .orElseThrow();
            for (int age : List.of(0, 65)) {
                assertThat(ends(bundled.expectations(2050, 0.8).get(age)))
                        .containsExactly(ends(same.expectations(2050, 0.8).get(age)), within(0.3));
            }
        }
    }

    private static double[] ends(ProjectedValue value) {
        return new double[] {
            value.lower().orElseThrow(), value.value(), value.upper().orElseThrow()
        };
    }

    private static Curve flat(int year, double factor) {
        return Curve.of(
                        Laws.HELIGMAN_POLLARD_BEND,
                        0.0003,
                        0.05,
                        0.11,
                        0.0003 * factor,
                        8,
                        22,
                        0.007 * factor,
                        1.09,
                        1.1,
                        1.14)
                .withLabel(label(year));
    }
}
