package org.lifecurve.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifecurve.Mortality;
import org.lifecurve.TestData;
import org.lifecurve.cli.Cli;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;

class ReportTest {
    private static final String AUSTRIA = "austria-1992-male";
    private static final Path FEW_AGES = TestData.smallCase("standard-errors.csv");

    @TempDir
    Path folder;

    @Test
    void oneAbridgedTableGivesAFitALifeTableAndNoProjection() {
        Saved report = report(AUSTRIA);

        assertThat(report.sections()).containsExactly("findings", "life-tables", "fits", "inputs", "record");
        // Preston, Heuveline and Guillot print 72.889.
        assertThat(report.number("life-tables.csv", "ex", "age", "0")).isCloseTo(72.889, within(5e-4));
        assertThat(report.firstScreen()).containsOnlyOnce("<img").contains("72.9");
        assertThat(report.html()).contains("chi-square", "There is no projection");
        assertThat(report.rows("fits.csv")).extracting(row -> row.get("law")).containsExactly("heligman-pollard-bend");
        assertThat(report.rows("projections.csv")).isEmpty();
    }

    @Test
    void aHistoryIsProjectedAsProjectWouldAndAHostileNameStaysText() throws IOException {
        Path input = history("../../<script>=1</script>", 1990, 2010);

        Saved report = report(input, "--to", "2030", "--simulations", "50");

        assertThat(report.sections()).contains("trends", "projections", "backtest");
        assertThat(report.html()).doesNotContain("<script", "is left out:").contains("&lt;script&gt;");
        assertThat(report.figures()).allMatch(name -> name.matches("\\d\\d[a-z]?(-[a-z0-9]+)+\\.png"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out", "history.csv");
        assertThat(report.rows("backtest.csv")).isNotEmpty();
        var projected = Cli.run(
                        "project",
                        input,
                        "--to",
                        2030,
                        "--simulations",
                        50,
                        "--show",
                        "expectations",
                        "--at",
                        65,
                        "--format",
                        "csv")
                .rows()
                .get(0);
        assertThat(report.rows("expectations.csv", "year", "2030", "age", "65", "kind", "projected"))
                .singleElement()
                .satisfies(row -> assertThat(row).containsAllEntriesOf(projected));
        assertThat(report.html()).contains("joint-trend", "Heligman-Pollard with bends", "Cohort e65");
    }

    @Test
    void ratesOfChildhoodAloneAreNeitherProjectedNorValued() {
        for (String name : List.of("canadian-layout.csv", "empty-groups.csv")) {
            assertThat(report(TestData.smallCase(name)).sections()).doesNotContain("projections", "valuation");
        }
    }

    @Test
    void aProgramGetsTheCommandsFindings() {
        List<String> findings = Reporter.standard()
                .report(Mortality.read("austria-1992-male").all())
                .findings();

        assertThat(Cli.run("report", "austria-1992-male", "--out", folder).out())
                .contains(findings);
        assertThat(findings.get(0)).contains("72.9");
    }

    @Test
    void aTableThatCannotBeFittedIsNamedAndTheRestAreReported() {
        Cli.Result result = Cli.run("report", AUSTRIA, FEW_AGES, "--law", "heligman-pollard", "--out", folder);

        assertThat(result.exit()).isOne();
        assertThat(result.err()).contains("standard-errors");
        assertThat(new Saved(folder).html()).contains("What could not be used");
        assertThat(new Saved(folder).rows("fits.csv"))
                .extracting(row -> row.get("status"))
                .containsExactly("ok", "failed");
    }

    @Test
    void lawsThatAreNamedAreFittedAndRanked() {
        // The independent fit of this case has H = 1.097704.
        assertThat(report(FEW_AGES, "--law", "gompertz,makeham").number("fits.csv", "H", "law", "gompertz"))
                .isCloseTo(1.097704, within(1e-5));
        assertThat(new Saved(folder.resolve("out")).html()).contains("the best first");
    }

    @Test
    void parametersAloneGiveALifeTable() {
        // The independent calculation of this case has q80 = 0.09291306.
        assertThat(report(TestData.smallCase("parameters.csv")).number("life-tables.csv", "qx", "age", "80"))
                .isCloseTo(0.09291306, within(1e-8));
    }

    @Test
    void theRecordHasTheOptionsAndChecksumsButNotTheThreadsOrTheFolder() throws IOException {
        Path input =
                Files.writeString(folder.resolve("my rates.csv"), "age,qx\n60,0.01\n61,0.011\n62,0.0125\n63,0.014\n");
        Saved one = report(input, "--law", "gompertz", "--threads", "1");
        Cli.run("report", input, "--law", "gompertz", "--threads=3", "--out", folder.resolve("other"));

        // The checksum is sha256sum's.
        assertThat(one.html())
                .contains(
                        "my rates.csv&#39; --law gompertz</pre>",
                        "3057a120fccafe2687458b7b71bcf798a042d9d396431727895c737b63698f07");
        assertThat(folder.resolve("other/report.html"))
                .hasSameBinaryContentAs(one.folder().resolve("report.html"));
    }

    @Test
    void aNewReportRemovesTheOldFiguresAndNothingElse() throws IOException {
        List<String> before = report(AUSTRIA).figures();
        Files.writeString(folder.resolve("out/figures/01-mine.png"), "mine");

        assertThat(report(FEW_AGES).figures())
                .doesNotContainAnyElementsOf(before.stream()
                        .filter(name -> !name.equals("01-actual-and-formula-mortality.png"))
                        .toList())
                .contains("01-mine.png");
    }

    @Test
    void aFileThatCannotBeWrittenLeavesTheEarlierReportWhole() throws IOException {
        Saved earlier = report(AUSTRIA);
        String page = earlier.html();
        List<String> figures = earlier.figures();
        Files.delete(earlier.folder().resolve("life-tables.csv"));
        Files.createDirectory(earlier.folder().resolve("life-tables.csv"));

        Cli.Result result = Cli.run("report", FEW_AGES, "--out", earlier.folder());

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("cannot write", "life-tables.csv");
        assertThat(earlier.html()).isEqualTo(page);
        assertThat(earlier.figures()).containsExactlyInAnyOrderElementsOf(figures);
        assertThat(earlier.rows("fits.csv", "table", AUSTRIA)).isNotEmpty();
    }

    @Test
    void anInputIsNeverWrittenOver() throws IOException {
        Path input = Files.copy(TestData.smallCase("parameters.csv"), folder.resolve("fits.csv"));

        Cli.Result result = Cli.run("report", input, "--out", folder);

        assertThat(result.exit()).isEqualTo(2);
        assertThat(input).hasSameBinaryContentAs(TestData.smallCase("parameters.csv"));
    }

    @Test
    void aTargetInThePastIsAFailure() throws IOException {
        Cli.Result result =
                Cli.run("report", history("made-up", 2000, 2002), "--to", 1990, "--out", folder.resolve("out"));

        assertThat(result.exit()).isOne();
        assertThat(result.err()).contains("1990 is in the past");
    }

    private Saved report(Object input, String... options) {
        Path out = folder.resolve("out");
        Cli.Result result = Cli.run(Stream.concat(Stream.of("report", input, "--out", out), Stream.of(options))
                .toArray());
        assertThat(result.exit()).as(result.err()).isZero();
        return new Saved(out);
    }

    /** A curve that falls by 2% a year, with a ripple so that no fit is exact. */
    private Path history(String name, int first, int last) throws IOException {
        Curve curve = Curve.of(Laws.HELIGMAN_POLLARD, 0.0006, 0.01, 0.1, 0.0008, 9, 21, 5e-5, 1.1);
        StringBuilder csv = new StringBuilder("table,year,sex,age,qx\n");
        for (int year = first; year <= last; year++) {
            for (int age = 0; age <= 90; age++) {
                double q = curve.q(age) * Math.pow(0.98, year - first) * (1 + 0.03 * Math.sin(age * year));
                csv.append(name + "," + year + ",male," + age + "," + q + "\n");
            }
        }
        return Files.writeString(folder.resolve("history.csv"), csv);
    }
}
