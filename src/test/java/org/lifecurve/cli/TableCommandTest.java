package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.TestData.number;
import static org.lifecurve.TestData.reference;
import static org.lifecurve.TestData.smallCase;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.TestData;

class TableCommandTest {
    @TempDir
    Path folder;

    /** The answers were computed independently of lifecurve, to the digits shown. */
    @ParameterizedTest
    @CsvSource({
        "parameters.csv, '', qx, 0, 0.00923543", "parameters.csv, '', qx, 1, 0.00065016",
        "parameters.csv, '', qx, 21, 0.00121133", "parameters.csv, '', qx, 80, 0.09291306",
        "parameters.csv, '', qx, 110, 0.64121377", "high-rates.csv, --ax constant-force, ex, 85, 3.025360",
        "open-group.csv, '', ex, 85, 5.000000", "open-group.csv, '', ex, 80, 7.000000",
        "open-group.csv, '', ex, 75, 9.521739", "empty-groups.csv, --a0 0.1, ex, 0, 81.076397",
        "starts-at-60.csv, --sex male, ex, 60, 23.209378", "unsorted.csv, --a0 0.1 --a1 2, ex, 0, 74.705477",
        "select-survivors.csv, --select 61, lx, 62, 28920.000"
    })
    void theSmallCases(String file, String options, String column, int age, String expected) {
        double lastDigit = Math.pow(10, expected.indexOf('.') + 1 - expected.length());
        assertThat(at(table(smallCase(file), options).rows(), age, column))
                .isCloseTo(Double.parseDouble(expected), within(lastDigit / 2));
    }

    @ParameterizedTest
    @CsvSource({"--cohort, 1961", "--to, 2050"})
    void aProjectedTableHasTheLimitsThatAQueryTakesFromThePaths(String option, int year) {
        String source =
                "england-wales --sex male --year 1990:2018 --simulations 100 --format csv " + option + " " + year;
        List<Map<String, String>> rows =
                Cli.run((Object[]) ("table --abridge 5 " + source).split(" ")).rows();
        Map<String, String> answer = Cli.run((Object[]) ("query " + source + " -e e65").split(" "))
                .rows()
                .get(0);
        assertThat(at(rows, 65, "ex_lower"))
                .isCloseTo(number(answer, "value_lower"), within(1e-9))
                .isLessThan(at(rows, 65, "ex"));
        assertThat(at(rows, 65, "ex_upper")).isCloseTo(number(answer, "value_upper"), within(1e-9));
    }

    /** Chiang's variance would take the later rates as exact. */
    @ParameterizedTest
    @CsvSource({"0.1, true", "0.995, false"})
    void thereAreNoSamplingLimitsIfManyReachRatesWithNoCounts(double q, boolean blank) {
        String rates = "age,qx,deaths,exposure\n60," + q + ",100,1000\n61,0.5,,\n62,1,,\n";
        Cli.Result result = Cli.withTables().input(rates).execute("table", "-", "--format", "csv");
        assertThat(result.rows().get(0).get("ex_lower").isEmpty()).isEqualTo(blank);
    }

    /** m = 0.5 gives p = 0.6, so 0.6^10 = 0.6% reach 100, where nobody was exposed, and e90 is close to 1/m. */
    @Test
    void aSmallPopulationThatDiesOutIsExtended() {
        StringBuilder counts = new StringBuilder("age,deaths,exposure\n");
        for (int age = 90; age < 100; age++) {
            counts.append(age).append(",5,10\n");
        }
        Cli.Result result = new Cli().input(counts + "100,0,0\n101+,0,0\n").execute("table", "-", "--format=csv");
        assertThat(at(result.rows(), 90, "ex")).isCloseTo(2, within(1e-9));
        assertThat(result.err()).contains("from age 100 are not data");
    }

