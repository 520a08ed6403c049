package org.lifecurve.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lifecurve.chart.description.Grid;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.internal.draw.Contours;
import org.lifecurve.fit.Fitter;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;

class MapFiguresTest {
    private static final Figures FIGURES = Figures.standard();

    @Test
    void aContoursLabelStandsWhereTheRateHasThatValue() {
        Drawing.Ruler map = new Drawing(FIGURES.contour(History.of(List.of(plane(1900, 0), plane(2000, 0))))).panel(0);

        for (String label : List.of("0.001", "0.005", "0.02")) {
            assertThat(map.labels(label))
                    .isNotEmpty()
                    .allSatisfy(place -> assertThat(logRate(place.getX(), place.getY()))
                            .isCloseTo(Math.log10(Double.parseDouble(label)), within(1e-3)));
        }
    }

    @Test
    void agesThatATableLacksAreBridgedOnlyBetweenTables() {
        History<Rates> history = History.of(List.of(plane(1900, 0), plane(1930, 20), plane(1960, 0), plane(2000, 20)));
        Drawing.Ruler map = new Drawing(FIGURES.contour(history)).panel(0);

        assertThat(map.colourAt(1930.5, 3.5)).isNotEqualTo(Palette.MISSING);
        assertThat(map.colourAt(1980, 3.5)).isEqualTo(Palette.MISSING);
    }

    @Property(tries = 50, seed = "1")
    void ringsEncloseExactlyTheValuesAboveTheirLevel(@ForAll long seed) {
        Random random = new Random(seed);
        double[] steps = {0, 1, 2, 3, 4, 5};
        double[][] values = IntStream.range(0, 6)
                .mapToObj(year -> random.doubles(6, -1, 1).toArray())
                .toArray(double[][]::new);
        Path2D higher = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Point2D> ring :
                Contours.rings(new Grid(Grid.Kind.CONTOURS, steps, steps, values, new double[0], List.of(), ""), 0)) {
            higher.moveTo(ring.get(0).getX(), ring.get(0).getY());
            ring.forEach(point -> higher.lineTo(point.getX(), point.getY()));
        }

        for (int year = 1; year < 5; year++) {
            for (int age = 1; age < 5; age++) {
                assertThat(higher.contains(year, age)).isEqualTo(values[year][age] > 0);
            }
        }
    }

    @Test
    void aLongHistorysSurfaceSaysHowItWasAveraged() {
        assertThat(FIGURES.surface(Samples.falling("town", Sex.MALE, 100)).notes())
                .containsExactly("Each line across the ages is the geometric mean of 3 consecutive tables.");
    }

    @Test
    void oneYearMakesNoSurface() {
        assertThatThrownBy(() -> FIGURES.surface(History.of(List.of(plane(1900, 0)))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("two years or more");
    }

    @Test
    void aResidualIsRedWhereTheFormulaIsTooHigh() {
        Curve truth = Curve.of(Laws.GOMPERTZ, 5e-5, 1.1);
        History<Rates> history = History.of(IntStream.range(2000, 2004)
                .mapToObj(year -> Samples.table(
                        Label.of("town", year, Sex.MALE),
                        40,
                        85,
                        age -> truth.q(age) * (year == 2001 && age == 50 ? 0.7 : year == 2003 && age == 70 ? 1.4 : 1)))
                .toList());
        Drawing.Ruler map = new Drawing(FIGURES.residuals(history.map(Fitter.of(Laws.GOMPERTZ)::fit))).panel(0);

        assertThat(map.colourAt(2001, 50)).isEqualTo(Palette.diverging(1));
        assertThat(map.colourAt(2003, 70)).isEqualTo(Palette.diverging(0));
        assertThat(map.colourAt(2000, 50)).isEqualTo(Palette.diverging(0.5));
    }

    @Test
    void aGenerationThatImprovedFasterIsADiagonal() {
        // Everyone improves by 1% a year, and those born in or after 1931 have a fifth less mortality again.
        History<Rates> history = History.of(IntStream.range(1970, 2020)
                .mapToObj(year -> Samples.table(
                        Label.of("town", year, Sex.MALE),
                        30,
                        95,
                        age -> 5e-5 * Math.pow(1.1, age) * Math.pow(0.99, year - 1970) * (year - age > 1930 ? 0.8 : 1)))
                .toList());
        Drawing.Ruler map = new Drawing(FIGURES.improvement(history)).panel(0);
        Grid grid = map.frame.panel().grid();

        assertThat(grid.values()[20][35 - 30]).isCloseTo(0.01, within(1e-9));
        for (int year : List.of(1975, 1990, 2010)) {
            assertThat(map.colourAt(year + 0.5, year - 1930)).isIn(Palette.diverging(0), Palette.diverging(0.1));
            assertThat(map.colourAt(year + 0.5, year - 1930 + 12)).isEqualTo(grid.colour(0.01));
        }
    }

    @Test
    void thePandemicDoesNotSeepIntoTheYearsBeforeIt() {
        History<Rates> history = History.of(IntStream.rangeClosed(2000, 2021)
                .mapToObj(year -> Samples.table(
                        Label.of("town", year, Sex.MALE),
                        30,
                        95,
                        age -> 5e-5 * Math.pow(1.1, age) * Math.pow(0.99, year - 2000) * (year < 2020 ? 1 : 1.2)))
                .toList());
        double[][] falls = FIGURES.improvement(history)
                .plots()
                .get(0)
                .panels()
                .get(0)
                .grid()
                .values();

        assertThat(falls[2018 - 2000][20]).isCloseTo(0.01, within(1e-9));
        assertThat(falls[2019 - 2000][20]).isLessThan(-0.05);
    }

    @Test
    void theCohortAgesOneYearEachYear() {
        Drawing.Ruler diagram = new Drawing(FIGURES.lexis(Samples.falling("town", Sex.MALE, 30), 1935)).panel(0);
        String cohort = Palette.distinct(1);

        assertThat(diagram.colourAt(1997.5, 62)).isEqualTo(cohort);
        assertThat(diagram.colourAt(1995.5, 62)).isNotIn(cohort, Palette.PAPER);
        assertThat(diagram.colourAt(1995.5, 32)).isEqualTo(Palette.PAPER);
    }

    private static Rates plane(int year, int firstAge) {
        return Samples.table(Label.of("plane", year, Sex.MALE), firstAge, 90, age -> Math.pow(10, logRate(year, age)));
    }

    private static double logRate(double year, double age) {
        return -3.5 + age / 30 - (year - 1900) / 200;
    }
}
