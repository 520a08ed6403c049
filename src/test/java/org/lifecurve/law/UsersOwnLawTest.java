package org.lifecurve.law;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.lifecurve.chart.Figures;
import org.lifecurve.fit.Fitter;
import org.lifecurve.forecast.Projector;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Rates;

class UsersOwnLawTest extends LawContract {
    @Override
    Curve typical() {
        return Curve.of(new UsersOwnLaw(), 0.02, 0.0005, 85, 10);
    }

    @Override
    Map<Integer, Double> expectedQ() {
        return Map.of(0, 0.010466242647, 18, 0.00068185514488, 30, 0.00094951971506, 90, 0.15961900005);
    }

    @Example
    void isProjectedAndPlotted() {
        List<Rates> tables = IntStream.range(0, 4)
                .mapToObj(decade -> typical()
                        .with("M", 80 + decade)
                        .withLabel(Label.of("own").withYear(1980 + 10 * decade))
                        .rates())
                .toList();
        Law law = typical().law();
        Curve projected =
                Projector.standard().withLaw(law).project(History.of(tables)).curve(2020);
        // The modal age has risen by a year each decade, to 83.
        assertThat(projected.value("M")).isBetween(83.2, 85.0);
        assertThat(Figures.standard()
                        .fit(Fitter.of(law).fit(tables.get(0)), 0.95)
                        .svg())
                .containsIgnoringCase("modal");
    }
}
