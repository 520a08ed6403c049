package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.TestData.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifecurve.TestData;

/** Commands that share an operation agree, and each reads what another writes. */
class OneWayTest {
    private static final String ENGLAND = "england-wales-1991-male";

    @TempDir
    Path folder;

    @Test
    void aFitsExpectationsAreClosedAsItsTableIs() {
        run("fit " + ENGLAND + " -o HERE/fit.csv");
        assertThat(at80(run("fit " + ENGLAND + " --show expectations --close gompertz:80 --format csv")))
                .isCloseTo(at80(run("table HERE/fit.csv --close gompertz:80 --format csv")), within(1e-9))
                .isNotCloseTo(at80(run("table HERE/fit.csv --format csv")), within(0.1));
    }

    @Test
    void fitsOfSeveralLawsServeEveryCommand() throws IOException {
        Town.write(folder.resolve("town.csv"), 2000, 2004);
        run("fit HERE/town.csv --sex male --law gompertz,makeham -o HERE/fits.csv");
        assertThat(run("project HERE/fits.csv --law gompertz --to 2020 --format csv")
                        .rows())
                .hasSize(1);
        run("plot parameters HERE/fits.csv --law gompertz --to 2020 -o HERE/figure.svg");
        run("report HERE/fits.csv --law gompertz --to 2020 --simulations 0 --out HERE/report");
        assertThat(Files.readString(folder.resolve("report/report.html"))).contains("id=\"trends\"");
    }

    @Test
    void aReportWarnsThatTheSexesCrossWhateverTheirFilesAreCalled() throws IOException {
        for (String sex : List.of("male", "female")) {
            StringBuilder csv = new StringBuilder("year,sex,law,G,H\n");
            for (int year = 0; year < 4; year++) {
                double level = sex.equals("male") ? 5e-5 * Math.pow(0.95, year) : 3e-5 * Math.pow(0.995, year);
                csv.append((2000 + year) + "," + sex + ",gompertz," + level + ",1.1\n");
            }
            Files.writeString(folder.resolve(sex.equals("male") ? "his.csv" : "hers.csv"), csv);
        }
        Cli.Result result = run(
                "report HERE/his.csv HERE/hers.csv --method parameter-trend --to 2040 --simulations 0 --out HERE/report");
        assertThat(result.out()).containsPattern("Warning: .*(cross|below)");
    }

    @Test
    void cohortsAndPoolsCanBeFitted() {
        Town.write(folder.resolve("town.csv"), 2000, 2004);
        assertThat(run("fit HERE/town.csv --sex male --pool all --law gompertz --format csv")
                        .rows())
                .singleElement()
                .satisfies(row -> assertThat(row).containsEntry("year", "2002"));
        assertThat(run("fit forfar-smith --sex male --cohort 1861 --law gompertz --format csv")
                        .rows())
                .singleElement()
                .satisfies(row -> assertThat(row).containsEntry("basis", "cohort"));
    }

    @Test
    void aTableIsCutToAgesWithItsExpectationsWhole() {
        Cli.Result cut = run("table " + ENGLAND + " --ages 79:81 --format csv");
        assertThat(cut.rows()).extracting(row -> row.get("age")).containsExactly("79", "80", "81");
        assertThat(at80(cut)).isEqualTo(at80(run("table " + ENGLAND + " --format csv")));
    }

    @Test
    void deathsAreComparedInGroupsThatAddUp() {
        String command = "compare " + ENGLAND
                + " --against forfar-smith --against-year 1971 --show deaths --ages 60:79 --format csv";
        List<Map<String, String>> single = run(command).rows();
        assertThat(number(run(command + " --abridge 10").rows().get(0), "expected"))
                .isCloseTo(
                        single.stream()
                                .limit(10)
                                .mapToDouble(row -> number(row, "expected"))
                                .sum(),
                        within(1e-6));
    }

    @Test
    void severalCountriesArePairedByName() throws IOException {
        Files.writeString(folder.resolve("now.csv"), "table,age,mx\nnorth,0+,0.01\nsouth,0+,0.02\n");
        Files.writeString(folder.resolve("then.csv"), "table,age,mx\nsouth,0+,0.04\nnorth,0+,0.0125\n");
        // With one open group, e0 is 1/m.
        assertThat(run("compare HERE/now.csv --against HERE/then.csv --at 0 --format csv")
                        .rows())
                .extracting(row -> Math.round(number(row, "gap")))
                .containsExactly(20L, 25L);
    }

    @Test
    void aGapIsDrawnAgainstOneYearUnderThePopulationsName() throws IOException {
        run("plot arriaga " + ENGLAND + " --name Albion --against forfar-smith --against-year 1971 -o HERE/gap.svg");
        assertThat(Files.readString(folder.resolve("gap.svg")))
                .contains("Albion", "1971")
                .doesNotContain(ENGLAND);
    }

    @Test
    void aFigureNamesAPopulationByItsFilesTitle() throws IOException {
        run("plot fit " + TestData.shared("hmd/JPN") + " --year 2019 --sex male -o HERE/fit.svg");
        assertThat(Files.readString(folder.resolve("fit.svg")))
                .contains("Japan", "Heligman-Pollard")
                .doesNotContain("Deaths_1x1", "heligman-pollard");
    }

    @Test
    void anUnusableFolderIsRefusedBeforeTheInputIsRead() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        assertThat(Cli.run("report", "no-such-input", "--out", file.resolve("below"))
                        .err())
                .contains("cannot write")
                .doesNotContain("no-such-input");
    }

    @Test
    void theDraftsOfAKilledRunAreSweptAway() throws IOException {
        Path stale = Files.writeString(folder.resolve(".lifecurve-999999999-ab.part"), "");
        run("laws -o HERE/laws.csv");
        assertThat(stale).doesNotExist();
    }

    private static double at80(Cli.Result result) {
        return number(
                result.rows().stream()
                        .filter(row -> row.get("age").equals("80"))
                        .findFirst()
                        .orElseThrow(),
                "ex");
    }

    private Cli.Result run(String command) {
        Cli.Result result = Cli.run(Stream.of(command.split(" "))
                .map(word -> word.replace("HERE", folder.toString()))
                .toArray());
        assertThat(result.exit()).as(result.err()).isZero();
        return result;
    }
}
