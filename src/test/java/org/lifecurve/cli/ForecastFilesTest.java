package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.TestData;

/** What {@code project} writes for other commands and programs to take away. */
class ForecastFilesTest {
    private static final String JOINT = "england-wales ";

    @TempDir
    Path folder;

    @Test
    void jointTrendsSavedParametersAreItsForecast() {
        String asked = "project " + JOINT + "--to 2070 --long-term 1.25% --simulations 0 --format csv";
        Cli.Result saved = run("", asked);
        Cli.Result queried = run(saved.out(), "query - -e e65 --format csv");

        assertThat(column(queried, "value"))
                .containsExactly(column(run("", asked + " --show expectations --at 65"), "ex"), within(1e-6));
        assertThat(saved.err() + queried.err()).doesNotContain("warning");
    }

    @Test
    void parametersThatMissTheRatesTheyWereFittedToAreWarnedOf() {
        String asked = "project england-wales-1991-male --decline 2% --to 2011";

        assertThat(run("", asked + " --law heligman-pollard").err()).contains("warning", "--show rates");
        assertThat(run("", asked).err()).doesNotContain("warning");
    }

    /** With 99 paths the 80% limits are the tenth from each end. */
    @Test
    void theLimitsOfAQueryAndOfTheRatesAreThoseOfThePaths() {
        String asked = JOINT + "--sex male --to 2050 --simulations 99 --format csv";
        Cli.Result paths = run("", "project " + asked + " --show paths --at 70");
        double[] q = Arrays.stream(column(paths, "qx")).sorted().toArray();
        Cli.Result rates = run("", "project " + asked + " --show rates --at 70");
        Cli.Result query = run("", "query " + asked + " -e q70");

        assertThat(run("", "project " + asked + " --show paths").rows())
                .hasSize(99 * 131)
                .filteredOn(row -> row.get("age").equals("70"))
                .zipSatisfy(
                        paths.rows(),
                        (whole, alone) -> assertThat(TestData.number(whole, "qx"))
                                .isCloseTo(TestData.number(alone, "qx"), within(1e-14)));
        assertThat(paths.out()).startsWith("table,year,sex,simulation,age,qx\n");
        assertThat(new double[] {
                    column(rates, "qx_lower")[0],
                    column(rates, "qx_upper")[0],
                    column(query, "value_lower")[0],
                    column(query, "value_upper")[0]
                })
                .containsExactly(new double[] {q[9], q[89], q[9], q[89]}, within(1e-10));
    }

    @Test
    void aCohortsAnnuityHasLimitsAndItsPastHasNone() {
        List<Map<String, String>> rows = run(
                        "", "query " + JOINT + "--sex male --cohort 1960 --simulations 50 -e a65 10q30 --format csv")
                .rows();

        assertThat(TestData.number(rows.get(0), "value"))
                .isStrictlyBetween(
                        TestData.number(rows.get(0), "value_lower"), TestData.number(rows.get(0), "value_upper"));
        assertThat(TestData.number(rows.get(1), "value_lower"))
                .isCloseTo(TestData.number(rows.get(1), "value_upper"), within(1e-12));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"long, falls.csv", "grid, falls.csv", "grid, falls.xlsx"})
    void improvementsLaidOnTheFirstYearGiveTheLast(String layout, String name) {
        Path falls = folder.resolve(name);
        run("", "project " + JOINT + "--to 2035 --show improvement --layout " + layout + " -o " + falls);
        String rates = " --show rates --at 0,65,90 --format csv";
        String base = run("", "project " + JOINT + "--to 2030 --show rates --simulations 0 --format csv")
                .out();

        assertThat(column(run(base, "project - --to 2035 --improvement " + falls + rates), "qx"))
                .containsExactly(
                        column(run("", "project " + JOINT + "--to 2035 --simulations 0" + rates), "qx"), within(1e-12));
    }

    @Test
    void aWorkbookHasAGridForEachPopulationAndItsAssumptions() throws IOException {
        Path book = folder.resolve("rates.xlsx");
        run("", "project " + JOINT + "--to 2030:2032 --layout grid -o " + book);

        try (ZipFile parts = new ZipFile(book.toFile())) {
            assertThat(new String(
                            parts.getInputStream(parts.getEntry("xl/workbook.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("england-wales male qx", "england-wales female qx", "assumptions");
        }
        assertThat(run("", "project " + JOINT + "--to 2030:2032 --layout grid --format csv")
                        .out())
                .startsWith("table,sex,measure,age,2030,2031,2032\n");
        assertThat(column(run("", "query " + book + " --year 2031 -e q65 --format csv"), "value"))
                .containsExactly(
                        column(
                                run(
                                        "",
                                        "project " + JOINT
                                                + "--to 2031 --show rates --at 65 --simulations 0 --format csv"),
                                "qx"),
                        within(1e-12));
    }

    @Test
    void judgmentSaysWhatElseItDoes() {
        String asked = "project forfar-smith --sex male --to 2031 --simulations 0 ";

        assertThat(run("", asked + "--set H=1.12").err()).contains("fixing H also moves G");
        assertThat(run("", asked + "--set F=20").err()).doesNotContain("also moves");
        assertThat(run("", asked + "--long-term 2%").err()).contains("as nearly as its law allows");
    }

    /** By hand: the first fall is half way from 2% to 1%, in the logarithm, and the next two are 1%. */
    @Test
    void anInitialAndALongTermRateProjectASingleTable() {
        Cli.Result result = run(
                "year,age,qx\n2000,60,0.01\n2000,61,0.02\n",
                "project - --initial-rate 2% --long-term 1% --converge-in 2 --to 2003 --show rates --at 61 --format csv");

        assertThat(column(result, "qx")[0]).isCloseTo(0.02 * Math.sqrt(0.98 * 0.99) * 0.99 * 0.99, within(1e-14));
    }

    @Test
    void aModelShowsItsTermsAndAMapOfItsResiduals() throws IOException {
        String town = Town.write(folder.resolve("town.csv"), 2000, 2009) + " --method poisson-lee-carter ";
        Path figure = folder.resolve("residuals.svg");
        run("", "plot residuals " + town + "-o " + figure);

        assertThat(run("", "project " + town + "--show model --format csv").rows())
                .extracting(row -> row.get("term"))
                .contains("a", "b", "k", "k_drift", "k_projected");
        assertThat(Files.readString(figure)).contains("Residuals of Poisson Lee-Carter");
        assertThat(Cli.run("project", "forfar-smith", "--method=no-change", "--show=model")
                        .err())
                .contains("fits no model");
        assertThat(Cli.run("project", "forfar-smith", "--method=no-change", "--show=paths")
                        .err())
                .contains("no intervals");
    }

    private static double[] column(Cli.Result result, String name) {
        return result.rows().stream()
                .mapToDouble(row -> TestData.number(row, name))
                .toArray();
    }

    private static Cli.Result run(String input, String command) {
        Cli.Result result = new Cli().input(input).execute((Object[]) command.split(" ", -1));
        assertThat(result.exit()).as(result.err()).isZero();
        return result;
    }
}
