package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.TestData.number;
import static org.lifecurve.TestData.reference;
import static org.lifecurve.TestData.shared;
import static org.lifecurve.cli.QueryCommandTest.query;
import static org.lifecurve.cli.TableCommandTest.at;
import static org.lifecurve.cli.TableCommandTest.column;
import static org.lifecurve.cli.TableCommandTest.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.TestData;

/** Life tables against the figures that their publishers print. */
class PublishedTablesTest {
    private static final List<Map<String, String>> PRINTED_EXPECTATIONS =
            TestData.rows(reference("forfar-smith-expectations.csv"));

    @Test
    void forfarAndSmithsExpectationsComeFromTheirParameters() {
        Map<String, List<Map<String, String>>> byBasis = Map.of(
                "formula", table("forfar-smith", "").rows(),
                "formula-without-hump",
                        table("forfar-smith", "--year 1971 --without hump").rows(),
                "projected", table("forfar-smith-projections", "").rows());
        List<Map<String, String>> printed = PRINTED_EXPECTATIONS.stream()
                .filter(row -> !row.get("basis").equals("actual"))
                .toList();
        assertThat(printed).hasSize(54).allSatisfy(row -> {
            List<Map<String, String>> ours = named(byBasis.get(row.get("basis")), row.get("table"));
            assertThat(at(ours, Integer.parseInt(row.get("age")), "ex")).isCloseTo(number(row, "ex"), within(0.1));
        });
    }

    @Test
    void theAddendumsProjectedRatesComeFromItsParameters() {
        List<Map<String, String>> ours = table("forfar-smith-projections", "").rows();
        for (Map<String, String> row : TestData.rows(reference("forfar-smith-addendum-qx.csv"))) {
            for (String year : List.of("1991", "2001")) {
                double printed = number(row, "projected_" + year);
                assertThat(at(named(ours, "addendum-" + year + "-" + row.get("sex")), (int) number(row, "age"), "qx"))
                        .isCloseTo(printed, within(Math.max(0.003 * printed, 1e-5)));
            }
        }
    }

    @Test
    void theAuthorsProjectionsScoreAsPrintedAgainstElt14() {
        List<Map<String, String>> rows = Cli.withTables()
                .execute(
                        "compare",
                        "forfar-smith-projections",
                        "--year",
                        1981,
                        "--against",
                        "elt",
                        "--at",
                        0,
                        "--format",
                        "csv")
                .rows();
        assertThat(column(rows, "s2")).containsExactly(new double[] {2.1455, 0.4095}, within(5e-5));
    }

    @Test
    void the1890TablesSurvivorsGiveTheirPrintedDeathsAndRates() {
        // The Oxford lecture prints m to three places. Only at these ages is n/2 close to its ax.
        List<Map<String, String>> printed = TestData.rows(reference("england-wales-males-1890.csv"));
        Map.of("period-1890-99", "england-wales-1890-male", "cohort-1890", "england-wales-1890-cohort-male")
                .forEach((basis, name) -> {
                    List<Map<String, String>> ours = table(name, "--use lx").rows();
                    assertThat(printed)
                            .filteredOn(row -> row.get("basis").equals(basis))
                            .filteredOn(row -> number(row, "age") >= 5 && number(row, "age") < 65)
                            .allSatisfy(row -> {
                                int age = (int) number(row, "age");
                                assertThat(at(ours, age, "dx")).isCloseTo(number(row, "dx"), within(1.0));
                                assertThat(at(ours, age, "mx")).isCloseTo(number(row, "mx"), within(0.001));
                            });
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GBRTENW/mltper_1x1.txt",
                "GBRTENW/fltper_1x1.txt",
                "SWE/mltper_1x1.txt",
                "SWE/fltper_1x1.txt",
                "AUS/mltper_1x1.txt"
            })
    void ratesAloneGiveTheHumanMortalityDatabasesExpectations(String file) throws IOException {
        Map<String, Double> printed = databaseExpectations(shared("hmd/" + file));
        assertThat(query(shared("hmd/" + file), "--use mx --a0 andreev-kingkade -e e0 e65")
                        .rows())
                .hasSize(printed.size())
                .allSatisfy(row -> assertThat(number(row, "value"))
                        .isCloseTo(printed.get(row.get("year") + row.get("expression")), within(0.015)));
    }

    @Test
    void theDiagonalIsCloseToTheDatabasesOwnCohorts() throws IOException {
        Map<String, Double> printed = databaseExpectations(shared("hmd/GBRTENW/mltcoh_1x1.txt"));
        assertThat(query(shared("hmd/GBRTENW/mltper_1x1.txt"), "--cohort 1841:1908 -e e65")
                        .rows())
                .hasSize(68)
                .allSatisfy(row ->
                        assertThat(number(row, "value")).isCloseTo(printed.get(row.get("year") + "e65"), within(0.25)));
    }

    @Test
    void theSmallAreaComesBackWithItsLimits() {
        Path file = shared("small-area/ukhsa-life-expectancy.csv");
        List<Map<String, String>> ours = table(file, "--a0 0.1 --a1 2").rows();
        Map.of("ex", "ex", "ex_lower", "lower95", "ex_upper", "upper95")
                .forEach((own, printed) -> assertThat(column(ours, own))
                        .containsExactly(column(TestData.rows(file), printed), within(1e-4)));
    }

    @Test
    void theSocialSecurityAdministrationsAnnuityAndInsuranceComeBack() {
        Cli.Result result =
                query(shared("ssa/PerLifeTables_M_Hist_TR2020.csv"), "--year 2017 --interest 0.023 -e a65 A65");
        assertThat(column(result.rows(), "value")).containsExactly(new double[] {14.6344, 0.6710}, within(0.001));
    }

    @Test
    void theLifetimesKeepTheirDeathsAndTheTimeObserved() {
        Path file = shared("lifetimes/oldmort.csv");
        double observed = TestData.rows(file).stream()
                .mapToDouble(spell -> number(spell, "exit") - number(spell, "enter"))
                .sum();
        List<Map<String, String>> ours = table(file, "").rows();
        assertThat(Arrays.stream(column(ours, "deaths")).sum()).isEqualTo(1971);
        assertThat(Arrays.stream(column(ours, "exposure")).sum()).isCloseTo(observed, within(1e-6));
    }

    private static List<Map<String, String>> named(List<Map<String, String>> rows, String name) {
        return rows.stream()
                .filter(row -> row.get("table").equals(name)
                        || String.join("-", row.get("table"), row.get("year"), row.get("sex"))
                                .endsWith(name))
                .toList();
    }

    /** The file's own e0 and e65, under keys such as {@code 1841e65}. */
    private static Map<String, Double> databaseExpectations(Path file) throws IOException {
        Map<String, Double> printed = new HashMap<>();
        for (String line : Files.readAllLines(file)) {
            String[] cells = line.strip().split("\\s+", -1);
            if (cells.length == 10 && List.of("0", "65").contains(cells[1])) {
                printed.put(cells[0] + "e" + cells[1], Double.parseDouble(cells[9]));
            }
        }
        return printed;
    }
}
