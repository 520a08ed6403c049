package org.lifecurve.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.TestData;
import org.lifecurve.cli.Cli;

class SchemeReportTest {
    @TempDir
    Path folder;

    @Test
    void rawDeathsLeadWithALikelihoodOverAllAgesAndAreValued() throws IOException {
        Cli.Result result = Cli.run(
                "report",
                deaths(0),
                "--year",
                2020,
                "--against",
                TestData.smallCase("standard-ultimate.csv"),
                "--interest",
                "5%",
                "--out",
                folder);
        // The deaths are the standard ultimate table's own, whose annuity at 65 and 5% is 13.5498.
        assertThat(result.out())
                .contains("55–100", "Poisson", "deaths are 100%", "is worth 13.55")
                .doesNotContain("Warning");
        assertThat(new Saved(folder).html())
                .contains("Mortality 10% lower", "Long-term rate 1.5%", "Interest 6%")
                .doesNotContain("no values");
        assertThat(new Saved(folder).rows("fits.csv"))
                .extracting(row -> row.get("loss"))
                .containsExactly("poisson");
    }

    @Test
    void theFindingsSayWhenTheTestsRejectTheCurve() throws IOException {
        assertThat(Cli.run("report", deaths(0.1), "--out", folder).out())
                .contains("tests reject")
                .doesNotContain("No test rejects");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,Ada Quigley,F,1948-07-21,2013-07-21,,Alive",
                "1,Quigley,x,1948-07-21",
                "1,Quigley,19480721,20130721\n2,Quigley,19470315,20120315",
                "Ada Quigley,F,70,17735\nBob \"Q\" Quigley,M,71,17241",
                "Name,enter,exit,event\nAda Quigley,60,70,1\nCy Quigley,60,72,0,7",
                "age,qx\n60,0.01\n61,0.02\n62,0.03\n63,0.04\nQuigley,0.5"
            })
    void aLineThatCannotBeReadIsNamedOnThePageButNotQuoted(String records, @TempDir Path inputs) throws IOException {
        Path file = Files.writeString(inputs.resolve("records.csv"), records + "\n");
        Cli.run("report", deaths(0), file, "--law", "gompertz", "--out", folder);
        assertThat(new Saved(folder).html())
                .containsPattern("line \\d|look like members")
                .doesNotContain("Quigley", "1948-07", "19480721");
    }

    @Test
    void aMemberFileGivesTheWholeAccountAndNoPersonalDetail() throws IOException {
        List<Map<String, String>> members = TestData.rows(Path.of("docs", "scheme.csv"));
        Cli.Result result = Cli.run(
                "report",
                "docs/scheme.csv",
                "--period",
                "2015-01-01:2019-12-31",
                "--sex",
                "female",
                "--long-term",
                "1.5%",
                "--out",
                folder);
        assertThat(new Saved(folder).sections())
                .containsSubsequence("experience", "valuation", "reconciliation", "fits");
        assertThat(result.out())
                .contains(
                        "3,000 records",
                        members.stream()
                                        .filter(row -> row.get("Sex").equals("F")
                                                && row.get("Status").equals("Died"))
                                        .count()
                                + " deaths",
                        "with improvement");
        assertThat(new Saved(folder).html())
                .doesNotContain(members.stream()
                        .limit(50)
                        .map(row -> row.get("Date of birth"))
                        .toArray(String[]::new));
    }

    private Path deaths(double ripple) throws IOException {
        StringBuilder csv = new StringBuilder("age,deaths,exposure\n");
        for (int age = 55; age <= 100; age++) {
            double hazard = 0.00022 + 2.7e-6 * Math.pow(1.124, age) * 0.124 / Math.log(1.124);
            csv.append(age + "," + Math.round(1e6 * hazard * (1 + ripple * Math.sin(age))) + ",1000000\n");
        }
        return Files.writeString(folder.resolve("deaths.csv"), csv);
    }
}
