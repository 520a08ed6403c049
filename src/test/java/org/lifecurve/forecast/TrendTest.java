package org.lifecurve.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifecurve.forecast.MadeUpHistories.annual;
import static org.lifecurve.forecast.MadeUpHistories.label;
import static org.lifecurve.forecast.MadeUpHistories.q;
import static org.lifecurve.forecast.MadeUpHistories.steady;
import static org.lifecurve.forecast.MadeUpHistories.steadyRates;
import static org.lifecurve.forecast.MadeUpHistories.times;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifecurve.fit.Fitter;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;

/** Expected values are those of the formula that made each history. */
class TrendTest {
    private static final Projector LEVELS =
            Projector.standard().withLaw(Laws.HELIGMAN_POLLARD).withSimulations(0);
    private static final Projector LINES = LEVELS.withMethod(ProjectionMethod.PARAMETER_TREND);
    private static final Projector OWN_LINES =
            Projector.standard().withMethod(ProjectionMethod.PARAMETER_TREND).withSimulations(0);
    private static final History<Curve> CURVES = MadeUpHistories.of(MadeUpHistories::steady, 1980, 1990, 2000);

    static Stream<History<? extends Labelled>> exactHistories() {
        Fitter fitter = Fitter.of(Laws.HELIGMAN_POLLARD);
        return Stream.of(
                CURVES,
                annual(1985, 2000, MadeUpHistories::steadyRates),
                annual(1996, 2000, MadeUpHistories::steadyRates),
                MadeUpHistories.of(MadeUpHistories::steadyRates, 1973, 1974, 1988, 2000),
                MadeUpHistories.of(MadeUpHistories::grouped, 1980, 1990, 2000),
                MadeUpHistories.of(year -> fitter.fit(steadyRates(year)), 1980, 1990, 2000),
                History.<Labelled>of(List.of(steadyRates(1980), steady(1990), MadeUpHistories.grouped(2000))));
    }

    @ParameterizedTest
    @MethodSource("exactHistories")
    void bothTrendsCarryOnAnExactDecline(History<? extends Labelled> history) {
        assertFollowsTheFormula(LINES.project(history), 0.01);
        // The filter follows bands of ages, and not each one.
        for (int age : List.of(0, 65)) {
            assertThat(LEVELS.project(history).table(2020).expectation(age))
                    .isCloseTo(LifeTable.of(steady(2020)).expectation(age), within(0.1));
        }
    }

    @Test
    void thereIsNoStandardDeclineBeforeTheAtlasBegins() {
        History<Curve> old = MadeUpHistories.of(year -> steady(year + 300).withLabel(label(year)), 1690, 1700);

        Projection projection = LEVELS.withTrendWeight(0).project(old);
        assertThat(projection.curve(1730).value("G"))
                .isCloseTo(projection.curve(1701).value("G"), withinPercentage(0.1));
    }

    @Test
    void aLineCanStartFromTheLastYearsOwnCurve() {
        History<Curve> history = gompertz(year -> year < 2000 ? 3e-5 : 3e-5 / Math.E);

        // The slope of ln G = 0, 0, 0, -1 is -0.03 a year.
        assertThat(LINES.withLaw(Laws.GOMPERTZ)
                        .withJumpOff(JumpOff.OBSERVED)
                        .project(history)
                        .curve(2010)
                        .value("G"))
                .isCloseTo(3e-5 * Math.exp(-1.3), withinPercentage(1e-6));
    }

    @Test
    void improvementFadesAtTheOldestAges() {
        ImprovementScale falls = Projector.standard()
                .withSimulations(0)
                .project(annual(1985, 2000, MadeUpHistories::noisy))
                .improvement(2030);

        assertThat(falls.rate(70, 2030)).isGreaterThan(0.01);
        assertThat(falls.rate(110, 2030)).isCloseTo(0, within(0.002));
    }

    @Test
    void aLastingRiseIsNoShock() {
        History<Rates> worse = annual(1975, 2000, year -> times(year, age -> year >= 1990 ? 1.4 : 1));

        assertThat(LEVELS.project(worse).remarks()).map(Note::kind).doesNotContain("lasting-jump");
        assertThat(LEVELS.project(worse.withYears(year -> year <= 1995)).remarks())
                .map(Note::kind)
                .contains("lasting-jump");
    }

    @Test
    void theWindowAndExcludedYearsKeepBadYearsOut() {
        History<Rates> history = annual(1985, 2000, year -> times(year, age -> year < 1991 || year == 1995 ? 1.5 : 1));

        Projection projection = LINES.withWindow(10).withoutYears(List.of(1995)).project(history);

        assertFollowsTheFormula(projection, 0.01);
        assertThat(projection.pastCurves())
                .extracting(curve -> curve.label().year().orElseThrow())
                .containsExactly(1991, 1992, 1993, 1994, 1996, 1997, 1998, 1999, 2000);
    }

