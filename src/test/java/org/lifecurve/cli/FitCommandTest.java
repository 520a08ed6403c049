package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifecurve.TestData.number;
import static org.lifecurve.fit.SimulatedDeaths.TRUTH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.TestData;
import org.lifecurve.law.Parameter;

/** The expected values for the files in cases/ were computed independently of lifecurve. */
class FitCommandTest {
    private static final String BUNDLED = "england-wales-1991-male";
    private static final Path SIX_AGES = TestData.smallCase("standard-errors.csv");
    private static final Path ZERO_DEATHS = TestData.smallCase("zero-deaths.csv");

    @TempDir
    Path folder;

    @Test
    void groupsGiveBackTheirCurve() {
        Map<String, String> row = csv(TestData.smallCase("grouped-ages.csv"), "--law=heligman-pollard")
                .rows()
                .get(0);
        for (Parameter parameter : TRUTH.law().parameters()) {
            assertThat(number(row, parameter.name())).isCloseTo(TRUTH.value(parameter.name()), withinPercentage(0.5));
        }
        Map<String, String> sixty = csv(
                        TestData.smallCase("grouped-ages.csv"), "--law=heligman-pollard", "--show", "rates")
                .rows()
                .get(60);
        assertThat(number(sixty, "qx")).isCloseTo(0.015009, within(1e-6));
    }

    @Test
    void parametersAreForRealAges() {
        Map<String, String> row = csv(TestData.smallCase("adult-ages.csv"), "--law", "gompertz")
                .rows()
                .get(0);
        assertThat(number(row, "G")).isCloseTo(3e-5, withinPercentage(0.1));
        assertThat(number(row, "H")).isCloseTo(1.1, within(1e-5));
    }

    @Test
    void aLastRowDeclaredOpenIsNotFitted() {
        assertThat(csv(SIX_AGES, "--law=gompertz", "--close=open").rows().get(0))
                .containsEntry("n", "5");
    }

    @Test
    void standardErrorsComeWithTheirCaveat() {
        Cli.Result result = csv(SIX_AGES, "--law", "gompertz");
        assertThat(result.out()).startsWith("table,year,sex,law,status,n,s2,G,H,se_G,se_H,");
        Map.of("G", 3.60106e-5, "se_G", 1.1872e-5, "H", 1.097704, "se_H", 0.0057418, "s2", 0.00188882)
                .forEach((column, value) ->
                        assertThat(number(result.rows().get(0), column)).isCloseTo(value, withinPercentage(0.005)));
        assertThat(result.err()).contains("a guide only");
    }

