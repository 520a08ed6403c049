package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifecurve.TestData.number;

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
import org.lifecurve.TestData;

class ProjectCommandTest {
    private static final String ONE_YEAR = "year,age,mx\n2000,80,0.1\n2000,81,0.2\n2000,82+,0.5\n";

    /** Male G falls by a fifth each decade and female G not at all, so they cross after 2020. */
    private static final String CURVES = """
            table,year,sex,law,G,H
            town,1980,male,gompertz,0.00005,1.1
            town,1990,male,gompertz,0.00004,1.1
            town,2000,male,gompertz,0.000032,1.1
            town,1980,female,gompertz,0.00002,1.1
            town,1990,female,gompertz,0.00002,1.1
            town,2000,female,gompertz,0.00002,1.1
            """;

    @TempDir
    Path folder;

    @Test
    void theLawChoosesAmongSeveralFitsOfOneTable() {
        String fits = """
                table,year,law,G,H
                a,1990,gompertz,0.00004,1.1
                a,1990,kannisto,0.00009,1.09
                b,2000,gompertz,0.00002,1.1
                b,2000,kannisto,0.00008,1.09
                """;
        List<Map<String, String>> rows = new Cli()
                .input(fits)
                .execute("project", "-", "--law=gompertz", "--method=parameter-trend", "--to=2010", "--format=csv")
                .rows();
        assertThat(rows).hasSize(1);
        assertThat(Double.parseDouble(rows.get(0).get("G"))).isCloseTo(0.00001, within(1e-12));
    }

    @Test
    void cohortsReadBackAsCohorts() {
        String born = "year,basis,law,G,H\n1900,cohort,gompertz,0.00004,1.1\n1910,cohort,gompertz,0.00002,1.1\n";
        for (String show : List.of("parameters", "rates")) {
            String projected = new Cli()
                    .input(born)
                    .execute("project", "-", "--to=1920", "--show", show, "--format=csv")
                    .out();
            assertThat(new Cli()
                            .input(projected)
                            .execute("read", "-", "--format=csv")
                            .rows())
                    .isNotEmpty()
                    .allSatisfy(row -> assertThat(row).containsEntry("basis", "cohort"));
        }
    }

    @Test
    void parametersComeAsFitWritesThemAndReadBackAsCurves() {
        Cli.Result projected = run(CURVES, "project - --to 2010 --method parameter-trend --format csv");

        assertThat(projected.out()).startsWith("table,year,sex,law,status,n,s2,G,H,se_G,se_H,");
        assertThat(number(projected.rows().get(0), "G")).isCloseTo(0.0000256, withinPercentage(1e-6));
        assertThat(projected.err()).contains("too short").doesNotContain("warning");
        Map<String, String> atBirth =
                run(projected.out(), "read - --sex male --format csv").rows().get(0);
        assertThat(atBirth).containsEntry("table", "town").containsEntry("year", "2010");
    }

    /** By hand: m = 0.1 × 0.98^10 at 80, and e82 = 1/m. */
    @Test
    void aDeclineGivesRatesThatReadBackAsTheSameTable() {
        Cli.Result rates = run(ONE_YEAR, "project - --decline 2% --to 2010 --show rates --format csv");
        Cli.Result expectations =
                run(ONE_YEAR, "project - --decline 0.02 --horizon 10 --show expectations --format csv");

        assertThat(rates.out()).startsWith("table,year,sex,age,qx,qx_lower,qx_upper");
        assertThat(number(rates.rows().get(0), "qx")).isCloseTo(0.08170728069 / 1.040853640345, within(1e-10));
        assertThat(expectations.out()).startsWith("table,year,sex,age,ex,ex_lower,ex_upper\n");
        assertThat(number(expectations.rows().get(2), "ex")).isCloseTo(2 / 0.8170728069, within(1e-8));
        assertThat(number(run(rates.out(), "table - --format csv").rows().get(0), "ex"))
                .isCloseTo(number(expectations.rows().get(0), "ex"), within(1e-10));
    }

    /** By hand: those born in 1920 meet m = 0.1, 0.196 and 0.4802. */
    @Test
    void theJoinedHistoryGivesCohortTables() {
        Cli.Result joined = run(ONE_YEAR, "project - --decline 2% --to 2002 --show history --format csv");

        List<Map<String, String>> cohort =
                run(joined.out(), "table - --cohort 1920 --format csv").rows();

        assertThat(joined.rows())
                .extracting(row -> row.get("source"))
                .startsWith("observed")
                .endsWith("projected");
        assertThat(cohort.stream()
                        .limit(3)
                        .mapToDouble(row -> number(row, "mx"))
                        .toArray())
                .containsExactly(new double[] {0.1, 0.196, 0.4802}, within(1e-10));
    }

    @Test
    void anImprovementScaleIsReadFromAFile() throws IOException {
        Path scale = Files.writeString(folder.resolve("scale.csv"), "age,improvement\n60,0.01\n61,0.03\n");

        List<Map<String, String>> rows = new Cli()
                .input("year,age,qx\n2000,60,0.01\n2000,61,0.02\n")
                .execute("project", "-", "--improvement", scale, "--to", 2002, "--show", "rates", "--format", "csv")
                .rows();

        assertThat(number(rows.get(1), "qx")).isCloseTo(0.02 * 0.97 * 0.97, within(1e-12));
    }

