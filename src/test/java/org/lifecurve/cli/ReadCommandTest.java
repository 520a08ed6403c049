package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.TestData;

class ReadCommandTest {
    @TempDir
    Path folder;

    @Test
    void csvHasEveryColumnAndLeavesBlankWhatTheFileLacks() {
        Cli.Result result = Cli.run(
                "read",
                TestData.smallCase("open-group.csv"),
                "--sex",
                "male",
                "--year",
                "2017:2019",
                "--format",
                "csv");
        assertThat(result.out()).isEqualTo("""
                table,year,sex,age,width,qx,mx,deaths,exposure,basis,duration,lx,dx,ax
                open-group,2018,male,75,5,,0.06,,,period,,,,
                open-group,2018,male,80,5,,0.1,,,period,,,,
                open-group,2018,male,85,,,0.2,,,period,,,,
                """);
        assertThat(result.err()).contains("CSV with age, mx; 1 period table, using mx.");
    }

    @Test
    void aBadFileInABatchIsNamedAndTheRestAreWritten() {
        Cli.Result result = Cli.run("read", "nowhere.csv", "austria-1992-male");
        assertThat(result.exit()).isOne();
        assertThat(result.err()).contains("error: nowhere.csv: there is no such file");
        assertThat(result.out()).contains("Austria");
    }

    @Test
    void withNothingReadAnOldOutputStays() throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "kept");
        assertThat(Cli.run("read", "elt13-male", "-o", old).exit()).isEqualTo(2);
        assertThat(old).hasContent("kept");
    }

    @Test
    void overridesApplyToStandardInput() {
        List<Map<String, String>> rows = new Cli()
                .input("60;x;1.020\n")
                .execute(
                        "read", "-", "--columns", "age,,qx", "--per", "100000", "--decimal", "comma", "--format", "csv")
                .rows();
        assertThat(rows.get(0)).containsEntry("table", "stdin").containsEntry("qx", "0.0102");
    }

    @ParameterizedTest
    @CsvSource({
        "--sex, robot, 'male, female, total'",
        "--sex, female, Choose another sex (--sex)",
        "--year, soon, 1950:2000",
        "--year, 2000:1990, run backward",
        "--use, ex, 'qx, mx, deaths, lx, dx'",
        "--use, qx, no qx to use",
        "--per, 0, from 1 up",
        "--basis, both, 'period, cohort'",
        "--tables, nowhere, is not a folder"
    })
    void aBadOptionSaysWhatToGive(String option, String value, String advice) {
        Cli.Result result = Cli.run("read", "austria-1992-male", option, value);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(advice);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "xlsx"})
    void theOutputOfOtherCommandsReadsBackUnchanged(String format) {
        assertReadsBack(
                format,
                List.of("table", "austria-1992-male"),
                "table",
                "year",
                "sex",
                "age",
                "width",
                "qx",
                "mx",
                "ax",
                "lx",
                "dx",
                "deaths");
        assertReadsBack(
                format,
                List.of("fit", "england-wales-1991-male", "--law", "gompertz"),
                "table",
                "year",
                "sex",
                "law",
                "G",
                "H");
        List<String> project = List.of("project", "forfar-smith", "--sex", "male", "--to", "1991,2001");
        assertReadsBack(format, project, "table", "year", "law", "A", "F", "H");
        assertReadsBack(
                format,
                Stream.concat(project.stream(), Stream.of("--show", "rates")).toList(),
                "table",
                "year",
                "age",
                "qx");
    }

    private void assertReadsBack(String format, List<String> command, String... columns) {
        Path file = folder.resolve("out." + format);
        assertThat(Cli.run(Stream.concat(command.stream(), Stream.of("-o", file))
                                .toArray())
                        .exit())
                .isZero();
        List<Map<String, String>> written = Cli.run(Stream.concat(command.stream(), Stream.of("--format", "csv"))
                        .toArray())
                .rows();
        List<Map<String, String>> read =
                Cli.run("read", file, "--format", "csv").rows();
        for (String column : columns) {
            assertThat(read.stream().map(row -> row.get(column)).toList())
                    .as("%s of %s", column, command)
                    .doesNotContainNull()
                    .isEqualTo(written.stream().map(row -> row.get(column)).toList());
        }
    }
}
