package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.TestData;

class PlotCommandTest {
    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    /** Both sexes from 2000 to 2011, at ages 40 to 90. */
    @BeforeAll
    static void writeHistory() throws IOException {
        StringBuilder csv = new StringBuilder("year,sex,age,qx\n");
        for (int row = 0; row < 24 * 51; row++) {
            int year = row / 102;
            int sex = row / 51 % 2;
            int age = 40 + row % 51;
            double q = 4e-5 * Math.pow(1.1, age) * Math.pow(0.98, year) * (1 + 0.02 * Math.sin(row)) / (1 + sex);
            csv.append((2000 + year) + (sex == 0 ? ",male," : ",female,") + age + "," + q + "\n");
        }
        Files.writeString(shared.resolve("town.csv"), csv);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rates TOWN --year 2011 --law gompertz                         | actual formula
            rates TOWN --year 2011 --decline 2% --to 2030                 | females, 2030
            fit TOWN --year 2011 --law gompertz,makeham                   | Makeham, S²
            fit TOWN --law gompertz --bootstrap 20 --level 90             | 90% bootstrap band
            terms forfar-smith --year 1971                                | childhood
            lx austria-1992-male england-wales-1991-male                  | Out of 100,000 births.
            dx austria-1992-male                                          | divided by its width
            mx TOWN --sex male --cohort 1960                              | born 1960
            lx TOWN --year 2011 --decline 2% --to 2030                    | after 2011 are projected by constant-decline
            ex austria-1992-male                                          | 95% interval
            arriaga austria-1992-male england-wales-1991-male             | (72.89) against
            surface TOWN                                                  | town, females, 2000–2011
            contour TOWN --sex male --to 2030                             | after 2011 are projected
            residuals TOWN --law gompertz                                 | Residuals of Gompertz
            lexis TOWN --cohort 1950                                      | born in 1950
            parameters TOWN --law gompertz --parameter H --to 2030 --simulations 20 | 50% and 80% intervals
            expectation TOWN                                              | at age 40
            age-at-death TOWN --law gompertz --at 65                      | actual formula
            expression TOWN -e mode gini65                                | Commonest adult age
            outcome TOWN --sex male --horizon 4 --simulations 20          | joint-trend from 2007
            backtest TOWN --horizon 2 --origins 2008 --simulations 20     | 2 populations pooled
            """)
    void drawsEachKind(String command, String words) throws IOException {
        Cli.Result result = plot(command, "figure.svg");

        assertThat(result.exit()).as(result.err()).isZero();
        assertThat(result.out()).isEmpty();
        assertThat(wordsOf(folder.resolve("figure.svg"))).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pie TOWN                                     | Choose one of rates, fit
            rates TOWN --parameter A                     | --parameter has no effect on the kind rates
            terms TOWN --to 2050                         | --to has no effect on the kind terms
            fit forfar-smith                             | add a table (--against)
            surface austria-1992-male                    | two years or more
            parameters forfar-smith --parameter Z        | Z
            expectation TOWN --to 2005                   | in the past
            expectation TOWN --at 200                    | ages run from 0 to 150
            outcome TOWN --horizon 50                    | less far ahead (--horizon)
            rates TOWN --width 10                        | 320 to 5120
            """)
    void refusesBadUseAndLeavesTheOldFile(String command, String message) throws IOException {
        Files.writeString(folder.resolve("old.png"), "old");
        Cli.Result result = plot(command, "old.png");

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(message);
        assertThat(folder.resolve("old.png")).hasContent("old");
    }

    @Test
    void aTableThatFailsIsNamedAndTheRestAreDrawn() throws IOException {
        Path figure = folder.resolve("ex.png");
        Cli.Result result =
                Cli.run("plot", "ex", TestData.smallCase("missing-rates.txt"), "--width", 640, "-o", figure);

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("male", "109");
        assertThat(ImageIO.read(figure.toFile()).getWidth()).isEqualTo(640);
    }

    @Test
    void anUnknownExtensionIsRefusedBeforeAnyWork() {
        assertThat(plot("rates no-such-file.csv", "figure.pdf").err()).contains("End it with .png or .svg");
    }

    @Test
    void aChoiceAmongManyTablesIsAnnounced() {
        assertThat(plot("fit TOWN --law gompertz", "fit.svg").err())
                .contains("of 24, the figure shows town 2011 male and town 2011 female");
    }

    @Test
    void theAuthorsProjectionScoresAsTheyPrinted() throws IOException {
        Path figure = folder.resolve("1981.svg");
        Cli.withTables()
                .execute("plot", "outcome", "forfar-smith-projections", "--against", "elt14-female", "-o", figure);

        assertThat(Files.readString(figure)).contains("S² 0.4095 at 0–85");
    }

    /** The words of a figure with its lines joined, since where they break depends on the fonts at hand. */
    private static String wordsOf(Path svg) throws IOException {
        return Files.readString(svg).replaceAll("(<[^>]*>)+", " ");
    }

    private Cli.Result plot(String command, String file) {
        List<Object> arguments = new ArrayList<>(List.of("plot"));
        for (String word : command.split(" ", -1)) {
            arguments.add(word.equals("TOWN") ? shared.resolve("town.csv") : word);
        }
        arguments.addAll(List.of("-o", folder.resolve(file)));
        return Cli.run(arguments.toArray());
    }

    @Test
    void anExperienceIsDrawnWithItsLimitsUnderAStandard() throws IOException {
        Path town = Town.write(folder.resolve("counts.csv"), 2000, 2000);
        Path figure = folder.resolve("figure.svg");
        Cli.run(
                "plot",
                "fit",
                town,
                "--against",
                "england-wales-1991-male",
                "--sex",
                "male",
                "--law",
                "gompertz",
                "--standardised",
                "-o",
                figure);
        assertThat(Files.readString(figure)).contains("1991", "Gompertz", "Standardised", "95% limits");
        // Against itself an experience is 100%.
        Cli.run("plot", "deaths", town, "--against", town, "--sex", "male", "-o", figure);
        assertThat(Files.readString(figure)).contains("in all, 100%");
    }
}
