package org.lifecurve.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.internal.draw.Ticks;
import org.lifecurve.fit.Bootstrap;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.LifeTable;

class LegibilityTest {
    private static final Figures FIGURES = Figures.standard();
    private static final String LONG_NAME = "The Metropolitan Borough of Somewhere with a Very Long Name, ".repeat(5);

    static Stream<Figure> everyKind() {
        History<Rates> history = Samples.falling(LONG_NAME, Sex.MALE, 12);
        Fitter gompertz = Fitter.of(Laws.GOMPERTZ);
        Fit fit = gompertz.fit(history.last());
        Projector projector = Projector.standard().withSimulations(20);
        Projection projection = projector.project(history.withYears(year -> year < 1988));
        Timeline projected = Timeline.of(history.map(gompertz::fit).members()).withProjection(projection, 2040);
        Timeline paper = Timeline.of(List.of()).withPrinted(Samples.printed()).withJudged(LONG_NAME, Samples.judged());
        History<Curve> males = History.split(Samples.printed()).get(0);
        return Stream.of(
                FIGURES.rates(Samples.printed(), Samples.judged()),
                FIGURES.rates(towns(8, 1)),
                FIGURES.rates(towns(40, 1)),
                FIGURES.fit(List.of(fit, Fitter.of(Laws.MAKEHAM).fit(history.last()))),
                FIGURES.fit(fit, Bootstrap.of(fit, 20, 1), 0.9),
                FIGURES.terms(males.last()),
                FIGURES.residuals(history.map(gompertz::fit)),
                FIGURES.surface(males),
                FIGURES.contour(males),
                FIGURES.improvement(males),
                FIGURES.improvement(history, projection, 2000),
                FIGURES.lexis(males, 1900),
                FIGURES.lx(Samples.printed()),
                FIGURES.dx(towns(3, 1)),
                FIGURES.mx(List.of(Samples.austria(), males.last())),
                FIGURES.ex(List.of(Samples.austria(), males.last())),
                FIGURES.arriaga(Comparison.of(LifeTable.of(Samples.austria()), LifeTable.of(history.last()))),
                FIGURES.parameters(paper),
                FIGURES.parameters(projected),
                FIGURES.ageAtDeath(paper, List.of(0, 20, 40, 60, 80)),
                FIGURES.ageAtDeath(Timeline.of(towns(6, 3)), List.of(40, 50, 60, 70, 80)),
                FIGURES.expectation(Timeline.of(towns(10, 3)), List.of(65)),
                FIGURES.expectation(projected, List.of(40, 65, 80)),
                FIGURES.outcome(history.last(), List.of(males.last()), List.of(projection)),
                FIGURES.backtest(List.of(Backtester.of(projector)
                        .withHorizons(List.of(2))
                        .withOrigins(List.of(1987, 1988))
                        .run(history))));
    }

    @ParameterizedTest(name = "figure {index}")
    @MethodSource("everyKind")
    void noWordsOverlapOrLeaveTheSheet(Figure figure) {
        new Drawing(figure).assertLegible();
    }

    @Property(tries = 15, seed = "1")
    void anyRatesAreLegible(
            @ForAll @IntRange(min = 0, max = 100) int firstAge,
            @ForAll @IntRange(min = 1, max = 50) int span,
            @ForAll @IntRange(min = 0, max = 12) int decades,
            @ForAll @IntRange(min = 1, max = 100) int yearsApart) {
        Random random = new Random(firstAge);
        History<Rates> history = History.of(IntStream.range(0, 3)
                .mapToObj(i -> Samples.table(
                        Label.of("noise", 1800 + i * yearsApart, Sex.TOTAL),
                        firstAge,
                        firstAge + span,
                        age -> 0.9 * Math.pow(10, -decades * random.nextDouble())))
                .toList());

        for (Figure figure : List.of(
                FIGURES.rates(history.members()),
                FIGURES.surface(history),
                FIGURES.contour(history),
                FIGURES.improvement(history))) {
            new Drawing(figure).assertLegible();
        }
    }

    @Property(tries = 1000, seed = "1")
    void anAxisCanAlwaysBeRead(
            @ForAll Axis.Scale scale,
            @ForAll @IntRange(min = -120, max = 70) int size,
            @ForAll @IntRange(min = -70, max = 60) int spread,
            @ForAll @IntRange(min = 5, max = 10) int most) {
        double low = scale == Axis.Scale.WHOLE ? size : Math.pow(10, size / 10.0);
        double high = scale == Axis.Scale.WHOLE ? size + Math.abs(spread) : low * (1 + Math.pow(10, spread / 10.0));
        Ticks ticks = Ticks.of(Axis.around("", scale, DoubleStream.of(low, high)), most);

        assertThat(ticks.values()).hasSizeBetween(2, most + 1);
        assertThat(ticks.values()).extracting(ticks::label).doesNotHaveDuplicates();
    }

    private static List<Rates> towns(int count, int years) {
        return IntStream.range(0, count)
                .mapToObj(i -> Samples.falling(LONG_NAME + i, Sex.FEMALE, years))
                .flatMap(history -> history.members().stream())
                .toList();
    }
}
