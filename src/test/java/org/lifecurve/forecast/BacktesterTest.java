package org.lifecurve.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.forecast.MadeUpHistories.annual;
import static org.lifecurve.forecast.MadeUpHistories.label;
import static org.lifecurve.forecast.MadeUpHistories.noisy;
import static org.lifecurve.forecast.MadeUpHistories.times;
import static org.lifecurve.forecast.ProjectionMethod.LEE_CARTER;
import static org.lifecurve.forecast.ProjectionMethod.LEVEL_TREND;
import static org.lifecurve.forecast.ProjectionMethod.NO_CHANGE;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

class BacktesterTest {
    private static final Backtester QUICK = Backtester.of(Projector.standard().withSimulations(50));

    @Test
    void changingTheDataAfterAnOriginCannotChangeItsForecast() {
        History<Rates> real = annual(1985, 2005, MadeUpHistories::noisy);
        History<Rates> tampered =
                annual(1985, 2012, year -> year <= 1995 || year == 2005 ? noisy(year) : times(year, age -> 1.2));
        Backtester backtester = QUICK.withOrigins(List.of(1995, 1998));

        List<List<Object>> before = figures(backtester.run(real), 1995);

        assertThat(before).hasSize(5).isEqualTo(figures(backtester.run(tampered), 1995));
    }

    @Test
    void anOriginsForecastIsTheProjectionOfTheYearsUpToIt() {
        History<Rates> history = annual(1985, 2005, MadeUpHistories::noisy);
        Rates projected = Projector.standard()
                .project(history.withYears(year -> year <= 1995))
                .rates(2005);
        double s2 = 0;
        for (int age = 0; age <= 85; age++) {
            s2 += Math.pow(projected.values(Measure.QX)[age] / noisy(2005).values(Measure.QX)[age] - 1, 2);
        }

        Backtest backtest = QUICK.withMethods(List.of(LEVEL_TREND))
                .withOrigins(List.of(1995))
                .run(history);

        assertThat(backtest.cases().get(0).s2()).isCloseTo(s2, within(1e-12));
    }

    /** Worked by hand: the rates halve each year, so no change is twice too high after one, and four times after two. */
    @Test
    void errorsAreThoseOfTheirDefinitions() {
        History<Rates> halving = annual(2000, 2002, year -> {
            double factor = Math.pow(0.5, year - 2000);
            return Rates.builder(label(year), List.of(AgeInterval.single(65), AgeInterval.open(66)))
                    .column(Measure.QX, 0.4 * factor, 1)
                    .column(Measure.MX, Double.NaN, 0.5)
                    .build();
        });

        Backtest backtest = QUICK.withMethods(List.of(NO_CHANGE))
                .withHorizons(List.of(1, 2))
                .run(halving);

        BacktestScore oneYear = backtest.scores().get(0);
        assertThat(oneYear.cases()).hasSize(2);
        assertThat(oneYear.s2()).isCloseTo(1, within(1e-12));
        assertThat(oneYear.logError()).isCloseTo(Math.log(2), within(1e-12));
        // e65 = 1 − q/2 + 2(1 − q), so it falls by 2.5 for each unit of q.
        assertThat(oneYear.e65Error().orElseThrow()).isCloseTo((0.5 + 0.25) / 2, within(1e-12));
        assertThat(oneYear.yearsLivedError().orElseThrow()).isCloseTo((0.1 + 0.05) / 2, within(1e-12));
        assertThat(List.of(oneYear.e0Error(), oneYear.coverage())).containsOnly(OptionalDouble.empty());
        assertThat(BacktestScore.byMethod(backtest.cases()).get(0).s2()).isCloseTo(Math.cbrt(9), within(1e-12));
    }

    @Test
    void intervalsCoverAboutTheirShareOfSimulatedDeaths() {
        History<Rates> counts = annual(1960, 2005, year -> MadeUpHistories.counted(year, 200_000));

        Backtest backtest = Backtester.of(Projector.standard().withSimulations(200))
                .withMethods(List.of(ProjectionMethod.POISSON_LEE_CARTER))
                .withHorizons(List.of(2))
                .withOrigins(List.of(1985, 1990, 1995, 2000))
                .run(counts);

        assertThat(backtest.scores().get(0).coverage().orElseThrow()).isBetween(0.7, 0.9);
    }

