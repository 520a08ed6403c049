package org.lifecurve.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.Reading;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

/** The expected values are closed forms. */
class AgesAtDeathTest {
    private static Query query(String text) {
        Reading reading = InputReader.standard()
                .withStandardInput(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
                .read(List.of("-"));
        return Query.of(
                reading.curves().isEmpty()
                        ? LifeTable.of(reading.tables().get(0))
                        : LifeTable.of(reading.curves().get(0)));
    }

    @ParameterizedTest
    @CsvSource({
        "edagger, 25",
        "edagger60, 10",
        "entropy, 0.5",
        "gini, 0.333333",
        "gini60.5, 0.333333",
        "sd, 28.867513",
        "sd40, 17.320508"
    })
    void deathsSpreadEvenlyOverACentury(String expression, double value) {
        double[] alive =
                IntStream.rangeClosed(0, 100).mapToDouble(age -> 100 - age).toArray();
        assertThat(Query.of(LifeTable.of(
                                Rates.of(Label.of("even"), Measure.LX, 0, alive),
                                TableRules.standard().withA0(AxRule.UNIFORM)))
                        .value(expression))
                .isCloseTo(value, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"edagger, 20", "entropy70, 1", "gini, 0.5", "sd, 20"})
    void aConstantForce(String expression, double value) {
        assertThat(query("age,mx\n60+,0.05\n").value(expression)).isCloseTo(value, within(1e-9));
    }

    /** The mode is where μ = ln H, and e† = (1 − μ·e)/ln H (Wrycza, 2014). */
    @Test
    void gompertzsLaw() {
        Query law = query("law,G,H\ngompertz,0.00003,1.1\n");
        assertThat(law.value("mode")).isCloseTo(Math.log(Math.log(1.1) / 0.00003) / Math.log(1.1), within(1e-5));
        assertThat(law.value("edagger65"))
                .isCloseTo((1 - law.value("mu65") * law.value("e65")) / Math.log(1.1), within(1e-8));
        assertThat(law.value("mode95")).isEqualTo(95);
    }

    @Test
    void theModeIsOfAdultsAndNeverHiddenInAnOpenGroup() {
        assertThat(query("age,dx\n0-9,500\n10-19,10\n20-29,40\n30-39,70\n40-49,60\n50-59,5\n")
                        .value("mode"))
                .isCloseTo(30 + 10 * 30 / 40.0, within(1e-9));
        assertThatThrownBy(
                        () -> query("age,mx\n70-74,0.01\n75-79,0.02\n80+,0.1\n").value("mode"))
                .hasMessageContaining("open group 80+");
    }

    @Test
    void earlyDeathsInARowCountAsEarly() {
        // Half die at birth and the rest evenly in the second year, so the mean is 3/4 and the mean square 7/6.
        assertThat(query("age,qx,ax\n0,0.5,0\n1,1,0.5\n").value("sd"))
                .isCloseTo(Math.sqrt(7 / 6.0 - 9 / 16.0), within(1e-9));
    }
}
