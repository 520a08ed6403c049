package org.lifecurve.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.fit.SimulatedDeaths.SIXTIES;
import static org.lifecurve.fit.SimulatedDeaths.TRUTH;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;

class GraduationTest {
    private static final Fitter GOMPERTZ = Fitter.of(Laws.GOMPERTZ);

    // From scipy.stats; the grouping of signs by counting every arrangement of the signs.
    @ParameterizedTest
    @CsvSource({
        "POISSON, chi-square, 6.324566, 0.787297",
        "POISSON, standardised-deviations, 4.668324, 0.197759",
        "POISSON, signs, 8, 0.387695",
        "POISSON, grouping-of-signs, 5, 1",
        "POISSON, serial-correlation, -0.623244, 0.984574",
        "S2, cumulative-deviations, 0.442841, 0.657881"
    })
    void agreesWithSciPy(Loss loss, String name, double statistic, double p) {
        Graduation.Outcome test =
                Graduation.of(GOMPERTZ.withLoss(loss).fit(SIXTIES)).find(name).orElseThrow();
        assertThat(test.statistic()).isCloseTo(statistic, within(1e-4));
        assertThat(test.p()).isCloseTo(p, within(1e-4));
    }

    @Test
    void twoRunsInFourAndEightAreAsRareAsCountingSays() {
        double[] exposure = new double[12];
        Arrays.fill(exposure, 1000);
        Rates table = SimulatedDeaths.counts(60, new double[] {20, 20, 1, 1, 1, 1, 1, 1, 1, 1, 20, 20}, exposure);
        Graduation graduation =
                Graduation.of(GOMPERTZ.withFixed("H", 1).withLoss(Loss.POISSON).fit(table));
        // Of the 495 arrangements, 9 have the positives in one run and 3 × 36 in two.
        assertThat(graduation.find("grouping-of-signs").orElseThrow().p()).isCloseTo(117 / 495.0, within(1e-12));
    }

    @Test
    void theTrueLawPassesAndOneWithNoHumpFails() {
        Rates deaths = SimulatedDeaths.of(1e6, 3);
        Graduation right = Graduation.of(
                Fitter.of(Laws.HELIGMAN_POLLARD).withLoss(Loss.POISSON).fit(deaths));
        Graduation wrong =
                Graduation.of(Fitter.of(Laws.SILER).withLoss(Loss.POISSON).fit(deaths));
        assertThat(right.tests()).extracting(Graduation.Outcome::name).isEqualTo(Graduation.TESTS);
        assertThat(right.tests()).allSatisfy(test -> assertThat(test.p()).isGreaterThan(0.01));
        assertThat(right.remarks()).isEmpty();
        assertThat(wrong.find("serial-correlation").orElseThrow().p()).isLessThan(0.001);
        assertThat(wrong.remarks()).extracting(Note::kind).containsExactly("dispersion-allowed");
    }

    @Test
    void ratesAloneCannotBeTested() {
        assertThatThrownBy(() -> Graduation.of(GOMPERTZ.fit(TRUTH.rates()))).hasMessageContaining("need deaths");
    }
}
