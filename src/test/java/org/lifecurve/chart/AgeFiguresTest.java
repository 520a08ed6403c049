package org.lifecurve.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifecurve.TestData.number;
import static org.lifecurve.chart.Drawing.allAt;
import static org.lifecurve.chart.Drawing.at;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lifecurve.TestData;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.internal.figure.YearlyRates;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.LifeTable;

class AgeFiguresTest {
    private static final Figures FIGURES = Figures.standard();
    private static final String FIRST = Palette.distinct(0);
    private static final String SECOND = Palette.distinct(1);

    /** The curve of cases/parameters.csv, whose q were computed independently. */
    private static final Curve CASE = Curve.of(Laws.HELIGMAN_POLLARD, 0.0006, 0.01, 0.1, 0.0008, 9, 21, 0.00005, 1.1);

    @Test
    void aCurveReadsInRatesOnTheLogScale() {
        List<Point2D> line = new Drawing(FIGURES.rates(List.of(CASE))).panel(0).line(FIRST, false);

        assertThat(at(line, 0)).isCloseTo(0.00923543, withinPercentage(0.01));
        assertThat(at(line, 21)).isCloseTo(0.00121133, withinPercentage(0.01));
        assertThat(at(line, 80)).isCloseTo(0.09291306, withinPercentage(0.01));
    }

    @Test
    void aGroupIsDrawnAtItsMiddleAsAYearlyRate() {
        Figure figure = FIGURES.rates(List.of(Samples.austria()));

        // The published 4q1 is 0.001479.
        assertThat(at(new Drawing(figure).panel(0).points(FIRST), 2.5))
                .isCloseTo(1 - Math.pow(1 - 0.001479, 0.25), withinPercentage(0.1));
        assertThat(figure.notes()).containsExactly(YearlyRates.GROUPS);
    }

    @Test
    void zeroRatesAreCountedAndNotDrawn() {
        Figure figure = FIGURES.rates(List.of(Rates.of(Label.of("few"), Measure.QX, 40, 0.002, 0, 0.003, 0, 0.004)));

        assertThat(allAt(new Drawing(figure).panel(0).points(FIRST), 41)).isEmpty();
        assertThat(figure.notes()).containsExactly("2 values of zero cannot be shown on a log scale.");
    }

