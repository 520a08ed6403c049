package org.lifecurve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.TestData.number;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lifecurve.cli.Cli;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.InputReader;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;

/** The library's short chains give what the commands give. */
class MortalityTest {
    private static final Mortality ENGLAND = Mortality.read("england-wales");

    @Test
    void aCohortsExpectationIsTheCommandsWhicheverSexesAreAskedFor() {
        Answer e65 = ENGLAND.project().cohort(1960, Sex.FEMALE).estimate("e65");

        for (String sexes : List.of("female", "male,female")) {
            assertThat(Cli.run(
                                    "query",
                                    "england-wales",
                                    "--sex",
                                    sexes,
                                    "--cohort=1960",
                                    "--project",
                                    "-e",
                                    "e65",
                                    "--format=csv")
                            .rows())
                    .filteredOn(row -> row.get("sex").equals("female"))
                    .singleElement()
                    .satisfies(row -> assertThat(List.of(
                                    number(row, "value_lower"), number(row, "value"), number(row, "value_upper")))
                            .containsExactly(e65.lower(), e65.value(), e65.upper()));
        }
        assertThat(e65.value()).isStrictlyBetween(e65.lower(), e65.upper());
        assertThat(e65.remarks()).extracting(Note::kind).contains("cohort-projected");
    }

    @Test
    void aLivingCohortNeedsProjecting() {
        assertThatThrownBy(() -> ENGLAND.sex(Sex.MALE).cohort(1940).estimate("e65"))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.note().kind()).isEqualTo("stops-early"));
    }

    @Test
    void aFitIsTheCommands() {
        Fit fit = Mortality.read("austria-1992-male").fit();
        Map<String, String> row =
                Cli.run("fit", "austria-1992-male", "--format=csv").rows().get(0);

        assertThat(row).containsEntry("law", fit.law().name());
        assertThat(number(row, "se_G60")).isEqualTo(fit.standardError("G60").orElseThrow());
    }

    @Test
    void oneResultIsNeverPickedFromSeveral() {
        assertThatThrownBy(() -> ENGLAND.year(2000).lifeTable()).isInstanceOf(BadInputException.class);
        assertThat(ENGLAND.year(2000).lifeTables().values()).hasSize(2);
    }

    @Test
    void aComparisonAndItsTermsHaveOneGap() {
        Mortality later = ENGLAND.sex(Sex.MALE).year(2000);

        assertThat(later.explain(ENGLAND.year(1900)).shares().values().stream()
                        .mapToDouble(share -> share)
                        .sum())
                .isCloseTo(later.compare(ENGLAND.year(1900)).gap(0), within(1e-9));
    }

    @Test
    void aHistoryIsBacktestedAndPlotted() {
        Mortality recent = ENGLAND.sex(Sex.MALE).years(1985, 2016);

        assertThat(recent.backtest().only().label().sex()).isEqualTo(Sex.MALE);
        assertThat(recent.plot(PlotKind.EXPECTATION).plots()).isNotEmpty();
    }

    @Test
    void aPercentageIsAShare() {
        assertThat(Cli.run("query", "austria-1992-male", "-e", "e0", "--scale", "75%", "--format=csv")
                        .rows())
                .isEqualTo(Cli.run("query", "austria-1992-male", "-e", "e0", "--scale", "0.75", "--format=csv")
                        .rows());
    }

    @Test
    void aCountrysFolderAnswersOnceByItsNameAndInFewWords() {
        Cli.Result result = Cli.run(
                "query", TestData.shared("hmd/GBRTENW"), "--sex=male", "--cohort=1960", "--project", "-e", "e65");

        assertThat(result.out().lines().filter(line -> line.contains(" e65 ")))
                .singleElement()
                .asString()
                .startsWith("England and Wales");
        assertThat(result.err().split("\\s+")).hasSizeLessThan(150);
    }

    // From single fits the hump costs 2.19 years, since it takes over a part of middle age.
    @Test
    @Tag("slow")
    void termsComeFromTheSmoothHistory() {
        Mortality men = Mortality.read(TestData.shared("hmd-recent/USA")).sex(Sex.MALE);
        Explaining.Explanation change = men.year(2023).explain(men.year(2010));

        assertThat(change.shares().get("hump")).isCloseTo(-1.17, within(0.2));
        assertThat(change.remarks()).extracting(Note::kind).contains("terms-not-distinct");
    }

    @Test
    void aSmoothHistoryHasAFitForEachYear() {
        assertThat(ENGLAND.sex(Sex.MALE).years(2000, 2003).smoothFits().values())
                .hasSize(4)
                .allMatch(year -> year.fits().get(0).isSmooth());
    }

    @Test
    void theChosenRulesReachEveryLaterStep() {
        Mortality austria = Mortality.read("austria-1992-male");
        Mortality halved = austria.withTables(Tabulator.STANDARD.adjusted(0.5, 0, Optional.empty()));

        assertThat(halved.estimate("e0").value())
                .isCloseTo(halved.lifeTable().expectation(0), within(1e-9))
                .isGreaterThan(austria.estimate("e0").value());
        assertThat(austria.actualToExpected(halved).total().ratio()).isCloseTo(2, within(1e-9));
    }

    @Test
    void aTableWithNoSexTakesTheChosenOneInAProjection() {
        assertThat(new Cli()
                        .input("year,age,qx\n1992,60,0.01\n1992,61,0.02\n")
                        .execute(
                                "project",
                                "-",
                                "austria-1992-male",
                                "--sex=male",
                                "--decline=2%",
                                "--to=2010",
                                "--show=rates",
                                "--format=csv")
                        .rows())
                .extracting(row -> row.get("table"))
                .contains("stdin", "austria-1992-male");
    }

    @Test
    void tablesOfUnlikeNamesAreNotJoinedInSilence() {
        assertThat(Mortality.read("austria-1992-male", "england-wales-1991-male")
                        .project(Projector.standard().withDecline(0.02))
                        .to(Targets.USUAL)
                        .remarks())
                .extracting(Note::kind)
                .contains("names-joined");
    }

    @Test
    void twoCountriesWhoseFilesShareANameKeepTheirOwn() {
        assertThat(Cli.run(
                                "compare",
                                TestData.shared("hmd-recent/NLD"),
                                "--year=2019",
                                "--sex=male",
                                "--against",
                                TestData.shared("hmd-recent/JPN"))
                        .out())
                .startsWith("Netherlands males 2019 against Japan males 2019");
    }

    @Test
    void theDefaultLawDoesNotFollowAFewEmptyAgesDownToNothing() {
        Fit fit = Mortality.read(
                        InputReader.standard()
                                .withSex(Sex.FEMALE)
                                .withPeriod(LocalDate.of(2015, 1, 1), LocalDate.of(2019, 12, 31)),
                        List.of("docs/scheme.csv"),
                        Job.silent())
                .fit();

        assertThat(fit.curve().q(61) / fit.curve().q(60)).isBetween(1.0, 1.2);
    }
}
