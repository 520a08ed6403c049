package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.TestData.number;
import static org.lifecurve.TestData.smallCase;
import static org.lifecurve.cli.TableCommandTest.at;
import static org.lifecurve.cli.TableCommandTest.column;
import static org.lifecurve.cli.TableCommandTest.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    private static final String AUSTRIA = "austria-1992-male";
    private static final String ENGLAND = "england-wales-1991-male";

    /** With one open group, e is 1/m. */
    @Test
    void theFitsOfSeveralLawsMeetTheTablesTheyCameFrom(@TempDir Path folder) throws IOException {
        Path areas = Files.writeString(
                folder.resolve("areas.csv"), "table,age,qx\nnorth,60,0.1\nnorth,61,0.2\nsouth,60,0.3\nsouth,61,0.4\n");
        Path fits = Files.writeString(
                folder.resolve("fits.csv"),
                "table,law,G,H\nsouth,gompertz,0.001,1.1\nsouth,kannisto,0.001,1.1\nnorth,gompertz,0.001,1.1\n");
        assertThat(compare(fits, areas, "--at 60").rows())
                .extracting(row -> row.get("against"))
                .containsExactly("south", "south", "north");
    }

    @Test
    void theSexesOfOneFileMeetYearByYear(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("old.csv"),
                "year,sex,age,mx\n2000,m,90+,0.5\n2000,f,90+,0.25\n2001,m,90+,0.4\n2001,f,90+,0.2\n");
        List<Map<String, String>> rows =
                compare(file, file, "--sex male --against-sex female").rows();
        assertThat(column(rows, "ex")).containsExactly(2, 2.5);
        assertThat(column(rows, "ex_against")).containsExactly(4, 5);
    }

    /** The file's mx give e = 0.8 + 0.6 * 2, and its qx would give 0.95 + 0.9 * 2. */
    @Test
    void theChosenMeasureAppliesToTheReferenceToo(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("old.csv"), "age,qx,mx\n90,0.1,0.5\n91+,1,0.5\n");
        assertThat(at(
                        compare(smallCase("parameters.csv"), file, "--use mx --at 90")
                                .rows(),
                        90,
                        "ex_against"))
                .isCloseTo(2, within(1e-12));
    }

    @Test
    void aReferenceWithNoHeaderTakesTheColumns(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("bare.csv"), "90,100\n91,50\n92,0\n");
        assertThat(at(compare(file, file, "--columns age,lx").rows(), 90, "ex_against"))
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void aGapIsSplitAmongAbridgedGroups() {
        List<Map<String, String>> rows =
                compare(AUSTRIA, ENGLAND, "--show arriaga --abridge 0,15,65").rows();
        assertThat(column(rows, "age")).containsExactly(0, 15, 65);
        assertThat(Arrays.stream(column(rows, "contribution")).sum()).isCloseTo(72.889 - 73.4, within(0.05));
    }

    @Test
    void anAgePastTheLimitIsRefused() {
        Cli.Result result = compare(AUSTRIA, ENGLAND, "--at 200");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("limit", "150");
    }

    @Test
    void theContractsColumnsComeFirst() {
        Cli.Result result = compare(AUSTRIA, ENGLAND, "");
        assertThat(result.out()).startsWith("table,year,sex,against,s2,age,ex,ex_against");
        assertThat(column(result.rows(), "age")).containsExactly(0, 20, 40, 60, 80);
        assertThat(at(result.rows(), 0, "ex")).isCloseTo(72.889, within(5e-4));
        assertThat(at(result.rows(), 0, "ex_against")).isCloseTo(73.4, within(0.05));
    }

    @Test
    void ratesScaledByATenthScoreAHundredthAnAge() {
        List<Map<String, String>> rows = compare(
                        smallCase("parameters.csv"), smallCase("parameters.csv"), "--scale 1.1 --ages 20:69 --at 30")
                .rows();
        assertThat(column(rows, "s2")).containsExactly(new double[] {0.5}, within(1e-12));
    }

    @Test
    void arriagasSharesSumToTheGap() {
        double[] shares =
                column(compare(AUSTRIA, ENGLAND, "--show arriaga --at 20").rows(), "contribution");
        assertThat(shares).hasSize(14);
        assertThat(Arrays.stream(shares).sum())
                .isCloseTo(at(compare(AUSTRIA, ENGLAND, "").rows(), 20, "gap"), within(1e-12));
    }

    @Test
    void deathsAgainstAScaledCopyOfThemselvesHaveOneRatio() {
        List<Map<String, String>> rows =
                compare(AUSTRIA, AUSTRIA, "--show deaths --against-scale 0.8").rows();
        assertThat(rows).allSatisfy(row -> assertThat(number(row, "ratio")).isCloseTo(1.25, within(1e-12)));
        assertThat(rows.get(rows.size() - 1)).containsEntry("ages", "total").containsEntry("actual", "38508");
    }

    @Test
    void eachInputMeetsTheReferenceOfItsSexAndYear() {
        assertThat(compare("forfar-smith", "forfar-smith", "--at 0").rows())
                .allSatisfy(row -> assertThat(row)
                        .containsEntry("against", row.get("table"))
                        .containsEntry("s2", "0"));
        assertThat(compare("forfar-smith-adjusted", "forfar-smith", "--against-year 1971 --at 0")
                        .rows())
                .allMatch(row -> row.get("against").equals("elt13-male"));
    }

    @Test
    void aTableThatIsNotClosedStillHasAScore() {
        Cli.Result result = compare(smallCase("adult-ages.csv"), smallCase("standard-errors.csv"), "");
        assertThat(column(result.rows(), "s2")).hasSize(1);
        assertThat(column(result.rows(), "ex")).isEmpty();
        assertThat(result.err()).contains("--close");
    }

    @ParameterizedTest
    @CsvSource({
        "--at 20, starts at 75",
        "--show deaths, no deaths with exposures",
        "--show arriaga --at 77, start a row",
        "--show deaths --scale 0.9, --against-scale",
        "--against-year 1900, no table to compare"
    })
    void aComparisonThatCannotBeMadeIsRefused(String options, String cause) {
        Cli.Result result = compare(smallCase("open-group.csv"), AUSTRIA, options);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }

    private static Cli.Result compare(Object input, Object against, String options) {
        return Cli.run(
                Stream.concat(Stream.of("compare", input, "--against", against, "--format", "csv"), words(options))
                        .toArray());
    }
}