    /** The logit of m is 0 at age 98 and ln 2 at 99, so the line gives 4/5 at 100 and 8/9 at 101. */
    @Test
    void aTableIsExtendedToAClosingAgeBeyondItsData() {
        Cli cli = new Cli().input("age,deaths,exposure\n98,15,30\n99,20,30\n");
        List<Map<String, String>> ended =
                cli.execute("table", "-", "--close=end:103", "--format=csv").rows();
        assertThat(column(ended, "mx")).containsExactly(new double[] {0.5, 2.0 / 3, 0.8, 8.0 / 9, 2}, within(1e-12));
        List<Map<String, String>> open =
                cli.execute("table", "-", "--close=101", "--format=csv").rows();
        assertThat(column(open, "age")).containsExactly(98, 99, 100, 101);
        assertThat(at(open, 101, "mx")).isBetween(8.0 / 9, 1.0);
    }

    @Test
    void aRateTooHighForItsGroupTakesAConstantForce() {
        Cli.Result result = table(smallCase("high-rates.csv"), "");
        assertThat(at(result.rows(), 90, "qx")).isCloseTo(1 - Math.exp(-2.5), within(1e-15));
        assertThat(result.err()).contains("a constant force is used at ages 85-89 and 90-94");
    }

    @Test
    void anOpenGroupWithNoDeathsIsRefusedWithAWayOutThatWorks() {
        Cli.Result result = table(smallCase("empty-open-group.csv"), "");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("empty-open-group", "90+", "--close 85");
        assertThat(at(table(smallCase("empty-open-group.csv"), "--close 85").rows(), 85, "ex"))
                .isCloseTo(74 / 9.0, within(1e-12));
    }

