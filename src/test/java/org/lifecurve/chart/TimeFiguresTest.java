package org.lifecurve.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifecurve.chart.Drawing.allAt;
import static org.lifecurve.chart.Drawing.at;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.Expression;

/** Expected values are from Forfar and Smith's Tables 1 to 5, unless a test says otherwise. */
class TimeFiguresTest {
    private static final Figures FIGURES = Figures.standard();
    private static final String MALE = Palette.distinct(0);
    private static final String FEMALE = Palette.distinct(1);
    private static final Timeline PAPER = Timeline.of(Samples.printed()).withJudged("the authors", Samples.judged());

    @Test
    void aParameterFollowsEachSexAndItsJudgedProjections() {
        Drawing.Ruler panel = new Drawing(FIGURES.parameter(PAPER, "A")).panel(0);

        assertThat(at(panel.line(MALE, false), 1951)).isCloseTo(2.2665e-3, withinPercentage(0.01));
        assertThat(at(panel.line(FEMALE, false), 1841)).isCloseTo(119.96e-3, withinPercentage(0.01));
        assertThat(at(panel.points(FEMALE), 1991)).isCloseTo(0.6e-3, withinPercentage(0.01));
    }

    @Test
    void aPrintedCurveIsARingAndStandsInForTheFitOfItsYear() {
        Curve printed = Samples.printed("elt6-male").with("F", 55);
        Drawing drawing = new Drawing(FIGURES.parameter(PAPER.withPrinted(List.of(printed)), "F"));

        assertThat(at(drawing.panel(0).line(MALE, false), 1896)).isCloseTo(55, within(0.01));
        assertThat(drawing.panel(0).corners(pen -> pen.kind() == Pen.Kind.RINGS))
                .hasSize(1);
        assertThat(drawing.words()).contains("fitted", "as printed", "the authors");
    }

    @Test
    void aParameterThatItsTableDoesNotDetermineIsLeftOut() {
        Curve truth = Samples.printed("elt13-male");
        Fitter fitter = Fitter.of(Laws.HELIGMAN_POLLARD);
        List<Fit> fits = List.of(
                fitter.fit(Samples.table(Label.of("town", 1970, Sex.MALE), 0, 85, truth::q)),
                fitter.fit(Samples.table(Label.of("town", 1980, Sex.MALE), 20, 85, truth::q)));
        Figure figure = FIGURES.parameter(Timeline.of(fits), "B");

        assertThat(allAt(new Drawing(figure).panel(0).points(MALE), 1980)).isEmpty();
        assertThat(figure.notes()).containsExactly("A value that its table does not determine is left out.");
    }

    @Test
    void everyParameterHasAPanel() {
        Drawing drawing = new Drawing(FIGURES.parameters(PAPER));

        assertThat(drawing.panels()).isEqualTo(8);
        assertThat(at(drawing.panel(7).line(MALE, false), 1971)).isCloseTo(1.1093, within(1e-5));
    }

    @Test
    void theAgeAtDeathIsTheAgePlusItsExpectation() {
        Drawing drawing = new Drawing(FIGURES.ageAtDeath(PAPER, List.of(60, 0)));
        String atSixty = Palette.distinct(1);

        assertThat(at(drawing.panel(0).line(atSixty, false), 1971)).isCloseTo(60 + 15.6, within(0.1));
        assertThat(at(drawing.panel(1).line(Palette.distinct(0), false), 1896)).isCloseTo(47.9, within(0.1));
        assertThat(at(drawing.panel(1).points(atSixty), 1991)).isCloseTo(60 + 21.4, within(0.1));
    }

    @Test
    void aFanShowsTheProjectionsOwnIntervals() {
        History<Rates> history = Samples.falling("town", Sex.FEMALE, 12);
        Projection projection = Projector.standard().withSimulations(100).project(history);
        Timeline timeline = Timeline.of(history.members()).withProjection(projection, 2010);
        Drawing drawing = new Drawing(FIGURES.withLevel(0.9).ageAtDeath(timeline, List.of(65)));
        List<List<Point2D>> bands = drawing.panel(0).areas(Pen.band(MALE).colour());
        ProjectedValue e65 = projection.expectations(2010, 0.9).get(65);

        assertThat(at(drawing.panel(0).line(MALE, true), 2010)).isCloseTo(65 + e65.value(), within(1e-3));
        assertThat(allAt(bands.get(0), 2010).get(0)).isCloseTo(65 + e65.lower().orElseThrow(), within(1e-3));
        assertThat(allAt(bands.get(0), 2010).get(1)).isCloseTo(65 + e65.upper().orElseThrow(), within(1e-3));
        assertThat(drawing.words()).contains("90% interval");
    }

