package org.lifecurve.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifecurve.fit.SimulatedDeaths.SIXTIES;
import static org.lifecurve.fit.SimulatedDeaths.TRUTH;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

class BootstrapTest {
    private static final Fitter GOMPERTZ = Fitter.of(Laws.GOMPERTZ);

    // The errors are SciPy's, as in FitterTest. 1,000 replicates fix an interval's width to about 3%.
    @ParameterizedTest
    @CsvSource({"POISSON, 0.01011091", "BINOMIAL, 0.01011019", "S2, 0.01099883"})
    void resampledDeathsGiveTheNormalIntervalInALargeSample(Loss loss, double standardError) {
        Estimate h = Bootstrap.of(GOMPERTZ.withLoss(loss).fit(SIXTIES), 1000, 1).parameter("H", 0.95);
        assertThat(h.upper() - h.lower()).isCloseTo(2 * 1.96 * standardError, withinPercentage(10));
    }

    // The table and its error are those of cases/standard-errors.csv.
    @Test
    void resampledResidualsGiveTheLeastSquaresError() {
        Rates table = Rates.of(Label.of("q"), Measure.QX, 60, 0.0102, 0.0108, 0.0124, 0.0131, 0.0149, 0.0159);
        Estimate h = Bootstrap.of(GOMPERTZ.fit(table), 1000, 1).parameter("H", 0.6827);
        assertThat(h.upper() - h.lower()).isCloseTo(2 * 0.0057418, withinPercentage(15));
    }

    @Test
    void theSeedDecidesTheDraws() {
        Fit fit = GOMPERTZ.fit(SIXTIES);
        assertThat(Bootstrap.of(fit, 20, 7).curves())
                .isEqualTo(Bootstrap.of(fit, 20, 7).curves())
                .isNotEqualTo(Bootstrap.of(fit, 20, 8).curves());
    }

    @Test
    void refusesWhatCannotBeResampled() {
        Fit exact = GOMPERTZ.fit(Rates.of(Label.of("q"), Measure.QX, 60, 0.010, 0.011));
        assertThatThrownBy(() -> Bootstrap.of(exact, 100, 1)).hasMessageContaining("no residuals");
        assertThatThrownBy(() -> Bootstrap.of(exact, 1_000_001, 1)).hasMessageContaining("1,000,000");
    }

    // With 600 tables, a true 95% is measured to within 3 points 999 times in 1,000.
    @Test
    void poissonIntervalsCoverEachParameterNineteenTimesInTwenty() {
        Fitter fitter = Fitter.of(TRUTH.law()).withLoss(Loss.POISSON);
        List<Fit> fits = IntStream.range(0, 600)
                .mapToObj(seed -> fitter.refit(SimulatedDeaths.of(1e6, seed), TRUTH))
                .toList();
        for (Parameter parameter : TRUTH.law().parameters()) {
            double truth = TRUTH.value(parameter.name());
            long covered = fits.stream()
                    .map(fit -> fit.interval(parameter.name(), 0.95).orElseThrow())
                    .filter(interval -> interval.lower() <= truth && truth <= interval.upper())
                    .count();
            assertThat(covered / 600.0).as(parameter.name()).isBetween(0.92, 0.98);
        }
    }
}
