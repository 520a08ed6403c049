package org.lifecurve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifecurve.TestData.number;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.TestData;
import org.lifecurve.io.InputReader;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Note;

/** The files under released/1 were written by 3b1ba86, and those under 2 by 6e364c7. They are not right answers. */
class ReleasedFormatsTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @ParameterizedTest
    @CsvSource({
        "1/fits.csv, 1/fits.csv",
        "1/fits.json, 1/fits.csv",
        "1/fits.xlsx, 1/fits.csv",
        "1/projected.csv, 1/projected.csv",
        "1/report/fits.csv, 1/report/fits.csv",
        "1/report/projections.csv, 1/report/projections.csv",
        "2/two-laws.json, 2/two-laws.csv",
        "2/two-laws.xlsx, 2/two-laws.csv",
        "2/laws.csv, 2/laws.csv",
        "2/formula.csv, 2/formula.csv",
        "2/reference.csv, 2/reference.csv",
        "2/smooth.csv, 2/smooth.csv",
        "2/scheme.csv, 2/scheme.csv",
        "2/joint-trend.csv, 2/joint-trend.csv",
        "2/curve-only.csv, 2/curve-only.csv"
    })
    void savedParametersOpenWhole(String file, String twin) {
        List<Map<String, String>> saved = TestData.rows(RELEASED.resolve(twin));
        List<Curve> curves = InputReader.standard().read(RELEASED.resolve(file)).curves();
        assertThat(curves).hasSameSizeAs(saved);
        for (Map<String, String> row : saved) {
            assertThat(curves).anySatisfy(curve -> {
                assertThat(curve.law().name()).isEqualTo(row.get("law"));
                assertThat(curve.label().year()).hasValue(Integer.parseInt(row.get("year")));
                assertThat(curve.label().sex()).hasToString(row.get("sex"));
                curve.law()
                        .parameters()
                        .forEach(parameter -> assertThat(curve.value(parameter.name()))
                                .isCloseTo(number(row, parameter.name()), withinPercentage(1e-10)));
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/history.csv", "1/report/life-tables.csv", "2/lee-carter.csv"})
    void savedRatesOpenWhole(String file) {
        assertThat(Cli.run("read", RELEASED.resolve(file), "--format", "csv").rows().stream()
                        .map(ReleasedFormatsTest::cell))
                .containsExactlyInAnyOrderElementsOf(TestData.rows(RELEASED.resolve(file)).stream()
                        .map(ReleasedFormatsTest::cell)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"2/laws.csv", "2/formula.csv", "2/reference.csv"})
    void curvesKeepTheirAgesAndDefinitionsThroughRead(String file) {
        String converted =
                Cli.run("read", RELEASED.resolve(file), "--format", "csv").out();
        assertThat(InputReader.standard()
                        .withStandardInput(new ByteArrayInputStream(converted.getBytes(UTF_8)))
                        .read(List.of("-"))
                        .curves())
                .isEqualTo(InputReader.standard().read(RELEASED.resolve(file)).curves());
    }

    @Test
    void savedImprovementsAreApplied() {
        Path scale = RELEASED.resolve("2/improvement.csv");
        double fall = number(TestData.rows(scale).get(65), "improvement");
        double before = number(
                Cli.run("query", "england-wales", "--year", 2018, "--sex", "male", "-e", "q65", "--format", "csv")
                        .rows()
                        .get(0),
                "value");
        List<Map<String, String>> after = Cli.run(
                        "project",
                        "england-wales",
                        "--year",
                        2018,
                        "--sex",
                        "male",
                        "--improvement",
                        scale,
                        "--to",
                        2019,
                        "--show",
                        "rates",
                        "--at",
                        65,
                        "--format",
                        "csv")
                .rows();
        assertThat(number(after.get(0), "qx")).isCloseTo(before * (1 - fall), withinPercentage(1e-6));
    }

    @Test
    void curvesThatAreNotTheWholeForecastStillSaySo() {
        assertThat(InputReader.standard()
                        .read(RELEASED.resolve("2/curve-only.csv"))
                        .remarks())
                .extracting(Note::kind)
                .contains("parameters-not-forecast");
    }

    private static List<Object> cell(Map<String, String> row) {
        return List.of(row.get("year"), row.get("sex"), row.get("age"), (float) number(row, "qx"));
    }
}
