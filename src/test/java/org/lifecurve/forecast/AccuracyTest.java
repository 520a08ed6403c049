package org.lifecurve.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The project's targets, on a sample of the origins that the accuracy benchmark uses. */
class AccuracyTest {
    @Test
    void theDefaultBeatsLeeCarterOnAnnualDataWithHonestIntervals() {
        Backtester backtester = Backtester.of(Projector.standard().withSimulations(100))
                .withMethods(List.of(ProjectionMethod.LEVEL_TREND, ProjectionMethod.LEE_CARTER));

        List<BacktestScore> scores =
                BacktestScore.byMethod(RealHistories.cases(backtester, RealHistories.annual(), 1976, 2006, 10));

        BacktestScore ours = scores.get(0);
        BacktestScore rival = scores.get(1);
        assertThat(ours.s2()).isLessThan(0.75 * rival.s2());
        assertThat(ours.logError()).isLessThan(0.9 * rival.logError());
        assertThat(ours.yearsLivedError().orElseThrow())
                .isLessThan(0.95 * rival.yearsLivedError().orElseThrow());
        assertThat(ours.coverage().orElseThrow()).isBetween(0.7, 0.9);
    }

    @Test
    void theDefaultBeatsForfarAndSmithsJudgment() {
        assertThat(RealHistories.scoreOnTheAuthorsTargets(Projector.standard())).isLessThan(1.8);
    }
}
