package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifecurve.TestData.number;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.TestData;
import org.lifecurve.io.InputReader;
import org.lifecurve.law.Curve;

/** The files under released/1 were written by commit 3b1ba86. They guard compatibility, and are not right answers. */
class ReleasedFormatsTest {
    private static final Path RELEASED = Path.of("src/test/resources/released/1");

    @ParameterizedTest
    @CsvFileSource(resources = "/released/1/columns.csv", delimiter = ';', numLinesToSkip = 1)
    void aCommandKeepsItsColumnsInTheirPlaces(String command, String columns) {
        Cli.Result result = Cli.run((Object[]) (command + " --format csv").split(" "));
        assertThat(result.out().lines().findFirst().orElse(result.err()).split(","))
                .startsWith(columns.split(","));
    }

    @ParameterizedTest
    @CsvSource({
        "fits.csv, fits.csv",
        "fits.json, fits.csv",
        "fits.xlsx, fits.csv",
        "projected.csv, projected.csv",
        "report/fits.csv, report/fits.csv",
        "report/projections.csv, report/projections.csv"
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
    @ValueSource(strings = {"history.csv", "report/life-tables.csv"})
    void savedRatesOpenWhole(String file) {
        assertThat(Cli.run("read", RELEASED.resolve(file), "--format", "csv").rows().stream()
                        .map(ReleasedFormatsTest::cell))
                .containsExactlyInAnyOrderElementsOf(TestData.rows(RELEASED.resolve(file)).stream()
                        .map(ReleasedFormatsTest::cell)
                        .toList());
    }

    @Test
    void aReportKeepsItsFilesWithTheirColumnsAndRows(@TempDir Path folder) {
        Cli.Result result = Cli.run(
                "report",
                RELEASED.resolve("history.csv"),
                "--year",
                "1992:1995",
                "--to",
                2000,
                "--simulations",
                50,
                "--out",
                folder);
        assertThat(result.exit()).as(result.err()).isZero();
        for (String file :
                List.of("fits.csv", "projections.csv", "life-tables.csv", "expectations.csv", "backtest.csv")) {
            List<Map<String, String>> before =
                    TestData.rows(RELEASED.resolve("report").resolve(file));
            List<Map<String, String>> now = TestData.rows(folder.resolve(file));
            assertThat(now.get(0).keySet())
                    .as(file)
                    .startsWith(before.get(0).keySet().toArray(String[]::new));
            assertThat(now.stream().map(ReleasedFormatsTest::key))
                    .as(file)
                    .containsAll(before.stream().map(ReleasedFormatsTest::key).toList());
        }
    }

    private static List<Object> cell(Map<String, String> row) {
        return List.of(row.get("year"), row.get("sex"), row.get("age"), (float) number(row, "qx"));
    }

    private static List<String> key(Map<String, String> row) {
        return Stream.of("table", "year", "sex", "law", "kind", "method", "origin", "age")
                .map(column -> row.getOrDefault(column, ""))
                .toList();
    }
}
