package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.TestData.number;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One population of a file, and its table by a fitted law. Each is held against the same steps taken one at a time. */
class GraduatedTablesTest {
    @TempDir
    Path folder;

    private Path town;
    private Path village;

    @BeforeEach
    void write() {
        town = Town.write(folder.resolve("town.csv"), 2000, 2002);
        village = Town.write(folder.resolve("village.csv"), 2010, 2011);
    }

    @Test
    void thePopulationsAreListedAndOneIsTakenByName() {
        assertThat(run("read " + town + " " + village + " --sex male --show populations")
                        .rows())
                .extracting(row -> row.get("population") + " " + row.get("year"))
                .containsExactly("town 2000", "town 2001", "town 2002", "village 2010", "village 2011");
        assertThat(run("table " + town + " " + village + " --table village").rows())
                .isNotEmpty()
                .isEqualTo(run("table " + village).rows());
        assertThat(run("table " + town + " --table city").exit()).isEqualTo(2);
    }

    @Test
    void aGraduatedAnnuityIsThatOfTheSavedFitsOfBothLives() {
        String fitting = town + " --year 2001 --law gompertz --ages 40:94";
        Path fits = folder.resolve("fits.csv");
        run("fit " + fitting + " -o " + fits);
        String annuity = " --sex male -e a65 --spouse-age 62 --reversion 50% --spouse ";
        assertThat(number(run("query " + fitting + annuity + town).rows().get(0), "value"))
                .isCloseTo(number(run("query " + fits + annuity + fits).rows().get(0), "value"), within(1e-9));
    }

    @Test
    void aProjectedYearTakesTheLawAsProjectDoes() {
        String projecting = town + " --law gompertz --ages 40:94 --to 2020 --simulations 0";
        assertThat(number(run("query " + projecting + " -e e65").rows().get(0), "value"))
                .isCloseTo(
                        number(
                                run("project " + projecting + " --show expectations --at 65")
                                        .rows()
                                        .get(0),
                                "ex"),
                        within(1e-9));
    }

    @Test
    void aTableThatIsCarriedForwardUnchangedIsTheGraduatedOne() {
        String fitting = town + " --year 2002 --sex male --law gompertz --ages 40:94 -e 20p65";
        assertThat(number(
                        run("query " + fitting + " --to 2030 --method no-change")
                                .rows()
                                .get(0),
                        "value"))
                .isCloseTo(number(run("query " + fitting).rows().get(0), "value"), within(1e-6));
    }

    @Test
    void aGenerationTooYoungForTheLawStartsWhereTheLawDoes() {
        String generation = town + " --sex male --law gompertz --ages 40:94 --method no-change --cohort 1980 -e 20p65";
        assertThat(number(run("query " + generation).rows().get(0), "value"))
                .isCloseTo(
                        number(
                                run("query " + town + " --sex male --year 2002 --law gompertz --ages 40:94 -e 20p65")
                                        .rows()
                                        .get(0),
                                "value"),
                        within(1e-6));
        assertThat(run("query " + generation.replace("no-change", "joint-trend --simulations 0"))
                        .exit())
                .isZero();
    }

    @Test
    void oneSexIsWarnedOfCrossingTheOtherThatIsNotShown() {
        String men = "query england-wales --sex male --to 2070 -e e65 --simulations 0";
        assertThat(run(men + " --set G60=0.0005@2050").err()).contains("sexes cross");
        assertThat(run(men + " --long-term 3%").err()).doesNotContain("sexes cross");
    }

    private static Cli.Result run(String command) {
        return Cli.run((Object[]) (command + " --format csv").split(" "));
    }
}