    @Test
    void theOutcomeIsScoredAgainstEachProjection() {
        // Rates that halve leave a forecast of no change 100% too high at each of 51 ages.
        History<Rates> history = steps(0.5);
        Projection noChange = Projector.standard()
                .withMethod(ProjectionMethod.NO_CHANGE)
                .project(history.withYears(year -> year < 2002));
        Drawing drawing = new Drawing(FIGURES.outcome(history.find(2002).orElseThrow(), List.of(), List.of(noChange)));

        assertThat(at(drawing.panel(1).line(MALE, false), 60)).isCloseTo(1, within(1e-3));
        assertThat(drawing.words()).contains("no-change from 2001, S² 51 at 40–90");
    }

    @Test
    void backtestErrorsGrowWithTheHorizon() {
        Backtest backtest = Backtester.standard()
                .withMethods(List.of(ProjectionMethod.NO_CHANGE))
                .withHorizons(List.of(1, 2))
                .withOrigins(List.of(2002, 2003))
                .run(steps(0.9));
        List<Point2D> logError =
                new Drawing(FIGURES.backtest(List.of(backtest))).panel(1).line(MALE, false);

        assertThat(at(logError, 1)).isCloseTo(-Math.log(0.9), within(1e-4));
        assertThat(at(logError, 2)).isCloseTo(-2 * Math.log(0.9), within(1e-4));
    }

    @Test
    void anExpressionsBandHoldsTheMiddleOfItsPaths() {
        History<Rates> history = Samples.falling("town", Sex.MALE, 12);
        Projection projection = Projector.standard().withSimulations(100).project(history);
        Timeline timeline = Timeline.of(history.members()).withProjection(projection, 2010);
        Drawing drawing =
                new Drawing(FIGURES.expressions(timeline, List.of(Expression.parse("a65"), Expression.parse("q80"))));
        List<Double> edges =
                allAt(drawing.panel(1).areas(Pen.band(MALE).colour()).get(0), 2010);
        double[] sorted = IntStream.range(0, 100)
                .mapToDouble(projection.paths(2010, 80))
                .sorted()
                .toArray();

        // The 80% band leaves about ten of the hundred paths on each side.
        assertThat(edges.get(0)).isBetween(sorted[8], sorted[11]);
        assertThat(edges.get(1)).isBetween(sorted[88], sorted[91]);
        assertThat(drawing.words()).contains("80% interval");
    }

    @Test
    void whatCannotBeDrawnIsRefusedWithAWayOut() {
        Timeline males = Timeline.of(List.of(Samples.printed("elt13-male")));
        Timeline adults = Timeline.of(steps(0.9).members());

        assertThatThrownBy(() -> FIGURES.parameter(PAPER, "Z"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Z");
        assertThatThrownBy(() -> FIGURES.parameters(males.withJudged("x", Samples.judged())))
                .hasMessageContaining("follows no history of its sex");
        assertThatThrownBy(() -> FIGURES.parameters(adults)).hasMessageContaining("Fit a law");
        assertThatThrownBy(() -> FIGURES.expectation(adults, List.of(0))).hasMessageContaining("40");
        assertThatThrownBy(() -> FIGURES.expectation(adults, List.of())).hasMessageContaining("Choose others");
    }

    /** Six years in which every q is multiplied by the same factor. */
    private static History<Rates> steps(double factor) {
        return History.of(IntStream.range(0, 6)
                .mapToObj(t -> Samples.table(
                        Label.of("steps", 2000 + t, Sex.MALE),
                        40,
                        90,
                        age -> 4e-5 * Math.pow(1.1, age) * Math.pow(factor, t)))
                .toList());
    }
}
