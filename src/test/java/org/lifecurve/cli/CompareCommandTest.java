package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.TestData.number;
import static org.lifecurve.TestData.smallCase;
import static org.lifecurve.cli.TableCommandTest.at;
import static org.lifecurve.cli.TableCommandTest.column;
import static org.lifecurve.cli.TableCommandTest.words;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    private static final String AUSTRIA = "austria-1992-male";
    private static final String ENGLAND = "england-wales-1991-male";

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
