package org.lifecurve.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifecurve.forecast.MadeUpHistories.annual;
import static org.lifecurve.forecast.MadeUpHistories.label;
import static org.lifecurve.forecast.MadeUpHistories.steady;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;

class ProjectionTest {
    private static final Projector QUICK = Projector.standard().withSimulations(200);
    private static final History<Rates> NOISY = annual(1981, 2000, MadeUpHistories::noisy);
    private static final History<Curve> THREE = MadeUpHistories.of(MadeUpHistories::steady, 1980, 1990, 2000);

    @Test
    void theSeedAloneDecidesTheIntervals() {
        Projection afterAnotherYear = QUICK.project(NOISY);
        assertThat(afterAnotherYear.expectations(2030, 0.8)).isNotEmpty();

        assertThat(afterAnotherYear.expectations(2010, 0.8))
                .hasToString(QUICK.project(NOISY).expectations(2010, 0.8).toString())
                .doesNotHaveToString(
                        QUICK.withSeed(2).project(NOISY).expectations(2010, 0.8).toString());
    }

    @Test
    void intervalsWidenWithTheHorizonAndTheLevelAndHoldTheTruth() {
        Projection projection = QUICK.project(NOISY);

        ProjectedValue near = projection.probabilities(2005, 0.8).get(70);
        ProjectedValue far = projection.probabilities(2030, 0.8).get(70);
        ProjectedValue surer = projection.probabilities(2030, 0.95).get(70);

        assertThat(List.of(logWidth(near), logWidth(far), logWidth(surer)))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(far.covers(steady(2030).q(70))).isTrue();
    }

    /** A normal count of n deaths has an 80% interval 2 × 1.2816 / √n wide in its logarithm, and among 5,000 lives that outweighs the rest. */
    @Test
    void anIntervalOnQIncludesTheChanceOfTheDeaths() {
        Map<Integer, ProjectedValue> nextYear = QUICK.project(
                        annual(1981, 2000, year -> MadeUpHistories.counted(year, 5000)))
                .probabilities(2001, 0.8);

        double width = IntStream.range(55, 65)
                .mapToDouble(age -> logWidth(nextYear.get(age))
                        * Math.sqrt(5000 * steady(2001).q(age)))
                .average()
                .orElseThrow();
        assertThat(width).isCloseTo(2 * 1.2816, withinPercentage(15));
    }

    /** G and H wander so that G·H^70 never changes: drawn apart, they would make q70 as unsure as q40. */
    @Test
    void simulationsKeepTheParametersCorrelations() {
        Random random = new Random(5);
        History<Curve> pivoting = annual(1971, 2000, year -> {
            double h = 1.1 * Math.exp(0.01 * random.nextGaussian());
            return Curve.of(Laws.GOMPERTZ, 0.02 / Math.pow(h, 70), h).withLabel(label(year));
        });

        Map<Integer, ProjectedValue> q = QUICK.withMethod(ProjectionMethod.PARAMETER_TREND)
                .project(pivoting)
                .probabilities(2001, 0.8);

        assertThat(logWidth(q.get(70))).isLessThan(logWidth(q.get(40)) / 10);
    }

    /** A random walk with 20 steps of ±0.02 has variance 0.02²·(20/19)·(h + h²/20), with Student's t on 19 degrees. */
    @Test
    void leeCartersIntervalIsThatOfARandomWalkWhoseDriftIsEstimated() {
        History<Rates> zigzag = annual(1980, 2000, year -> {
            double factor = Math.exp(-0.01 * (year - 2000) + (year % 2 == 0 ? 0.01 : -0.01));
            return Rates.of(label(year), Measure.QX, 60, 0.001 * factor, 0.002 * factor);
        });

        ProjectedValue q = Projector.standard()
                .withMethod(ProjectionMethod.LEE_CARTER)
                .withSimulations(30_000)
                .project(zigzag)
                .probabilities(2010, 0.8)
                .get(60);

        assertThat(logWidth(q)).isCloseTo(2 * 1.3277 * 0.02 * Math.sqrt(20 / 19.0 * 15), withinPercentage(2));
    }

    @Test
    void aHeldParameterHasNoSpread() {
        Map<String, ProjectedValue> parameters =
                QUICK.withHeld("F").project(NOISY).parameters(2020, 0.8);

        assertThat(logWidth(parameters.get("F"))).isZero();
        assertThat(logWidth(parameters.get("A"))).isPositive();
    }

    @Test
    void threeTablesAreTooFewForTheIntervalsOfALineAndTheNotesSaySo() {
        Projection projection =
                QUICK.withMethod(ProjectionMethod.PARAMETER_TREND).project(THREE);
        assertThat(projection.expectations(2010, 0.8).get(0).lower()).isEmpty();
        assertThat(projection.remarks()).map(Note::kind).contains("no-intervals");
    }

    @Test
    void aMethodWithoutParametersGetsTheNearestCurve() {
        Projection projection = QUICK.withMethod(ProjectionMethod.NO_CHANGE).project(THREE);

        assertThat(projection.projectsParameters()).isFalse();
        assertThat(projection.curve(2020).value("G")).isCloseTo(0.00005, withinPercentage(0.01));
    }

    @Test
    void targetsInThePastOrPastTheLimitAreRefused() {
        Projection projection = QUICK.project(THREE);

        assertThatThrownBy(() -> projection.rates(2000))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("in the past", "runs to 2000");
        assertThatThrownBy(() -> projection.curve(2201)).hasMessageContainingAll("limit of 200", "2200 or earlier");
        assertThatThrownBy(() -> projection.parameters(2010, 1)).hasMessageContaining("between 0 and 1");
    }

    @Test
    void aTrendNeedsTwoYears() {
        assertThatThrownBy(() -> QUICK.project(THREE.withYears(year -> year == 2000)))
                .hasMessageContainingAll("at least two years");
        assertThatThrownBy(() -> QUICK.withoutYears(THREE.years()).project(THREE))
                .hasMessageContaining("is left out");
    }

    @Test
    void aHorizonOfMoreThanTwiceTheHistoryIsWarnedOf() {
        Projection projection = QUICK.project(THREE);

        assertThat(projection.remarks(2040)).extracting(Note::kind).doesNotContain("far-horizon");
        assertThat(projection.remarks(2041)).extracting(Note::kind).contains("far-horizon");
    }

    /** Male rates are 1.5 times female ones and fall 2% a year faster, so they cross after 20.07 years. */
    @Test
    void crossingSexesAreWarnedOf() {
        Projection male = QUICK.withDecline(0.02).project(twoAges(Sex.MALE, 0.015));
        Projection female = QUICK.withDecline(0).project(twoAges(Sex.FEMALE, 0.01));

        assertThat(Projection.crossings(List.of(male, female), one -> 2020)).isEmpty();
        assertThat(Projection.crossings(List.of(female, male), one -> 2021))
                .extracting(Note::kind)
                .containsExactly("sexes-cross");
    }

    private static History<Rates> twoAges(Sex sex, double m) {
        return History.of(List.of(Rates.of(label(2000).withSex(sex), Measure.MX, 60, m, m * m * 100)));
    }

    private static double logWidth(ProjectedValue value) {
        return Math.log(value.upper().orElseThrow() / value.lower().orElseThrow());
    }
}