    @Test
    void aSmallPopulationWithZeroDeathsIsProjectedNearItsTrueRates() {
        History<Rates> counts = annual(1971, 2000, year -> MadeUpHistories.counted(year, 3000));

        Projection projection = LEVELS.project(counts);

        assertThat(counts.last().values(Measure.DEATHS)).contains(0.0);
        double childhood = IntStream.range(5, 15)
                .mapToDouble(age -> q(projection, 2005, age) / steady(2005).q(age))
                .average()
                .orElseThrow();
        assertThat(childhood).isBetween(0.75, 1.25);
        assertThat(q(projection, 2005, 70)).isCloseTo(steady(2005).q(70), withinPercentage(8));
    }

    /** Among 1,000 children about 0.1 die a year, so nine years in ten have at most one death; the test allows three. */
    @Test
    void scarceDeathsDoNotBlowUpTheIntervals() {
        Projection projection =
                Projector.standard().project(annual(2021, 2050, year -> MadeUpHistories.counted(year, 1000)));

        assertThat(projection.probabilities(2055, 0.8).subMap(2, 13).values())
                .allSatisfy(q -> assertThat(1000 * q.upper().orElseThrow()).isLessThan(3));
    }

    @Test
    void parametersAreHeldAndSetByJudgment() {
        Projection projection = LINES.withHeld("A")
                .withValue("F", 25)
                .withValue("D", 0.0002, 2020)
                .project(CURVES);

        assertThat(projection.curve(2010).value("A")).isCloseTo(0.0006, withinPercentage(1e-6));
        assertThat(projection.curve(2010).value("F")).isEqualTo(25);
        assertThat(projection.curve(2010).value("D")).isCloseTo(0.0004, withinPercentage(1e-6));
        assertThat(projection.curve(2050).value("D")).isCloseTo(0.0002 * Math.pow(0.99, 30), withinPercentage(1e-6));
        assertThat(projection.curve(2010).value("G")).isCloseTo(steady(2010).value("G"), withinPercentage(1e-6));
    }

    @Test
    void impossibleJudgmentsAreRefused() {
        assertThatThrownBy(() -> LINES.withValue("H", 2).project(CURVES)).hasMessageContaining("bounds of 1 to 1.5");
        assertThatThrownBy(() -> LINES.withValue("F", 20, 1999).project(CURVES)).hasMessageContaining("runs to 2000");
        assertThatThrownBy(() -> LINES.withHeld("Z").project(CURVES)).hasMessageContaining("no parameter Z");
        assertThatThrownBy(() -> LINES.withHeld("F").withValue("F", 20))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("twice");
    }

    static List<Law> laws() {
        // A law of youth has no e40.
        return Laws.all().stream().filter(law -> law.defaultAges().last() > 40).toList();
    }

    @ParameterizedTest
    @MethodSource("laws")
    void everyLawCanBeTrendedToTheLimit(Law law) {
        History<Rates> history = MadeUpHistories.of(MadeUpHistories::noisy, 1970, 1980, 1990, 2000);

        for (Projector projector : List.of(LEVELS, LINES)) {
            Projection projection = projector.withLaw(law).withSimulations(20).project(history);

            assertWithinBounds(projection.curve(2200));
            assertThat(projection.expectations(2200, 0.8).get(65).upper()).isPresent();
            // Where a law's terms stand in for each other, lines through its parameters may go astray, but not in
            // silence.
            if (projector.equals(LEVELS) || breaks(projection, 2010).isEmpty()) {
                assertThat(projection.table(2010).expectation(40))
                        .isGreaterThan(projection.table(2001).expectation(40));
            }
        }
    }

    @Property(tries = 40, seed = "6")
    void parametersStayWithinTheirBoundsAtAnyHorizon(
            @ForAll @IntRange(min = 0, max = 7) int index,
            @ForAll @DoubleRange(min = -0.5, max = 0.5) double change,
            @ForAll @IntRange(min = 1, max = 200) int horizon) {
        String name = Laws.HELIGMAN_POLLARD.parameters().get(index).name();
        double earlier = steady(1998).value(name) * Math.exp(name.equals("H") ? change / 10 : change);
        History<Curve> history = History.of(List.of(steady(1998).with(name, earlier), steady(2000)));

        for (Projector projector : List.of(LEVELS, LINES)) {
            Projection projection = projector.project(history);

            assertWithinBounds(projection.curve(2000 + horizon));
            assertThat(projection.table(2000 + horizon).expectation(0)).isFinite();
        }
    }

