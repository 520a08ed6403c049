package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.TestData;

/** Expected fits are SciPy's Nelder-Mead on the Poisson deviance, with the force integrated over each year. */
class GraduationCommandTest {
    @TempDir
    static Path folder;

    private static Path scheme;

    // Deaths that stray from −0.002 + exp(−10 + 0.095x) by about twice the variance of chance.
    @BeforeAll
    static void writeScheme() throws IOException {
        StringBuilder text = new StringBuilder("year,age,deaths,exposure\n");
        for (int age = 55; age <= 100; age++) {
            long exposure = Math.round(3000 * Math.exp(-Math.pow((age - 66) / 14.0, 2)) + 5);
            double mean = exposure * (-0.002 + Math.exp(-10 + 0.095 * (age + 0.5)));
            text.append("2019," + age + "," + Math.round(mean + 2 * Math.sqrt(mean) * Math.sin(age * age)) + ","
                    + exposure + "\n");
        }
        scheme = Files.writeString(folder.resolve("scheme.csv"), text);
    }

    @Test
    void adultsTakeTheBestOfFourLawsByBicAtAllTheirAges() {
        Map<String, String> best = Collections.min(
                fit("--law gompertz,gm-1-2,gm-1-3,perks --loss poisson --ages 55:100")
                        .rows(),
                Comparator.comparingDouble(row -> TestData.number(row, "bic")));
        assertThat(fit("--seed 1").rows())
                .singleElement()
                .satisfies(row -> assertThat(row)
                        .containsEntry("law", best.get("law"))
                        .containsEntry("bic", best.get("bic"))
                        .containsEntry("n", "46"));
    }

    @Test
    void aSavedCurveIsRefusedBelowItsAgesUnlessThatIsAccepted() {
        Cli saved = new Cli().input(fit("--law gompertz --ages 60:100").out());
        assertThat(new Cli()
                        .input("Law,G,H,First Age\ngompertz,0.00003,1.1,60\n")
                        .execute("query", "-", "-e", "e0")
                        .exit())
                .isEqualTo(2);
        Cli.Result refused = saved.execute("query", "-", "-e", "e0");
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("--accept outside-fitted-ages");
        assertThat(saved.execute("table", "-", "--format=csv").rows().get(0)).containsEntry("age", "60");
        assertThat(saved.execute("table", "-", "--format=csv", "--accept=outside-fitted-ages")
                        .rows()
                        .get(0))
                .containsEntry("age", "0");
    }

    @Test
    void aGompertzMakehamConstantMayBeNegative() {
        Cli.Result result = fit("--law gm(1,2)");
        Map<String, String> row = result.rows().get(0);
        assertThat(row)
                .containsEntry("law", "gm-1-2")
                .containsEntry("loss", "poisson")
                .containsEntry("last_age", "100");
        assertThat(TestData.number(row, "a0")).isCloseTo(-0.00213036, within(1e-7));
        assertThat(TestData.number(row, "b1")).isCloseTo(0.0942180, within(1e-6));
        assertThat(TestData.number(row, "dispersion")).isCloseTo(1.884803, within(1e-4));
        assertThat(row).containsEntry("first_age", "55");
    }