    @Test
    void judgmentsAndALongTermRateReachTheProjection() {
        String male = "project - --sex male --format csv ";

        Map<String, String> judged = run(CURVES, male + "--to 2010 --hold G --set H=1.11@2010")
                .rows()
                .get(0);
        List<Map<String, String>> converged = run(
                        CURVES,
                        male + "--to 2005,2006 --long-term 1.5% --converge-in 5 --taper none --show rates --at 70")
                .rows();

        assertThat(number(judged, "G")).isCloseTo(0.000032, withinPercentage(0.01));
        assertThat(number(judged, "H")).isEqualTo(1.11);
        assertThat(number(converged.get(1), "qx") / number(converged.get(0), "qx"))
                .isCloseTo(0.985, within(0.001));
    }

    /** By hand: q60 falls at each rate for two years. */
    @ParameterizedTest
    @CsvSource({"project - --show rates --at 60, qx", "query - -e q60, value"})
    void eachOfSeveralRatesIsAScenario(String command, String column) {
        List<Map<String, String>> rows = run(
                        "year,age,qx\n2000,60,0.01\n2000,61,0.02\n",
                        command + " --to 2002 --method no-change --long-term 1%,2% --converge-in 1 --format csv")
                .rows();

        assertThat(rows).extracting(row -> row.get("scenario")).containsExactly("1%", "2%");
        assertThat(rows.stream().mapToDouble(row -> number(row, column)).toArray())
                .containsExactly(new double[] {0.01 * 0.99 * 0.99, 0.01 * 0.98 * 0.98}, within(1e-12));
    }

    @Test
    void scenariosOfSeveralMethodsReadBackApart() {
        Cli.Result saved =
                run(CURVES, "project - --sex male --to 2010 --method no-change,parameter-trend --format csv");

        assertThat(saved.rows()).extracting(row -> row.get("scenario")).containsExactly("no-change", "parameter-trend");
        assertThat(run(saved.out(), "query - -e q60 --format csv").rows())
                .extracting(row -> row.get("table"))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void crossingSexesAndAFarHorizonAreWarnedOf() {
        Cli.Result result = run(CURVES, "project - --to 2050 --method level-trend");

        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("warning: town male: the projected sexes cross", "horizon of 50 years");
        assertThat(result.out()).contains("e65", "Projected from 2000 by level-trend");
    }

    @Test
    void theSameBytesComeFromAnyNumberOfThreads() {
        String command = "project forfar-smith --to 1991:2011:10 --show expectations --simulations 50 --format csv";

        Cli.Result one = run("", command + " --threads 1");

        assertThat(one.out()).isEqualTo(run("", command + " --threads 4").out());
        assertThat(one.rows())
                .allSatisfy(row ->
                        assertThat(number(row, "ex")).isBetween(number(row, "ex_lower"), number(row, "ex_upper")));
    }

    @Test
    void oneBadPopulationFailsAndTheRestAreWritten() {
        Cli.Result result =
                run(CURVES + "village,2000,total,gompertz,0.00002,1.1\n", "project - --to 2010 --format csv");

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("error: village total", "at least two years");
        assertThat(TestData.rows(result.out())).hasSize(2);
    }

    @Test
    void placesInOneYearAreProjectedApart() throws IOException {
        Path first = Files.writeString(folder.resolve("first.csv"), ONE_YEAR);
        Path second = Files.writeString(folder.resolve("second.csv"), ONE_YEAR);

        Cli.Result result =
                Cli.run("project", first, second, "--to", 2010, "--decline", "2%", "--show=rates", "--format=csv");

        assertThat(result.rows()).extracting(row -> row.get("table")).containsOnly("first", "second");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            project - --to 1999                            | in the past
            project - --to 2201                            | limit of 200
            project - --to soon                            | --to soon is not understood
            project - --to 2030:2020                       | earlier year first
            project - --to 2030 --horizon 5                | Give one of them
            project - --year 2000                          | at least two years
            project - --method magic                       | Choose one of joint-trend
            table - --to 2010 --method no-change,lee-carter | one --method at a time
            project - --method constant-decline            | needs a rate
            project - --method improvement-scale           | needs a scale
            project - --method lee-carter --hold G         | --hold has no effect on lee-carter
            project - --decline 2                          | write 2% or 0.02
            project - --long-term 0.5                      | write 0.5% or 0.005
            project - --target e0=85                       | Write it as in e0=85@2050
            project - --half-life 0                        | more than 0 years
            project - --set G                              | Write it as in F=20
            project - --converge-in 5                      | needs a rate to converge to
            project - --simulations 1000001                | limit of 1,000,000
            project - --hump any                           | keep the hump young
            project - --close gompertz                     | another closing (--close)
            project - --show rates --at 140                  | no projected row starts at age 140
            backtest - --horizon 7                         | too short for a horizon of 7
            backtest - --horizon 0                         | Give from 1
            backtest - --origins 1900                      | Choose among 1990
            """)
    void badUsageIsRefusedWithAWayOut(String command, String message) {
        Cli.Result result = run(CURVES, command);

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(message);
        assertThat(result.out()).isEmpty();
    }

    /** With no change the male hazard is 1.25 times the outcome's, and a straight line is exact. */
    @Test
    void aBacktestScoresEachMethod() {
        String command = "backtest - --sex male --ages 45:46 --method no-change,parameter-trend --format csv";

        List<Map<String, String>> scores = run(CURVES, command).rows();
        Map<String, String> first =
                run(CURVES, command + " --show cases").rows().get(0);

        assertThat(number(scores.get(0), "log_error")).isCloseTo(Math.log(1.25), within(0.001));
        assertThat(number(scores.get(1), "e65_error")).isCloseTo(0, within(1e-6));
        assertThat(first).containsEntry("year", "2000").containsEntry("origin", "1990");
        assertThat(run(CURVES, "backtest -").out()).contains("all 2 populations", "lee-carter-observed", "ages 0:85");
    }

    private static Cli.Result run(String input, String command) {
        return new Cli().input(input).execute(Stream.of(command.split(" ", -1)).toArray());
    }
}