    @Test
    void poissonUsesAgesWithNoDeathsAndS2NamesThem() {
        Map<String, String> row = csv(ZERO_DEATHS, "--law", "gompertz", "--loss", "poisson")
                .rows()
                .get(0);
        assertThat(number(row, "H")).isCloseTo(1.212657, within(1e-6));
        assertThat(number(row, "expected")).isCloseTo(19, within(1e-5));
        assertThat(csv(ZERO_DEATHS, "--law", "gompertz").rows()).containsExactly(row);

        Cli.Result s2 = csv(ZERO_DEATHS, "--law", "gompertz", "--loss", "s2");
        assertThat(s2.rows().get(0)).containsEntry("n", "6");
        assertThat(s2.rows().get(0).get("status")).contains("ages-left-out");
        assertThat(s2.err()).contains("ages 41 and 44", "upward", "--loss poisson");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--law heligman-pollard | 6 ages cannot fix the 8 parameters",
                "--law gompertz --loss poisson | needs deaths and exposures",
                "--law gompertz --show tests | need deaths and exposures",
                "--law gompert | no law named 'gompert'",
                "--bound H=2:1 | contradict",
                "--bound H=1:1.2 --fix H=1.3 | contradicts",
                "--fix Z=1 | no parameter Z",
                "--bound F | as in F=15:30",
                "--loss l1 | Choose one of s2, log-ratio",
                "--show all | Choose one of parameters",
                "--bootstrap 1000001 | 1,000,000",
                "--bootstrap 100 --show tests | has no intervals"
            })
    void aBadRequestExitsTwoWithItsReason(String options, String reason) {
        Cli.Result result = csv((Object[]) (SIX_AGES + " " + options).split(" "));
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(reason);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void badTablesKeepTheirRowsAndTheRestAreFitted() throws IOException {
        Path batch = Files.writeString(
                folder.resolve("batch.csv"),
                "table,age,qx\nshort,60,0.01\ngood,60,0.01\ngood,61,0.011\ngood,62,0.013\nwrong,60,0.1\nwrong,61,1.5\n");
        Cli.Result result = csv(batch, "--law", "gompertz,perks");
        assertThat(result.exit()).isOne();
        assertThat(TestData.rows(result.out()))
                .extracting(row -> row.get("table") + " " + row.get("law") + " "
                        + row.get("status").equals("failed"))
                .containsExactlyInAnyOrder(
                        "short gompertz true",
                        "short perks true",
                        "good gompertz false",
                        "good perks true",
                        "wrong gompertz true",
                        "wrong perks true");
        assertThat(result.out()).contains("too few ages", "1.5");
        assertThat(result.err()).contains("short", "wrong");
    }

    @Test
    void aLargeBatchGivesTheSameBytesOnAnyThreadsAndCountsRepeatedVerdicts() throws IOException {
        StringBuilder text = new StringBuilder("year,age,qx\n");
        for (int year = 1901; year <= 1940; year++) {
            for (int age = 60; age < 66; age++) {
                text.append(year + "," + age + "," + (0.01 + 1e-4 * (year * age % 7)) + "\n");
            }
        }
        Path batch = Files.writeString(folder.resolve("flat.csv"), text);
        Cli.Result one = csv(batch, "--law=gompertz", "--bound=H=1.2:1.3", "--bootstrap=10", "--threads=1");
        assertThat(csv(batch, "--law=gompertz", "--bound=H=1.2:1.3", "--bootstrap=10", "--threads=5"))
                .isEqualTo(one);
        assertThat(one.rows()).hasSize(40);
        assertThat(one.err()).contains("and for 37 more");
    }

    @Test
    void theBootstrapBracketsParametersRatesAndExpectations() {
        Map.of("parameters", "F", "rates", "qx", "expectations", "ex")
                .forEach((show, column) -> assertThat(
                                csv(BUNDLED, "--bootstrap", 20, "--show", show).rows())
                        .isNotEmpty()
                        .allSatisfy(row -> assertThat(number(row, column + "_lower"))
                                .isLessThanOrEqualTo(number(row, column))
                                .isLessThan(number(row, column + "_upper"))));
    }

    @Test
    void theResidualsSquareToS2AndTheCorrelationsAreSymmetric() {
        double sum = csv(SIX_AGES, "--law", "gompertz", "--show", "residuals").rows().stream()
                .mapToDouble(row -> Math.pow(number(row, "qx_fitted") / number(row, "qx_observed") - 1, 2))
                .sum();
        assertThat(sum).isCloseTo(0.00188882, within(1e-8));
        List<Map<String, String>> rows =
                csv(SIX_AGES, "--law", "gompertz", "--show", "correlations").rows();
        assertThat(number(rows.get(0), "with_H")).isNegative().isCloseTo(number(rows.get(1), "with_G"), within(1e-12));
    }

    @Test
    void textShowsTheTestsAndRanksSeveralLaws() {
        Cli.Result result = Cli.run("fit", BUNDLED, "--law", "heligman-pollard,gompertz", "--loss", "poisson");
        assertThat(result.out()).contains("ages 0 to 85", "ages 40 to 85", "grouping-of-signs", "Ranking by AIC");
        assertThat(result.err()).contains("again at ages 40:85");
        assertThat(csv(BUNDLED, "--law", "weibull,de-moivre,gompertz", "--show", "ranking")
                        .rows())
                .last()
                .satisfies(
                        row -> assertThat(row).containsEntry("law", "de-moivre").containsEntry("rank", "3"));
    }

    @Test
    void textShowsTheYoungHumpBesideAnOldOne() throws IOException {
        Path curve = Files.writeString(
                folder.resolve("old.csv"),
                "law,A,B,C,D,E,F,G,H\nheligman-pollard,0.0006,0.01,0.1,0.004,0.7,120,0.00005,1.1\n");
        Cli.Result full = Cli.run("fit", curve);
        assertThat(full.out()).containsPattern("F +120\\.000 .* 20\\.0000");
        assertThat(full.err()).contains("no longer a young-adult hump");
        assertThat(Cli.run("fit", curve, "--law", "heligman-pollard,gompertz,beard,kannisto,weibull")
                        .out())
                .contains("young-hump: ");
        assertThat(csv(curve).rows()).hasSize(1);
        assertThat(csv(curve, "--hump", "young").rows().get(0)).containsEntry("F", "20");
    }

    @Test
    void theOutputIsAnInput() {
        Cli.Result again = new Cli().input(csv(BUNDLED).out()).execute("fit", "-", "--format", "csv");
        assertThat(number(again.rows().get(0), "s2")).isLessThan(1e-15);
    }

    // A Poisson fit with a free level expects as many deaths as there were, and the file's README counts 1,971.
    @Test
    void lifetimesGoStraightToAFit() {
        Path spells = TestData.shared("lifetimes/oldmort.csv");
        double expected = csv(spells, "--law=gompertz", "--loss=poisson", "--ages=60:100").rows().stream()
                .mapToDouble(row -> number(row, "expected"))
                .sum();
        assertThat(expected).isCloseTo(1971, within(1e-3));
    }

    @Test
    void lawsListsEveryFormulaWithItsBounds() {
        assertThat(Cli.run("laws").out()).contains("mu = G*H^x", "1e-12 to 0.1", "age at the top of the hump");
        assertThat(Cli.run("laws", "gompertz", "--format", "csv").rows())
                .extracting(row -> row.get("parameter") + " " + number(row, "upper"))
                .containsExactly("G 0.1", "H 1.5");
        assertThat(Cli.run("laws", "nothing").exit()).isEqualTo(2);
    }

    private static Cli.Result csv(Object... arguments) {
        List<Object> all = new ArrayList<>(List.of("fit", "--format", "csv"));
        all.addAll(List.of(arguments));
        return Cli.run(all.toArray());
    }
}