    @Test
    void aGraduationRunsOnTo120AndIsTheBaseOfAProjection() throws IOException {
        Cli.Result result = fit("--law gm-1-3");
        assertThat(TestData.number(result.rows().get(0), "loss_value")).isCloseTo(77.120558, within(1e-5));
        Path saved = Files.writeString(folder.resolve("gm.csv"), result.out());
        List<Double> q = Cli.run(
                        "project", saved, "--decline", "1%", "--to", 2030, "--show", "rates", "--format", "csv")
                .rows()
                .stream()
                .filter(row -> TestData.number(row, "age") >= 55 && TestData.number(row, "age") <= 120)
                .map(row -> TestData.number(row, "qx"))
                .toList();
        assertThat(q).hasSize(66).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aGraduationByReferenceReadsBackWithoutItsStandard() throws IOException {
        Path standard =
                Files.writeString(folder.resolve("standard.csv"), "law,A,G,H\nmakeham,0.00022,0.0000027,1.124\n");
        Cli.Result result = Cli.run("fit", scheme, "--against", standard, "--fix", "k=0", "--format", "csv");
        Files.delete(standard);
        assertThat(TestData.number(result.rows().get(0), "a")).isCloseTo(0.00489891, within(1e-7));
        assertThat(TestData.number(result.rows().get(0), "b")).isCloseTo(2.685617, within(1e-5));
        double hazard = 0.00489891 + 2.685617 * (0.00022 + 2.7e-6 * Math.pow(1.124, 70) * 0.124 / Math.log(1.124));
        assertThat(query(result.out(), "q70")).isCloseTo(-Math.expm1(-hazard), within(1e-6));
    }

    @Test
    void aStandardMustCoverTheAgesAskedFor() throws IOException {
        Path late = Files.writeString(
                folder.resolve("late.csv"),
                "age,qx\n60,0.01\n61,0.011\n62,0.012\n63,0.013\n64,0.015\n65,0.016\n66,0.018\n");
        assertThat(Cli.run("fit", scheme, "--against", late, "--ages", "55:65").err())
                .contains("starts at age 60", "--ages 60:65");
        assertThat(fit("--law reference").err()).contains("--against");
    }

    @Test
    void dispersionWidensTheErrorsAndLeavesTheCurve() {
        Map<String, String> plain = fit("--law gm-0-2 --dispersion 1").rows().get(0);
        Map<String, String> given = fit("--law gm-0-2 --dispersion 4").rows().get(0);
        Map<String, String> estimated = fit("--law gm-0-2").rows().get(0);
        assertThat(given.get("b1")).isEqualTo(plain.get("b1"));
        assertThat(TestData.number(given, "chi_square")).isCloseTo(44 * 1.861389 / 4, within(1e-3));
        assertThat(TestData.number(given, "se_b1") / TestData.number(plain, "se_b1"))
                .isCloseTo(2, within(1e-9));
        assertThat(TestData.number(estimated, "se_b1") / TestData.number(plain, "se_b1"))
                .isCloseTo(Math.sqrt(1.861389), within(1e-5));
        assertThat(estimated.get("p_chi_square")).isEqualTo(plain.get("p_chi_square"));
        assertThat(fit("--law gm-0-2 --dispersion 0.5").err()).contains("from 1 to");
        Map<String, String> drawn =
                fit("--law gm-0-2 --dispersion 4 --bootstrap 400").rows().get(0);
        assertThat(TestData.number(drawn, "b1_upper") - TestData.number(drawn, "b1_lower"))
                .isCloseTo(
                        2 * 1.96 * TestData.number(given, "se_b1"),
                        org.assertj.core.data.Percentage.withPercentage(15));
    }

    // Deviances of 85.813 and 77.121 differ by more than the 4 that two parameters cost, but not once divided by 3.
    @Test
    void dispersionChargesMoreForParameters() {
        List<Map<String, String>> plain =
                fit("--law gm-0-2,gm-1-3 --show ranking").rows();
        assertThat(plain).extracting(row -> row.get("law")).containsExactly("gm-1-3", "gm-0-2");
        assertThat(TestData.number(plain.get(1), "qaic")).isCloseTo(85.813484 / 1.806690 + 4, within(1e-3));
        assertThat(fit("--law gm-0-2,gm-1-3 --show ranking --dispersion 3").rows())
                .extracting(row -> row.get("law"))
                .containsExactly("gm-0-2", "gm-1-3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b c", "n year age", "X sex rank", "m l q", "e E law", "A_lower A xe", "α β entry"})
    void aTypedLawReadsBackWhateverItsParametersAreCalled(String names) {
        String[] name = names.split(" ", -1);
        String formula = "mu = max(0, " + name[0] + " + " + name[1] + "*" + name[2] + "^x)";
        String saved = Cli.run(
                        "fit",
                        scheme,
                        "--formula",
                        formula,
                        "--loss",
                        "poisson",
                        "--ages",
                        "55:100",
                        "--level",
                        0.9,
                        "--format",
                        "csv")
                .out();
        assertThat(query(saved, "q70"))
                .isCloseTo(
                        -Math.expm1(0.00213036 - Math.exp(-9.901328 + 70 * 0.094218) * Math.expm1(0.094218) / 0.094218),
                        within(1e-6));
    }

    @Test
    void aSummedRankingAddsUpEachTablesOwn() {
        String command = "fit england-wales --year 2016:2018 --sex male --law weibull,perks --format csv --show ";
        List<Map<String, String>> each =
                Cli.run((Object[]) (command + "ranking").split(" ")).rows();
        Map<String, String> best = Cli.run((Object[]) (command + "summed-ranking").split(" "))
                .rows()
                .get(0);
        assertThat(best)
                .containsEntry("law", "perks")
                .containsEntry("tables", "3")
                .containsEntry("wins", "3");
        assertThat(TestData.number(best, "loss_value"))
                .isCloseTo(
                        each.stream()
                                .filter(row -> row.get("law").equals("perks"))
                                .mapToDouble(row -> TestData.number(row, "loss_value"))
                                .sum(),
                        within(1e-12));
    }

    @Test
    void lawsOfOtherAgesAndLossesAreStillRanked() {
        assertThat(Cli.run(
                                "fit",
                                "england-wales-1991-male",
                                "--law",
                                "opperman,gompertz,heligman-pollard-bend",
                                "--show",
                                "ranking",
                                "--format",
                                "csv")
                        .rows())
                .extracting(row -> row.get("law") + " " + row.get("first_age") + ":" + row.get("last_age"))
                .containsExactly("heligman-pollard-bend 40:85", "gompertz 40:85", "opperman 40:85");
    }

    @Test
    void aLawTooLargeForTheSharedAgesLeavesTheRestRanked() {
        Cli.Result result = Cli.run(
                "fit", "austria-1992-male", "--law", "heligman-pollard-bend,gompertz,de-moivre", "--format", "csv");
        assertThat(result.rows()).extracting(row -> row.get("rank")).containsExactly("", "1", "2");
        assertThat(result.err()).contains("heligman-pollard-bend is not ranked");
    }

    @Test
    void aLawOfYouthHasNoExpectationOfLife() {
        assertThat(new Cli()
                        .input("law,A,B,C\nopperman,0.03,0.008,0.002\n")
                        .execute("query", "-", "-e", "e0")
                        .err())
                .contains("--accept outside-fitted-ages");
    }

    private static Cli.Result fit(String options) {
        return Cli.run(Stream.concat(Stream.of("fit", scheme, "--format", "csv"), Stream.of(options.split(" ")))
                .toArray());
    }

    private static double query(String saved, String expression) {
        return TestData.number(
                new Cli()
                        .input(saved)
                        .execute("query", "-", "-e", expression, "--format", "csv")
                        .rows()
                        .get(0),
                "value");
    }
}
