package org.lifecurve.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.LifeTable;

class SmoothHistoryTest {
    private static final Law LAW = Laws.HELIGMAN_POLLARD_BEND;
    private static final Fitter FITTER = Fitter.of(LAW);
    private static final int WAR = 2010;
    private static final History<Rates> DEATHS = History.of(IntStream.range(2000, 2020)
            .mapToObj(year -> deaths(truth(year), 100_000))
            .toList());

    @Test
    void theShapeHoldsStillWhereSingleYearsScatterAndAWarStillShows() {
        List<Fit> smooth = FITTER.fitSmooth(DEATHS).fits().members();
        assertThat(meanMoveOfF(smooth))
                .isLessThan(meanMoveOfF(DEATHS.map(FITTER::fit).members()) / 2);
        for (Fit fit : smooth) {
            Curve truth = truth(fit.label().year().orElseThrow());
            assertThat(fit.isSmooth()).isTrue();
            assertThat(fit.verdict().status()).isEqualTo("ok");
            assertThat(fit.curve().value("D")).isCloseTo(truth.value("D"), withinPercentage(25));
            assertThat(LifeTable.of(fit.curve()).expectation(0))
                    .isCloseTo(LifeTable.of(fit.observed()).expectation(0), within(0.05));
        }
    }

    @Test
    void errorsDrawOnTheOtherYearsAndStillCoverTheTruth() {
        List<Fit> smooth = FITTER.fitSmooth(DEATHS).fits().members();
        assertThat(smooth.get(5).standardError("F").orElseThrow())
                .isLessThan(
                        FITTER.fit(DEATHS.members().get(5)).standardError("F").orElseThrow());
        long covered = smooth.stream()
                .flatMap(fit -> LAW.parameters().stream().map(Parameter::name).filter(name -> {
                    Estimate interval = fit.interval(name, 0.95).orElseThrow();
                    double truth = truth(fit.label().year().orElseThrow()).value(name);
                    return interval.lower() <= truth && truth <= interval.upper();
                }))
                .count();
        assertThat(covered).isGreaterThanOrEqualTo(180);
    }

    @Test
    void exactRatesInUnevenYearsAndMixedGroupsGiveBackTheirCurves() {
        History<Rates> tables = History.of(Stream.of(1950, 1961, 1962, 2005)
                .map(year -> year % 2 == 0
                        ? truth(year).rates()
                        : LifeTable.of(truth(year)).abridged(5).rates())
                .toList());
        for (Curve curve : FITTER.fitSmooth(tables).curves().members()) {
            for (Parameter parameter : LAW.parameters()) {
                assertThat(curve.value(parameter.name()))
                        .as("%s in %s", parameter, curve.label())
                        .isCloseTo(
                                truth(curve.label().year().orElseThrow()).value(parameter.name()), withinPercentage(1));
            }
        }
    }

    @Test
    void aWarShowsInAgeGroupsToo() {
        History<Rates> groups = DEATHS.map(year -> LifeTable.of(
                        year.label().year().orElseThrow() == WAR
                                ? deaths(truth(WAR).with("D", 0.06), 100_000)
                                : year)
                .abridged(5)
                .rates());
        assertThat(FITTER.fitSmooth(groups).curves().find(WAR).orElseThrow().value("D"))
                .isCloseTo(0.06, withinPercentage(10));
    }

    @Test
    void anyLawStaysCloseToItsBestFitOfEachYear() {
        History<Rates> years = DEATHS.withYears(year -> year > 2016);
        for (Law law : Laws.all()) {
            Fitter fitter = Fitter.of(law).withLoss(Loss.POISSON);
            Fit smooth = fitter.fitSmooth(years).fits().last();
            assertThat(smooth.lossValue())
                    .as(law.name())
                    .isLessThan(
                            1.15 * fitter.refit(years.last(), smooth.curve()).lossValue());
            assertThat(smooth.verdict().has(Verdict.Flag.NOT_CONVERGED))
                    .as(law.name())
                    .isFalse();
        }
    }

    @Test
    void boundsAndHeldValuesApplyToEveryYear() {
        for (Curve curve : FITTER.withFixed("B", 0.5)
                .withBound("F", 25, 30)
                .fitSmooth(DEATHS.withYears(year -> year < 2004))
                .curves()
                .members()) {
            assertThat(curve.value("B")).isEqualTo(0.5);
            assertThat(curve.value("F")).isBetween(25.0, 30.0);
        }
    }

    @Test
    void anInterruptedThreadStopsTheFit() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> FITTER.fitSmooth(DEATHS)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aYearThatCannotBeFittedIsNamedAndTheRestGoOn() {
        Rates stub = Rates.of(Label.of("made-up", 1999, Sex.MALE), Measure.QX, 0, 0.01, 0.001);
        SmoothHistory smooth = FITTER.fitSmooth(History.of(List.of(stub, DEATHS.last())));
        assertThat(smooth.fits().years()).containsExactly(2019);
        assertThat(smooth.leftOut())
                .singleElement()
                .satisfies(failure -> assertThat(failure.text()).contains("too few ages"));
        assertThatThrownBy(() -> FITTER.fitSmooth(History.of(List.of(stub)))).hasMessageContaining("too few ages");
    }

    private static double meanMoveOfF(List<Fit> fits) {
        return IntStream.range(1, fits.size())
                .mapToDouble(year -> Math.abs(fits.get(year).curve().value("F")
                        - fits.get(year - 1).curve().value("F")))
                .average()
                .orElseThrow();
    }

    private static Curve truth(int year) {
        double level = Math.exp(-0.02 * (year - 2000));
        return Curve.of(
                        LAW,
                        0.0006 * level,
                        0.02,
                        0.1,
                        (year == WAR ? 0.008 : 0.0008) * level,
                        9,
                        22,
                        0.01 * level,
                        1.08,
                        1.1,
                        1.13)
                .withLabel(Label.of("made-up", year, Sex.MALE));
    }

    private static Rates deaths(Curve truth, double births) {
        return SimulatedDeaths.of(truth, 105, births, truth.label().year().orElseThrow())
                .withLabel(truth.label());
    }
}
