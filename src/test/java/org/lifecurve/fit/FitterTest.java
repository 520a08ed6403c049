package org.lifecurve.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifecurve.fit.SimulatedDeaths.SIXTIES;
import static org.lifecurve.fit.SimulatedDeaths.TRUTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lifecurve.fit.Verdict.Flag;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.UsersOwnLaw;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;

class FitterTest {
    private static final Fitter GOMPERTZ = Fitter.of(Laws.GOMPERTZ);
    private static final Fitter HELIGMAN_POLLARD = Fitter.of(Laws.HELIGMAN_POLLARD);

    // From SciPy: the inverse information for the likelihoods, and the sandwich formula for the others.
    @ParameterizedTest
    @CsvSource({
        "POISSON,   2.425475e-6, 1.146629, 1.440098e-6, 0.01011091, -0.9988024",
        "BINOMIAL,  2.423352e-6, 1.146645, 1.438720e-6, 0.01011019, -0.9988021",
        "S2,        2.704935e-6, 1.144553, 1.746674e-6, 0.01099883, -0.9989630",
        "LOG_RATIO, 2.820827e-6, 1.143987, 1.767066e-6, 0.01065665, -0.9989169"
    })
    void eachLossHasItsOwnEstimatesAndErrors(
            Loss loss, double g, double h, double seG, double seH, double correlation) {
        Fit fit = GOMPERTZ.withLoss(loss).fit(SIXTIES);
        assertThat(fit.curve().value("G")).isCloseTo(g, withinPercentage(0.001));
        assertThat(fit.curve().value("H")).isCloseTo(h, within(1e-6));
        assertThat(fit.standardError("G").orElseThrow()).isCloseTo(seG, withinPercentage(0.1));
        assertThat(fit.standardError("H").orElseThrow()).isCloseTo(seH, withinPercentage(0.1));
        assertThat(fit.correlation("G", "H").orElseThrow()).isCloseTo(correlation, within(1e-5));
    }

    @Test
    void likelihoodsKeepTheirConstants() {
        Fit poisson = GOMPERTZ.withLoss(Loss.POISSON).fit(SIXTIES);
        assertThat(poisson.aic().orElseThrow()).isCloseTo(86.762016, within(1e-5));
        assertThat(poisson.bic().orElseThrow()).isCloseTo(87.731829, within(1e-5));
        assertThat(GOMPERTZ.withLoss(Loss.BINOMIAL).fit(SIXTIES).logLikelihood().orElseThrow())
                .isCloseTo(-41.246195, within(1e-5));
        assertThat(GOMPERTZ.fit(SIXTIES).aic()).isEmpty();
    }

    @Test
    void theBandIsNormalOnTheLogitOfQ() {
        Estimate band =
                GOMPERTZ.withLoss(Loss.POISSON).fit(SIXTIES).band(65, 0.95).orElseThrow();
        assertThat(new double[] {band.lower(), band.value(), band.upper()})
                .containsExactly(new double[] {0.01759948, 0.01875944, 0.01999430}, within(1e-7));
    }

    @ParameterizedTest
    @EnumSource
    void groupsAreFittedAsGroupsUnderEveryLoss(Loss loss) {
        List<AgeInterval> groups = new ArrayList<>(List.of(AgeInterval.single(0), new AgeInterval(1, 4)));
        IntStream.range(1, 17).forEach(i -> groups.add(new AgeInterval(5 * i, 5)));
        double[] deaths = new double[groups.size()];
        double[] exposure = new double[groups.size()];
        double[] ax = new double[groups.size()];
        for (int row = 0; row < deaths.length; row++) {
            AgeInterval group = groups.get(row);
            for (int age = group.start(); age < group.end(); age++) {
                double dying = 1e6 * TRUTH.survival(0, age) * TRUTH.q(age);
                deaths[row] += dying;
                exposure[row] += dying / TRUTH.force(age);
            }
            ax[row] = (exposure[row] - group.width() * 1e6 * TRUTH.survival(0, group.end())) / deaths[row];
        }
        Rates table = Rates.builder(Label.of("groups"), groups)
                .column(Measure.DEATHS, deaths)
                .column(Measure.EXPOSURE, exposure)
                .column(Measure.AX, ax)
                .build();
        Curve fitted = HELIGMAN_POLLARD.withLoss(loss).fit(table).curve();
        for (Parameter parameter : TRUTH.law().parameters()) {
            assertThat(fitted.value(parameter.name())).isCloseTo(TRUTH.value(parameter.name()), withinPercentage(0.01));
        }
    }