    @Test
    void aTableOfZerosIsRefused() {
        assertThatThrownBy(() -> FIGURES.rates(List.of(Rates.of(Label.of("none"), Measure.QX, 40, 0, 0))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nothing to draw");
    }

    @Test
    void lifeTableColumnsMatchAustriasPublishedTable() {
        List<Rates> austria = List.of(Samples.austria());
        Map<String, String> row = TestData.rows(TestData.reference("austria-males-1992-table.csv")).stream()
                .filter(published -> Samples.start(published) == 60)
                .findFirst()
                .orElseThrow();

        assertThat(at(firstLine(FIGURES.lx(austria)), 60)).isCloseTo(number(row, "lx"), within(1.0));
        assertThat(at(firstLine(FIGURES.dx(austria)), 62)).isCloseTo(number(row, "dx") / 5, within(1.0));
        assertThat(at(firstLine(FIGURES.mx(austria)), 62)).isCloseTo(number(row, "mx"), within(1e-6));
        assertThat(at(firstLine(FIGURES.ex(austria)), 60)).isCloseTo(number(row, "ex"), within(0.001));
    }

    @Test
    void differentRadixesAreComparedOnOne() {
        Figure figure = FIGURES.lx(List.of(
                Rates.of(Label.of("small"), Measure.LX, 0, 10, 8, 5, 0),
                Rates.of(Label.of("large"), Measure.LX, 0, 1000, 900, 100, 0)));
        Drawing.Ruler panel = new Drawing(figure).panel(0);

        assertThat(at(panel.line(FIRST, false), 1)).isCloseTo(80_000, within(1.0));
        assertThat(at(panel.line(SECOND, false), 1)).isCloseTo(90_000, within(1.0));
        assertThat(figure.notes()).contains("Out of 100,000 births.");
    }

    @Test
    void anExtensionIsToldApartFromTheData() {
        Rates cutShort = Samples.table(Label.of("short"), 0, 85, CASE::q);
        Drawing.Ruler panel = new Drawing(FIGURES.mx(List.of(cutShort))).panel(0);

        assertThat(allAt(panel.line(FIRST, false), 95)).isEmpty();
        assertThat(allAt(panel.line(FIRST, true), 95)).isNotEmpty();
    }

    @Test
    void aTableWithNoExpectationSaysWhy() {
        assertThatThrownBy(() -> FIGURES.ex(List.of(Samples.table(Label.of("young"), 0, 30, CASE::q))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("young")
                .hasMessageContaining("open group");
    }

    @Test
    void residualsAreTheFormulaOverTheActualLessOne() {
        Rates actual = Samples.table(CASE.label(), 0, 85, age -> CASE.q(age) / (age == 30 ? 1.25 : 1));
        Drawing drawing = new Drawing(FIGURES.fit(actual, List.of(CASE)));

        assertThat(at(drawing.panel(1).line(FIRST, false), 30)).isCloseTo(0.25, within(1e-4));
        assertThat(at(drawing.panel(1).line(FIRST, false), 31)).isCloseTo(0, within(1e-4));
        assertThat(drawing.words()).contains("Heligman-Pollard, S² 0.0625 at 0–85");
    }

    @Test
    void aBandHoldsItsFormulaAndWidensWithTheLevel() {
        Fit fit = Fitter.of(Laws.GOMPERTZ)
                .fit(Samples.falling("noisy", Sex.MALE, 1).last());
        String shade = Pen.band(FIRST).colour();
        List<Double> narrow =
                allAt(new Drawing(FIGURES.fit(fit, 0.5)).panel(0).areas(shade).get(0), 60);
        List<Double> wide =
                allAt(new Drawing(FIGURES.fit(fit, 0.99)).panel(0).areas(shade).get(0), 60);

        assertThat(List.of(wide.get(0), narrow.get(0), fit.curve().q(60), narrow.get(1), wide.get(1)))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void theHumpPeaksAtFWithHeightD() {
        List<Point2D> hump = new Drawing(FIGURES.terms(CASE)).panel(0).line(SECOND, true);

        assertThat(at(hump, 21)).isCloseTo(0.0008 / 1.0008, withinPercentage(0.01));
    }

    @Test
    void eachSexKeepsItsColourWhicheverComesFirst() {
        Figure figure = FIGURES.rates(List.of(Samples.printed("elt13-female"), Samples.printed("elt13-male")));
        Drawing drawing = new Drawing(figure);

        assertThat(at(drawing.panel(0).line(FIRST, false), 60))
                .isGreaterThan(at(drawing.panel(0).line(SECOND, false), 60));
        assertThat(drawing.words()).contains("ELT 13, 1971", "males", "females");
    }

    @Test
    void aLongHistoryIsNamedOnceWithAPanelForEachSex() {
        Figure figure = FIGURES.rates(Samples.printed());

        assertThat(figure.subtitle()).isEqualTo("English Life Tables, 1841–1981");
        assertThat(new Drawing(figure).words()).containsOnlyOnce("males", "females");
    }

    @Test
    void curvesOfOneTableAreNamedByTheirLaws() {
        Label label = Label.of("town");
        Figure figure = FIGURES.rates(List.of(
                CASE.withLabel(label), Curve.of(Laws.GOMPERTZ, 5e-5, 1.1).withLabel(label)));

        assertThat(new Drawing(figure).words()).contains("town, Heligman-Pollard", "town, Gompertz");
    }

    @Test
    void arriagasBarsStandWhereTheRatesDifferAndSumToTheGap() {
        // With deaths at mid-year, e60 is 0.5 + 0.9 + 0.72 = 2.12 against 0.5 + 0.9 + 0.45 = 1.85.
        LifeTable better = LifeTable.of(Rates.of(Label.of("better"), Measure.QX, 60, 0.1, 0.2, 1));
        LifeTable worse = LifeTable.of(Rates.of(Label.of("worse"), Measure.QX, 60, 0.1, 0.5, 1));
        Figure figure = FIGURES.withAges(new AgeRange(60, 70)).arriaga(Comparison.of(better, worse));
        Drawing drawing = new Drawing(figure);

        assertThat(drawing.panel(0).colourAt(61.5, 0.26)).isEqualTo(FIRST);
        assertThat(drawing.panel(0).colourAt(60.5, 0.01)).isEqualTo(Palette.PAPER);
        assertThat(at(drawing.panel(1).line(Palette.INK, false), 63)).isCloseTo(0.27, within(1e-4));
        assertThat(figure).hasToString("A gap of +0.27 years in e(60), by age: better (2.12) against worse (1.85)");
    }

    private static List<Point2D> firstLine(Figure figure) {
        return new Drawing(figure).panel(0).line(FIRST, false);
    }
}