    @Test
    void missingRatesFailOnlyTheirOwnTable() {
        Cli.Result result = table(smallCase("missing-rates.txt"), "");
        List<Map<String, String>> rows = TestData.rows(result.out());
        assertThat(result.exit()).isEqualTo(1);
        assertThat(rows).allMatch(row -> row.get("sex").equals("female"));
        assertThat(at(rows, 108, "ex")).isCloseTo(1.338462, within(5e-7));
        assertThat(result.err()).contains("male", "109 and 110+", "--close");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "age,mx|0-4,0.01|10+,0.1; ''; gap",
                "age,mx|0-9,0.01|5-14,0.01|15+,0.1; ''; overlap",
                "age,mx|0,0.01|0,0.02|1+,0.1; ''; repeated",
                "age,lx|60,100|61,110|62,0; ''; rises",
                "age,deaths,exposure|60,-1,10|61+,1,10; ''; negative",
                "age,deaths,exposure|60,1,10|61,2,0|62+,1,10; ''; age 61 has deaths but no exposure",
                "age,mx|60+,0.1; --without hump; only be left out of a curve",
                "age,mx|60+,0.1; --ax simpson; sweden-1985",
                "age,mx|60+,0.1; --a0 3; from 0 to 1",
                "age,mx|60+,0.1; --close later; gompertz:90",
                "age,mx|60+,0.1; --radix 0; positive",
                "age,mx|60+,0.1; --scale 95; give 0.95",
                "age,mx|60+,0.1; --select 60; no select rates",
                "age,mx|60+,0.1; --factors 0.5; Give one (--select)",
                "age,mx|60+,0.1; --project; --cohort YEAR",
                "age,mx|60+,0.1; --estimator discrete; lifetimes",
                "age,mx|60+,0.1; --close gompertz; too few usable rates",
                "year,age,mx|2000,60+,0.1; --cohort 1940; only 2000",
                "year,age,mx|2000,60+,0.1; --pool all; no deaths with exposures"
            })
    void badInputIsRefusedWithItsCause(String csv, String options, String cause) throws IOException {
        Cli.Result result = table(file("input.csv", csv), options);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }

    @Test
    void austriaComesBackToItsRounding() {
        // Preston, Heuveline and Guillot's table. Its ex is reprinted from rounded rates, so may be a digit out.
        Map<String, Double> tolerances =
                Map.of("mx", 5e-7, "qx", 5e-7, "lx", 0.5, "dx", 0.5, "Lx", 0.5, "Tx", 0.5, "ex", 1e-3);
        List<Map<String, String>> ours = table("austria-1992-male", "").rows();
        List<Map<String, String>> printed = TestData.rows(reference("austria-males-1992-table.csv"));
        assertThat(ours).hasSameSizeAs(printed);
        for (int i = 0; i < printed.size(); i++) {
            for (String column : tolerances.keySet()) {
                assertThat(number(ours.get(i), column))
                        .as("%s at %s", column, printed.get(i).get("age"))
                        .isCloseTo(number(printed.get(i), column), within(tolerances.get(column)));
            }
        }
    }

    @Test
    void englandAndWalesComesBackButForItsLastAge() {
        List<Map<String, String>> ours = table("england-wales-1991-male", "--ax constant-force --a0 constant-force")
                .rows();
        for (Map<String, String> printed : TestData.rows(reference("england-wales-males-1990-92-table.csv"))
                .subList(0, 103)) {
            int age = Integer.parseInt(printed.get("age"));
            assertThat(at(ours, age, "qx")).isCloseTo(number(printed, "qx"), within(1e-4));
            assertThat(at(ours, age, "lx")).isCloseTo(number(printed, "lx"), within(5.0));
            assertThat(at(ours, age, "ex")).isCloseTo(number(printed, "ex"), within(0.1));
        }
        assertThat(at(table("england-wales-1991-male", "").rows(), 0, "ex")).isCloseTo(73.4, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"austria-1992-male, ''", "england-wales-1991-male, --ax greville", "forfar-smith-projections, ''"})
    void aWrittenTableReadsBackAsTheSameTable(String input, String options) {
        Cli.Result first = table(input, options);
        List<Map<String, String>> again = new Cli()
                .input(first.out())
                .execute("table", "-", "--format", "csv")
                .rows();
        assertThat(column(again, "ex")).containsExactly(column(first.rows(), "ex"), within(1e-12));
    }

    @Test
    void axIsBorrowedByNameOrFromAFile() throws IOException {
        assertThat(at(table("austria-1992-male", "--ax sweden-1985").rows(), 10, "ax"))
                .isEqualTo(3.006);
        assertThat(at(table("austria-1992-male", "--a0 us-1985-female").rows(), 0, "ax"))
                .isEqualTo(0.086);
        Cli.Result own = Cli.run(
                "table", smallCase("open-group.csv"), "--format", "csv", "--ax", file("ax.csv", "age,ax|75,2.4|80,9"));
        assertThat(column(own.rows(), "ax")).containsExactly(2.4, 2.5, 5);
        assertThat(own.err()).contains("ax is n/2 at age 80-84");
    }

    @Test
    void aClosingLawIsFittedToTheOldestAges() {
        // The file follows Gompertz's law with G = 3e-5 and H = 1.1, from 60 to 65.
        assertThat(table(smallCase("adult-ages.csv"), "").rows())
                .allMatch(row -> row.get("ex").isEmpty());
        assertThat(at(table(smallCase("adult-ages.csv"), "--close gompertz").rows(), 90, "qx"))
                .isCloseTo(1 - Math.exp(-3e-5 * Math.pow(1.1, 90) * 0.1 / Math.log(1.1)), within(1e-5));
    }

    @Test
    void textNamesItsRules() {
        assertThat(Cli.run("table", smallCase("empty-groups.csv")).out())
                .contains("coale-demeny at ages 0 and 1-4", "open group 15+", "Chiang's, at 95%");
    }

    @Test
    void survivorshipRatiosComeFromThePrintedYearsLived() {
        List<Map<String, String>> rows =
                table("austria-1992-male", "--show survivorship").rows();
        assertThat(number(rows.get(0), "ratio")).isCloseTo((99_192 + 396_183) / 500_000.0, within(5e-6));
        assertThat(at(rows, 75, "ratio")).isCloseTo(145_182 / 228_404.0, within(5e-6));
        assertThat(at(rows, 85, "ratio")).isCloseTo(110_889 / 256_070.0, within(5e-6));
    }

    @Test
    void eachAreaPoolsItsOwnYears() throws IOException {
        Path areas = file(
                "areas.csv",
                "table,year,age,deaths,population|a,2001,85+,0,10|a,2002,85+,5,10|b,2001,85+,1,10|b,2002,85+,1,10");
        assertThat(column(table(areas, "--pool 2").rows(), "ex")).containsExactly(4, 10);
    }

    @Test
    void aCohortJoinsObservedAndProjectedFiles() throws IOException {
        Path observed = file("observed.csv", "year,age,qx|2000,0,0.1|2000,1,0.5|2000,2,1|2001,0,0|2001,1,0.4|2001,2,1");
        Path projected = file("projected.csv", "year,age,mx|2002,0,0|2002,1,0|2002,2+,0.5|2003,0+,1");
        List<Map<String, String>> rows = Cli.run("table", observed, projected, "--cohort", 2000, "--format", "csv")
                .rows();
        assertThat(rows.get(0)).containsEntry("year", "2000").containsEntry("basis", "cohort");
        assertThat(column(rows, "qx")).containsExactly(0.1, 0.4, 1);
        assertThat(column(rows, "qx_period")[1]).isEqualTo(0.5);
        assertThat(at(rows, 1, "ex")).isCloseTo(0.8 + 0.6 * 2, within(1e-14));
    }

    @Test
    void aCohortIsProjectedAsFarAsItNeeds() throws IOException {
        String rates = String.join(
                "|",
                IntStream.range(0, 4)
                        .mapToObj(age -> "2007," + age + (age == 3 ? "+" : "") + ",0.2")
                        .toList());
        List<Map<String, String>> rows = table(
                        file("rates.csv", "year,age,mx|" + rates), "--cohort 2007 --decline 0.02")
                .rows();
        assertThat(column(rows, "mx")).containsExactly(new double[] {0.2, 0.196, 0.19208, 0.1882384}, within(1e-12));
    }

    @Test
    void lifetimesHaveGreenwoodsErrors() throws IOException {
        List<Map<String, String>> rows = table(
                        file("lives.csv", "lifetime|0.5|1.5|1.7|2.5"), "--estimator discrete --radix 1")
                .rows();
        assertThat(column(rows, "at_risk")).containsExactly(4, 3, 1);
        assertThat(at(rows, 2, "se_lx")).isCloseTo(Math.sqrt(0.25 * 0.75 / 4), within(1e-15));
    }

    static Cli.Result table(Object input, String options) {
        return Cli.run(Stream.concat(Stream.of("table", input, "--format", "csv"), words(options))
                .toArray());
    }

    static Stream<String> words(String text) {
        return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty());
    }

    static double at(List<Map<String, String>> rows, int age, String column) {
        return number(
                rows.stream()
                        .filter(row -> row.get("age").equals(Integer.toString(age)))
                        .findFirst()
                        .orElseThrow(),
                column);
    }

    static double[] column(List<Map<String, String>> rows, String column) {
        return rows.stream()
                .filter(row -> !row.get(column).isEmpty())
                .mapToDouble(row -> number(row, column))
                .toArray();
    }

    private Path file(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('|', '\n') + "\n");
    }

    // Under a force that doubles every seven years, the rates of 80 to 84 alone would put e80 far too high.
    @Test
    void anOpenGroupIncludesTheAgesPastTheData() {
        StringBuilder rates = new StringBuilder("age,mx\n");
        for (int age = 60; age < 85; age++) {
            rates.append(age + "," + 0.01 * Math.pow(2, (age - 60) / 7.0) + "\n");
        }
        Cli cli = new Cli().input(rates.toString());

        assertThat(at(cli.execute("table", "-", "--close=80", "--format=csv").rows(), 80, "ex"))
                .isCloseTo(at(cli.execute("table", "-", "--format=csv").rows(), 80, "ex"), within(0.001));
    }
}