    @Test
    void ageGroupsAreScoredAsGroupsFromThreeTables() {
        Backtest backtest = Backtester.of(
                        Projector.standard().withLaw(Laws.HELIGMAN_POLLARD).withSimulations(0))
                .run(MadeUpHistories.of(MadeUpHistories::grouped, 1980, 1990, 2000));

        assertThat(backtest.cases()).allSatisfy(one -> {
            assertThat(one.origin()).isEqualTo(1990);
            assertThat(one.ages()).isEqualTo(new AgeRange(0, 84));
        });
        assertThat(backtest.scores().get(1).method()).isEqualTo(ProjectionMethod.PARAMETER_TREND);
        assertThat(backtest.scores().get(1).s2()).isLessThan(1e-6);
    }

    @Test
    void aMethodThatCannotRunIsLeftOutWithItsReason() {
        History<Rates> history = annual(1990, 1995, year -> times(year, age -> age == 10 ? 0.0 : 1));

        Backtest backtest = QUICK.withMethods(List.of(LEE_CARTER, NO_CHANGE))
                .withHorizons(List.of(1, 30))
                .run(history);

        assertThat(backtest.scores()).extracting(BacktestScore::method).containsExactly(NO_CHANGE);
        assertThat(backtest.remarks().toString())
                .contains("lee-carter fails at every origin", "no origin has an outcome 30", "ages with no deaths");
    }

    @Test
    void aLongHistorysOriginsAreThinnedFromTheLast() {
        History<Rates> history = annual(1850, 2000, year -> Rates.of(label(year), Measure.QX, 60, 0.01, 0.02));

        assertThat(QUICK.withMethods(List.of(NO_CHANGE)).run(history).cases())
                .extracting(BacktestCase::origin)
                .startsWith(1870, 1872)
                .endsWith(1988, 1990)
                .hasSize(61);
    }

    @Test
    void aLongTermRateLeavesTheBaselineWhereItIs() {
        History<Rates> halving =
                annual(2000, 2002, year -> Rates.of(label(year), Measure.QX, 65, 0.4 * Math.pow(0.5, year - 2000)));
        Backtest backtest = Backtester.of(Projector.standard().withLongTermRate(0.05, 1))
                .withMethods(List.of(NO_CHANGE))
                .withHorizons(List.of(1))
                .run(halving);
        assertThat(backtest.scores().get(0).logError()).isCloseTo(Math.log(2), within(1e-12));
    }

    @Test
    void aJumpOffLeavesTheTwoLeeCartersApart() {
        History<Rates> history = annual(1985, 2005, MadeUpHistories::noisy);
        Function<Projector, List<List<Object>>> both = projector -> figures(
                Backtester.of(projector.withSimulations(0))
                        .withMethods(List.of(LEE_CARTER, ProjectionMethod.LEE_CARTER_OBSERVED))
                        .withOrigins(List.of(1995))
                        .run(history),
                1995);
        for (JumpOff jumpOff : JumpOff.values()) {
            assertThat(both.apply(Projector.standard().withJumpOff(jumpOff)))
                    .isEqualTo(both.apply(Projector.standard()));
        }
    }

    @Test
    void impossibleTestsAreRefused() {
        History<Rates> history = annual(1990, 1995, MadeUpHistories::noisy);

        assertThatThrownBy(() -> QUICK.run(history)).hasMessageContainingAll("1990-1995", "too short");
        assertThatThrownBy(() -> QUICK.withHorizons(List.of(2))
                        .withOrigins(List.of(1900))
                        .run(history))
                .hasMessageContaining("Choose among 1991-1993");
        assertThatThrownBy(() -> QUICK.withHorizons(List.of(201))).hasMessageContaining("limit of 200");
        assertThatThrownBy(() -> QUICK.withMethods(List.of(ProjectionMethod.CONSTANT_DECLINE)))
                .hasMessageContaining("needs a rate");
    }

    private static List<List<Object>> figures(Backtest backtest, int origin) {
        return backtest.cases().stream()
                .filter(one -> one.origin() == origin)
                .map(one -> List.<Object>of(one.method(), one.s2(), one.logError(), one.e0Error(), one.coverage()))
                .toList();
    }
}
