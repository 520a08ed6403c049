package org.lifecurve.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatesTest {
    private static final Label LABEL = Label.of("test");
    private static final List<AgeInterval> TWO_AGES = List.of(AgeInterval.single(0), AgeInterval.single(1));

    @Test
    void rowsAreSortedAndFoundByAge() {
        Rates rates = Rates.builder(LABEL, List.of(AgeInterval.open(5), AgeInterval.single(0), new AgeInterval(1, 4)))
                .column(Measure.MX, 0.3, 0.1, Double.NaN)
                .build();

        assertThat(rates.intervals()).map(AgeInterval::toString).containsExactly("0", "1-4", "5+");
        assertThat(rates.find(Measure.MX, 5)).hasValue(0.3);
        assertThat(rates.find(Measure.MX, 1)).isEmpty();
        assertThat(rates.find(Measure.QX, 0)).isEmpty();
    }

    @Test
    void theFirstMeasureAtHandDefinesTheTableUnlessAnotherIsChosen() {
        Rates rates = Rates.builder(LABEL, TWO_AGES)
                .column(Measure.LX, 100, 90)
                .column(Measure.MX, 0.1, 0.2)
                .column(Measure.QX, Double.NaN, Double.NaN)
                .build();

        assertThat(rates.measure()).isEqualTo(Measure.MX);
        assertThat(rates.withMeasure(Measure.LX).measure()).isEqualTo(Measure.LX);
        assertThatThrownBy(() -> rates.withMeasure(Measure.QX)).hasMessageContaining("Choose one of [mx, lx]");
    }

    @Test
    void callersCannotChangeTheValues() {
        double[] given = {0.1, 0.2};
        Rates rates = Rates.of(LABEL, Measure.QX, 0, given);
        given[0] = 0.9;
        rates.values(Measure.QX)[1] = 0.9;

        assertThat(rates.values(Measure.QX)).containsExactly(0.1, 0.2);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 5, 0, 1, 'line 8, age 0: the age is repeated'",
        "0, 5, 3, 5, 'line 8, age 3-7: the ages overlap the group 0-4'",
        "0, 0, 3, 1, 'line 8, age 3: the ages overlap the group 0+'",
        "0, 1, 5, 5, 'line 8, age 5-9: there is a gap after 0: age 1-4 is missing'"
    })
    void agesThatDoNotFollowOnAreRefusedAtTheirLine(int start, int width, int next, int nextWidth, String message) {
        Rates.Builder builder = Rates.builder(
                        LABEL, List.of(new AgeInterval(start, width), new AgeInterval(next, nextWidth)))
                .column(Measure.QX, 0.1, 0.2)
                .source("file.csv", 7, 8);

        assertThatThrownBy(builder::build).isInstanceOf(BadInputException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "QX, 1.5, 'age 1: qx is 1.5, but a probability lies between 0 and 1'",
        "QX, -0.1, 'age 1: qx is -0.1'",
        "MX, -0.1, 'age 1: mx is -0.1, but it cannot be negative'",
        "MX, Infinity, 'age 1: mx is infinite'",
        "LX, 2, 'age 1: lx rises from 0.5 to 2'",
        "DEATHS, 2, 'deaths but no exposures'",
        "EXPOSURE, 2, 'exposures but no deaths'"
    })
    void impossibleValuesAreRefused(Measure measure, double value, String message) {
        assertThatThrownBy(() -> Rates.of(LABEL, measure, 0, 0.5, value)).hasMessageContaining(message);
    }

    @Test
    void agesStopAtTheLimit() {
        assertThat(AgeInterval.single(150).end()).isEqualTo(151);
        assertThatThrownBy(() -> AgeInterval.single(151)).hasMessageContaining("0 to 150");
        assertThatThrownBy(() -> new AgeInterval(150, 5)).hasMessageContaining("age 154");
    }
}
