package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.TestData.number;
import static org.lifecurve.TestData.smallCase;
import static org.lifecurve.cli.TableCommandTest.at;
import static org.lifecurve.cli.TableCommandTest.column;
import static org.lifecurve.cli.TableCommandTest.table;
import static org.lifecurve.cli.TableCommandTest.words;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryCommandTest {
    /** The answers were computed independently of lifecurve, to the digits shown. */
    @ParameterizedTest
    @CsvSource({
        "oldest-ages.csv, K95, udd, 1.512475", "oldest-ages.csv, varK95, udd, 2.098496",
        "oldest-ages.csv, K95:3, udd, 1.352229", "fractional-ages.csv, 1.4p55, udd, 0.980795",
        "fractional-ages.csv, 0.5|1.6q55, udd, 0.023003", "fractional-ages.csv, 1.4p55, constant-force, 0.980769",
        "fractional-ages.csv, 0.5|1.6q55, constant-force, 0.022993", "fractional-ages.csv, 1.4p55, balducci, 0.980742",
        "fractional-ages.csv, 0.5|1.6q55, balducci, 0.022983", "machines.csv, 0.5q1.5, udd, 0.285714",
        "machines.csv, 0.5q1.5, constant-force, 0.254644", "machines.csv, 0.5q1.5, balducci, 0.222222",
        "select-rates.csv, 2p[30], udd, 0.99944807", "select-rates.csv, 5p[30], udd, 0.99806847",
        "select-rates.csv, 1|q[31], udd, 0.00035192", "select-rates.csv, 3q[31]+1, udd, 0.00131043",
        "select-survivors.csv, 0.7q[60]+0.8, constant-force, 0.00620701",
                "select-survivors.csv, e[60]:2, udd, 1.985143",
        "select-survivors.csv, l[62]+1, udd, 28378.000", "fractional-ages.csv, l58, udd, 82114.000"
    })
    void theSmallCases(String file, String expression, String fractional, String expected) {
        Map<String, String> row = query(smallCase(file), "-e " + expression + " --fractional " + fractional)
                .rows()
                .get(0);
        double lastDigit = Math.pow(10, expected.indexOf('.') + 1 - expected.length());
        assertThat(row).containsEntry("expression", expression);
        assertThat(number(row, "value")).isCloseTo(Double.parseDouble(expected), within(lastDigit / 2));
    }

    /** Of 1,000 machines 900 last a year, so a two-year annuity at 25% is 1 + 0.9/1.25. */
    @Test
    void theInputMayFollowTheQuestions() {
        Cli.Result result =
                Cli.run("query", "-e", "p0,l1", "a0:2", smallCase("machines.csv"), "--interest", "25%", "--format=csv");
        assertThat(column(result.rows(), "value")).containsExactly(new double[] {0.9, 900, 1.72}, within(1e-9));
    }

    @Test
    void itAgreesWithTheTableUnderTheSameOptions() {
        String options = "--ax greville --a0 0.2 --close gompertz:80 --scale 0.9 --shift -5 --radix 1000";
        var rows = table("austria-1992-male", options).rows();
        assertThat(column(
                        query("austria-1992-male", "-e e5 l65 -e 5q70,5L70 " + options)
                                .rows(),
                        "value"))
                .containsExactly(
                        new double[] {at(rows, 5, "ex"), at(rows, 65, "lx"), at(rows, 70, "qx"), at(rows, 70, "Lx")},
                        within(1e-9));
    }

    @Test
    void factorsMayBeFractions() {
        Cli.Result result = new Cli()
                .input("law,omega\nde-moivre,80\n")
                .execute("query", "-", "-e", "q[35]+1", "--factors", "1/2,2/3,3/4", "--format", "csv");
        assertThat(column(result.rows(), "value")).containsExactly(new double[] {2 / 3.0 / 44}, within(1e-14));
    }

    @Test
    void aQuestionInsideTheDataSaysNothingOfClosing() {
        assertThat(query(smallCase("fractional-ages.csv"), "-e 3p55").err()).doesNotContain("--close");
    }

    @Test
    void anAnswerFromInsideAnAgeGroupIsFlagged() {
        assertThat(query("austria-1992-male", "-e q62").err()).contains("age groups");
        assertThat(query("austria-1992-male", "-e 5q60 e65").err()).doesNotContain("age groups");
    }

    @ParameterizedTest
    @CsvSource({"-e e55, --close", "-e p20, starts at 55", "-e 5z55, not an expression", "-e a55:2 --interest 4, 0.04"})
    void aBadQuestionIsRefused(String options, String cause) {
        Cli.Result result = query(smallCase("fractional-ages.csv"), options);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(cause);
    }

    static Cli.Result query(Object input, String options) {
        return Cli.run(Stream.concat(Stream.of("query", input, "--format", "csv"), words(options))
                .toArray());
    }
}
