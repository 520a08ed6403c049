package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lifecurve.TestData;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.Reading;
import org.lifecurve.io.TableStore;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.History;
import org.lifecurve.table.LifeTable;

class SmoothFitCommandTest {
    private static final String BEND = "heligman-pollard-bend";

    @Test
    void theBundledFitsAreWhatTheirCommandMakes() {
        String saved = Cli.run("fit", TestData.shared("hmd-recent/EST"), "--sex", "male", "--smooth", "--format", "csv")
                .out();
        List<Map<String, String>> made = TestData.rows(saved);
        List<Curve> bundled = History.<Curve>split(TableStore.standard().curves("estonia"))
                .get(0)
                .members();
        assertThat(bundled).hasSize(2024 - 1958).hasSameSizeAs(made);
        for (int i = 0; i < made.size(); i++) {
            Map<String, String> row = made.get(i);
            assertThat(bundled.get(i).label()).hasToString("estonia " + row.get("year") + " " + row.get("sex"));
            for (Parameter parameter : Laws.HELIGMAN_POLLARD_BEND.parameters()) {
                assertThat(bundled.get(i).value(parameter.name()))
                        .isCloseTo(TestData.number(row, parameter.name()), withinPercentage(0.1));
            }
        }
    }

    // The Human Mortality Database's e0.
    @Test
    void theBundledFitsGiveThePublishedExpectations() {
        History<Curve> men = History.<Curve>split(TableStore.standard().curves("england-wales"))
                .get(0);
        assertThat(LifeTable.of(men.find(1841).orElseThrow()).expectation(0)).isCloseTo(40.61, within(0.1));
        assertThat(LifeTable.of(men.find(1918).orElseThrow()).expectation(0)).isCloseTo(33.4, within(0.5));
    }

    @Test
    void theBundledFitsAreNamedAndCredited() {
        Reading reading = InputReader.standard().read(List.of("england-wales"));
        assertThat(reading.inputs().get(0).caption().population()).isEqualTo("England and Wales");
        assertThat(Cli.run("tables", "list").out())
                .contains("362 sets of parameters, fitted by lifecurve to the Human Mortality Database");
    }

    @Test
    void eachLawHasARowForEachYear() {
        List<Map<String, String>> rows = Cli.run(
                        "fit",
                        "england-wales",
                        "--year",
                        "2000:2002",
                        "--law",
                        "gompertz," + BEND,
                        "--smooth",
                        "--format",
                        "csv")
                .rows();
        assertThat(rows)
                .extracting(row -> row.get("year"))
                .containsExactly(
                        "2000", "2000", "2001", "2001", "2002", "2002", "2000", "2000", "2001", "2001", "2002", "2002");
        assertThat(rows)
                .filteredOn(row -> row.get("law").equals(BEND))
                .extracting(row -> row.get("status"))
                .containsOnly("ok");
    }

    @Test
    void aYearThatCannotBeFittedKeepsItsRow() {
        Cli.Result result = new Cli()
                .input("year,age,qx\n2000,60,0.01\n2001,60,0.01\n2001,61,0.011\n2001,62,0.0122\n")
                .execute("fit", "-", "--law", "gompertz", "--smooth", "--format", "csv");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("too few ages", "--ages");
        assertThat(TestData.rows(result.out()))
                .extracting(row -> row.get("status"))
                .containsExactly("failed", "ok");
    }

    @Test
    void whatCannotBeSmoothedIsSaid() {
        assertThat(Cli.run("fit", "england-wales-1991-male", "--smooth").err()).contains("nothing to smooth");
        assertThat(Cli.run("fit", "england-wales", "--smooth", "--bootstrap", 100)
                        .err())
                .contains("--bootstrap has no effect");
        Cli.Result undated = new Cli()
                .input("age,qx\n60,0.01\n61,0.011\n62,0.0122\n")
                .execute("fit", "-", "--law", "gompertz", "--smooth");
        assertThat(undated.exit()).isEqualTo(2);
        assertThat(undated.err()).contains("has no year");
    }
}