    @Test
    void aBoundAndAFixedValueAreKept() {
        Fit bounded = HELIGMAN_POLLARD.withBound("F", 23, 30).fit(TRUTH.rates());
        Fit fixed = HELIGMAN_POLLARD.withFixed("F", 23).fit(TRUTH.rates());
        assertThat(bounded.curve().value("F")).isEqualTo(23);
        assertThat(bounded.verdict().onBound()).containsExactly("F");
        assertThat(bounded.remarks()).extracting(Note::kind).containsExactly("on-bound");
        assertThat(bounded.standardError("F")).isEmpty();
        assertThat(fixed.s2()).isCloseTo(bounded.s2(), withinPercentage(1e-4));
        assertThat(fixed.freeParameters()).isEqualTo(7);
        assertThat(fixed.verdict().status()).isEqualTo("ok");
    }

    @Test
    void withEveryParameterFixedTheCurveIsOnlyScored() {
        Fit fit = GOMPERTZ.withFixed("G", 2.704935e-6).withFixed("H", 1.144553).fit(SIXTIES);
        assertThat(fit.s2()).isCloseTo(0.0741777, within(1e-6));
        assertThat(fit.standardError("G")).isEmpty();
    }

    @Test
    void aLevelFixedAtZeroLeavesItsShapeUndetermined() {
        Fit fit = HELIGMAN_POLLARD.withFixed("D", 0).fit(TRUTH.without(Law.HUMP).rates());
        assertThat(fit.curve().value("G")).isCloseTo(5e-5, withinPercentage(0.01));
        assertThat(fit.verdict().undetermined()).containsExactly("E", "F");
        assertThat(fit.standardError("E")).isEmpty();
    }

    @Test
    void agesFromFiveDoNotDetermineChildhood() {
        Fit fit = HELIGMAN_POLLARD.withAges(new AgeRange(5, 85)).fit(SimulatedDeaths.of(1e6, 1));
        assertThat(fit.verdict().undetermined()).containsExactly("A", "B", "C");
    }

    @Test
    void anOldHumpIsFlaggedAndAYoungOneIsHeldWhereThereIsNone() {
        Fit fit = HELIGMAN_POLLARD.fit(
                TRUTH.with("D", 0.004).with("E", 0.7).with("F", 120).rates());
        assertThat(fit.curve().value("F")).isCloseTo(120, withinPercentage(0.01));
        assertThat(fit.verdict().flags()).containsExactly(Flag.OLD_AGE_HUMP);
        Fit young = fit.youngHump().orElseThrow();
        assertThat(young.curve().value("F")).isEqualTo(Hump.HELD_AGE);
        assertThat(young.verdict().flags()).contains(Flag.HUMP_HELD);
    }

    @Test
    void twoHumpsInTheDataGiveASecondMinimum() {
        // Where the fit switches from one hump to the other, the two are equally good.
        double share = 0.5;
        for (double step = 0.25; step > 0.001; step /= 2) {
            share += HELIGMAN_POLLARD.fit(twoHumps(40, share)).curve().value("F") < 30 ? step : -step;
        }
        Fit fit = HELIGMAN_POLLARD.fit(twoHumps(40, share));
        assertThat(fit.verdict().flags()).contains(Flag.SECOND_MINIMUM);
        double[] peaks = {
            fit.curve().value("F"), fit.secondMinimum().orElseThrow().value("F")
        };
        Arrays.sort(peaks);
        assertThat(peaks).containsExactly(new double[] {21, 40}, within(2.0));
    }

    @Test
    void aYoungHumpIsATrueMinimumWhereThereIsOne() {
        Fit fit = HELIGMAN_POLLARD.fit(twoHumps(70, 2));
        assertThat(fit.curve().value("F")).isGreaterThan(Hump.OLD_AGE);
        Fit young = fit.youngHump().orElseThrow();
        assertThat(young.curve().value("F")).isCloseTo(21, within(1.0));
        assertThat(young.verdict().has(Flag.HUMP_HELD)).isFalse();
    }

    @Test
    void aTableOutsideTheUsualAgesIsFittedWholeWithANote() {
        Fit fit = GOMPERTZ.fit(Rates.of(Label.of("old"), Measure.QX, 90, 0.15, 0.17, 0.18, 0.21));
        assertThat(fit.ages()).isEqualTo(new AgeRange(90, 93));
        assertThat(fit.remarks().get(0).kind()).isEqualTo("other-ages-fitted");
    }

    @Test
    void aClosingQOfOneIsLeftOut() {
        Fit fit = GOMPERTZ.fit(Rates.of(Label.of("closed"), Measure.QX, 80, 0.10, 0.11, 0.12, 1));
        assertThat(fit.ages()).isEqualTo(new AgeRange(80, 82));
    }

