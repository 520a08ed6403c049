package org.lifecurve.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lifecurve.fit.SimulatedDeaths.SIXTIES;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Rates;

class RankingTest {
    @Test
    void anIdleParameterCostsItsPlace() {
        Ranking ranking = Ranking.of(List.of(poisson(Laws.PERKS, SIXTIES), poisson(Laws.GOMPERTZ, SIXTIES)));
        assertThat(ranking.fits()).extracting(Fit::law).containsExactly(Laws.GOMPERTZ, Laws.PERKS);
        assertThat(ranking.fits().get(1).lossValue())
                .isLessThan(ranking.fits().get(0).lossValue());
        assertThat(ranking.byBic().get(0).law()).isEqualTo(Laws.GOMPERTZ);
    }

    @Test
    void lawsAreRankedOnTheAgesTheyShare() {
        Rates deaths = SimulatedDeaths.of(1e6, 4);
        Ranking ranking = Ranking.of(List.of(poisson(Laws.WEIBULL, deaths), poisson(Laws.HELIGMAN_POLLARD, deaths)));
        assertThat(ranking.fits()).extracting(Fit::ages).containsOnly(new AgeRange(40, 85));
        assertThat(ranking.rank(Laws.HELIGMAN_POLLARD)).isOne();
    }

    @Test
    void differentLossesAreNotRanked() {
        List<Fit> fits =
                List.of(poisson(Laws.GOMPERTZ, SIXTIES), Fitter.of(Laws.MAKEHAM).fit(SIXTIES));
        assertThatThrownBy(() -> Ranking.of(fits)).hasMessageContaining("one table under one loss");
    }

    private static Fit poisson(Law law, Rates rates) {
        return Fitter.of(law).withLoss(Loss.POISSON).fit(rates);
    }
}
