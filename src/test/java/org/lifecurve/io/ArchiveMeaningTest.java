package org.lifecurve.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.TestData;
import org.lifecurve.cli.Cli;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.SelectRates;

/** Entries whose descriptions change what their values mean. The made-up rates follow a formula, so each is known. */
class ArchiveMeaningTest {
    private static double q(int attained) {
        return 0.00003 * Math.pow(1.1, attained);
    }

    private static String select(String description, int period, ToDoubleBiFunction<Integer, Integer> value) {
        return XtbmlSamples.block(
                description,
                "Age:30:70 Duration:1:" + period,
                IntStream.rangeClosed(30, 70)
                        .boxed()
                        .flatMap(age -> IntStream.range(0, period)
                                .mapToObj(t -> age + ":" + (t + 1) + "=" + value.applyAsDouble(age, t)))
                        .collect(Collectors.joining(" ")));
    }

    private static String byAge(String description, String axes, IntToDoubleFunction value) {
        return XtbmlSamples.block(
                description,
                "Age:30:80" + axes,
                IntStream.rangeClosed(30, 80)
                        .mapToObj(age -> age + "=" + value.applyAsDouble(age))
                        .collect(Collectors.joining(" ")));
    }

    private static Reading insured(String name, String... blocks) {
        return Samples.read(XtbmlSamples.file("Insured Lives Mortality", name, blocks));
    }

    private static Reading scale(String comments, double rate) {
        return Samples.read(XtbmlSamples.file("Projection Scale", "Scale", byAge("Scale", "", age -> rate))
                .replace("</TableName>", "</TableName><Comments>" + comments + "</Comments>"));
    }

    @ParameterizedTest
    @CsvSource({"Lives, values of q[x-t]+t, 0", "AF92, Lives, 0", "AF92, Lives, 1", "Lives, Lives, 1"})
    void selectRatesEndUpByAgeAtSelection(String name, String description, int yearsPerDuration) {
        Reading reading = insured(
                name,
                select(description, 2, (age, t) -> (0.7 + 0.27 * t) * q(age + yearsPerDuration * t)),
                byAge("Ultimate", "", ArchiveMeaningTest::q));
        assertThat(reading.all(SelectRates.class).get(0).find(60, 1).orElseThrow())
                .isCloseTo(0.97 * q(61), within(1e-12));
    }

    @Test
    void ultimateRatesByAgeAtSelectionAreMovedAndOthersThatDoNotJoinAreRefused() {
        String select = select("Lives", 15, (age, t) -> q(age + t));
        Reading reading = insured("Lives", select, byAge("Lives", "", age -> q(age + 15)));
        assertThat(reading.all(SelectRates.class)
                        .get(0)
                        .ultimate()
                        .orElseThrow()
                        .find(Measure.QX, 55))
                .hasValue(q(55));
        assertThat(insured("Lives", select, byAge("Lives", "", age -> q(age + 7)))
                        .remarks())
                .extracting(Note::kind)
                .containsExactly("select-rates-do-not-join");
        assertThatThrownBy(() -> insured("Lives", select, byAge("Lives", "", age -> 9 * q(age))))
                .hasMessageContaining("cannot be settled");
    }

    @ParameterizedTest
    @CsvSource({"Lives, ' Duration:1:1', ' Duration:2:2'", "Lives - one year select, '', ''"})
    void oneYearOfSelectionMayBeATableOfItsOwn(String description, String first, String second) {
        Reading reading = insured(
                "Lives", byAge(description, first, age -> 0.8 * q(age)), byAge("Lives", second, ArchiveMeaningTest::q));
        assertThat(reading.all()).hasSize(1);
        assertThat(reading.all(SelectRates.class).get(0).find(60, 0)).hasValue(0.8 * q(60));
    }

    @Test
    void aScaleIsReadByItsComments() {
        assertThat(scale("Values are negative, for a decrease.", -0.02)
                        .all(ImprovementScale.class)
                        .get(0)
                        .rate(60, 2020))
                .isEqualTo(0.02);
        assertThatThrownBy(() -> scale("", -0.02)).hasMessageContaining("a rise or a fall");
        assertThat(scale("q(t) = q exp(-F t)", 0.02).remarks())
                .extracting(Note::kind)
                .containsExactly("scale-has-own-formula");
    }

    @ParameterizedTest
    @CsvSource({"XY-2000 with Base Year 1992, 1992", "XY-2000 projected to 2010, 2010", "XY-2000 Base Table, 2000"})
    void aBaseYearWinsOverTheName(String name, int year) {
        assertThat(insured(name, byAge("Lives", "", ArchiveMeaningTest::q))
                        .tables()
                        .get(0)
                        .label()
                        .year())
                .hasValue(year);
    }

    /** The right answers are the published tables'. */
    @ParameterizedTest
    @CsvSource({
        "2360, q[60]+1, 0.008680, 1e-9",
        "2362, 5q[60], 0.036507, 1e-6",
        "2371, q[60], 0.006259, 1e-9",
        "3601, e65, 15.8, 0.1"
    })
    void theArchivesOwnEntries(int id, String expression, double value, double tolerance) {
        Cli.Result result =
                new Cli().execute("query", TestData.shared("soa/t" + id + ".xml"), "-e", expression, "--format", "csv");
        assertThat(TestData.number(result.rows().get(0), "value")).isCloseTo(value, within(tolerance));
    }
}