    @Test
    void ratesOfAdultsAloneTakeGompertz() {
        History<Rates> pensioners = annual(1991, 2000, year -> {
            Curve curve = Curve.of(Laws.GOMPERTZ, 3e-5 * Math.pow(0.98, year - 2000), 1.1);
            return Rates.of(
                    label(year),
                    Measure.QX,
                    60,
                    IntStream.range(60, 95).mapToDouble(curve::q).toArray());
        });

        Projection projection = Projector.standard().withSimulations(0).project(pensioners);
        assertThatThrownBy(() -> projection.curve(2020).q(0)).isInstanceOf(BadInputException.class);

        assertThat(projection.rates(2020).firstAge()).isEqualTo(60);
        assertThat(projection.curve(2020).value("G")).isCloseTo(3e-5 * Math.pow(0.98, 20), withinPercentage(0.1));
    }

    private static void assertFollowsTheFormula(Projection projection, double percent) {
        for (int age = 0; age <= 85; age++) {
            assertThat(q(projection, 2020, age))
                    .as("%s at age %d", projection, age)
                    .isCloseTo(steady(2020).q(age), withinPercentage(percent));
        }
    }

    private static void assertWithinBounds(Curve curve) {
        for (Parameter parameter : curve.law().parameters()) {
            assertThat(curve.value(parameter.name())).isBetween(parameter.lower(), parameter.upper());
        }
    }

    @Test
    void aLastYearWithNoDeathsOrHalfOfThemIsLeftOutByName() {
        Projector projector = Projector.standard().withSimulations(0);
        Projection sound = projector.project(annual(1990, 2004, MadeUpHistories::noisy));
        for (double share : List.of(0.0, 0.5)) {
            Projection damaged = projector.project(annual(
                    1990,
                    2005,
                    year -> year < 2005 ? MadeUpHistories.noisy(year) : MadeUpHistories.times(year, age -> share)));
            assertThat(damaged.rates(2020)).isEqualTo(sound.rates(2020));
            assertThat(damaged.remarks()).map(Note::kind).contains("damaged-years");
        }
    }

    @Test
    void linesThatMissTheLastYearAreNamed() {
        // The line through ln G = 0, 0, 0, -1 ends at -0.7, so its hazard is e^0.3 times the last year's.
        History<Curve> history = gompertz(year -> year < 2000 ? 3e-5 : 3e-5 / Math.E);

        assertThat(breaks(OWN_LINES.project(history), 2010)).containsExactly("false-start");
        assertThat(breaks(OWN_LINES.project(gompertz(year -> 3e-5 * Math.pow(0.98, year - 1970))), 2100))
                .isEmpty();
        assertThat(breaks(OWN_LINES.project(gompertz(year -> 3e-5 * Math.pow(1.02, year - 1970))), 2100))
                .isEmpty();
    }

    @Test
    void linesThatTurnAgainstTheHistoryAreNamed() {
        // The constant doubles every ten years. It is small beside the falling term until well after 2000.
        History<Curve> history = History.of(IntStream.of(1970, 1980, 1990, 2000)
                .mapToObj(year -> Curve.of(
                                Laws.MAKEHAM,
                                1e-4 * Math.pow(2, (year - 1970) / 10.0),
                                3e-5 * Math.pow(0.98, year - 1970),
                                1.1)
                        .withLabel(label(year)))
                .toList());
        Projection projection = OWN_LINES.project(history);

        assertThat(breaks(projection, 2010)).isEmpty();
        assertThat(breaks(projection, 2070)).containsExactly("trend-reversed");
    }

    private static History<Curve> gompertz(IntToDoubleFunction level) {
        return History.of(IntStream.of(1970, 1980, 1990, 2000)
                .mapToObj(year ->
                        Curve.of(Laws.GOMPERTZ, level.applyAsDouble(year), 1.1).withLabel(label(year)))
                .toList());
    }

    private static List<String> breaks(Projection projection, int year) {
        return projection.remarks(year).stream()
                .map(Note::kind)
                .filter(List.of("false-start", "trend-reversed")::contains)
                .toList();
    }

    @Test
    void anOldAgeThatOneYearLacksSpoilsNoRate() {
        Projection projection = LEVELS.withSimulations(20)
                .project(annual(
                        1990,
                        2005,
                        year -> Rates.of(
                                MadeUpHistories.label(year),
                                Measure.QX,
                                0,
                                IntStream.range(0, year == 2003 ? 102 : 106)
                                        .mapToDouble(MadeUpHistories.steady(year)::q)
                                        .toArray())));

        assertThat(MadeUpHistories.q(projection, 2006, 104))
                .isCloseTo(MadeUpHistories.steady(2006).q(104), withinPercentage(2));
        assertThat(projection.expectations(2020, 0.8).get(65).lower()).isPresent();
    }
}