    @Test
    void aUsersOwnLawFitsRawDeathsAsWellAsTheCataloguesSameFormula() {
        Rates deaths = SimulatedDeaths.of(1e5, 2);
        Fit own = Fitter.of(new UsersOwnLaw())
                .withFixed("A", 0)
                .withLoss(Loss.POISSON)
                .fit(deaths);
        Fit makeham = Fitter.of(Laws.MAKEHAM)
                .withBound("A", 1e-8, 0.1)
                .withLoss(Loss.POISSON)
                .fit(deaths);
        assertThat(own.lossValue()).isCloseTo(makeham.lossValue(), withinPercentage(1e-4));
        assertThat(Math.exp(1 / own.curve().value("S")))
                .isCloseTo(makeham.curve().value("H"), within(1e-6));
    }

    @Test
    void refitStaysNearItsStart() {
        Rates table = twoHumps(40, 1);
        assertThat(HELIGMAN_POLLARD.fit(table).curve().value("F")).isCloseTo(40, within(2.0));
        assertThat(HELIGMAN_POLLARD.refit(table, TRUTH.with("E", 60)).curve().value("F"))
                .isCloseTo(21, within(2.0));
    }

    @Test
    void impossibleRequestsAreRefusedWithAWayOut() {
        assertThatThrownBy(() -> GOMPERTZ.withBound("H", 1.2, 1.1)).hasMessageContaining("1.2 is above 1.1");
        assertThatThrownBy(() -> GOMPERTZ.withFixed("F", 20)).hasMessageContaining("no parameter F");
        assertThatThrownBy(() -> GOMPERTZ.withFixed("G", -1)).hasMessageContaining("cannot be negative");
        assertThatThrownBy(() -> GOMPERTZ.withAges(new AgeRange(0, 60)).fit(SIXTIES))
                .hasMessageContaining("1 age cannot fix the 2 parameters");
        assertThatThrownBy(() -> GOMPERTZ.withLoss(Loss.POISSON).fit(TRUTH.rates()))
                .hasMessageContaining("needs deaths and exposures");
        assertThatThrownBy(() -> GOMPERTZ.withLoss(Loss.BINOMIAL)
                        .fit(SimulatedDeaths.counts(60, new double[3], new double[] {9, 9, 9})))
                .hasMessageContaining("no deaths");
        assertThatThrownBy(() -> HELIGMAN_POLLARD
                        .withBound("F", 70, 90)
                        .withHump(Hump.YOUNG)
                        .fit(SIXTIES))
                .hasMessageContaining("cannot be young");
    }

    @Property(tries = 60, seed = "5")
    void anyCountsGiveAFiniteFitOrAClearRefusal(@ForAll Random random) {
        double[] exposure = random.doubles(1 + random.nextInt(12), 0, 6)
                .map(e -> Math.floor(Math.pow(10, e)))
                .toArray();
        double[] deaths = Arrays.stream(exposure)
                .map(lives -> Math.floor(lives * Math.pow(random.nextDouble(), 4)))
                .toArray();
        Law law = Laws.all().get(random.nextInt(Laws.all().size()));
        Rates table = SimulatedDeaths.counts(random.nextInt(100), deaths, exposure);
        try {
            Fit fit = Fitter.of(law)
                    .withLoss(List.of(Loss.values()).get(random.nextInt(4)))
                    .fit(table);
            assertThat(fit.lossValue()).isFinite();
            assertThat(fit.s2()).isFinite();
            for (Parameter parameter : law.parameters()) {
                assertThat(fit.curve().value(parameter.name())).isBetween(parameter.lower(), parameter.upper());
                assertThat(fit.standardError(parameter.name()).orElse(0)).isFinite();
            }
            assertThat(Graduation.of(fit).tests())
                    .allSatisfy(test -> assertThat(test.p()).isBetween(0.0, 1.0));
        } catch (BadInputException e) {
            assertThat(e).message().containsAnyOf("too few ages", "no deaths");
        }
    }

    // A curve with no hump, raised by half around age 21 and by another share around a second age.
    private static Rates twoHumps(double secondAge, double secondShare) {
        double[] q = new double[86];
        Arrays.setAll(
                q,
                age -> TRUTH.without(Law.HUMP).q(age) * (1 + 0.5 * bump(age, 21) + secondShare * bump(age, secondAge)));
        return Rates.of(Label.of("two humps"), Measure.QX, 0, q);
    }

    private static double bump(int age, double peak) {
        return Math.exp(-80 * Math.pow(Math.log(age / peak), 2));
    }

    @Test
    void theLastSurvivorsAreNoMissingRate() {
        assertThat(GOMPERTZ.fit(Rates.of(Label.of("survivors"), Measure.LX, 70, 1000, 970, 938, 904, 868, 830))
                        .verdict()
                        .has(Verdict.Flag.AGES_LEFT_OUT))
                .isFalse();
    }
}
