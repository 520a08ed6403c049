package org.lifecurve.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifecurve.TestData.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifecurve.MadeUpArchive;
import org.lifecurve.TestData;
import org.lifecurve.cli.Cli;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;

/** Expected values are Forfar and Smith's, as printed, unless a line says otherwise. */
class StudyTest {
    private static final String ORIGINAL = "heligman-pollard";

    @TempDir
    Path folder;

    @Test
    void theEnglishLifeTablesGiveThePapersResultsAndEveryGraph() {
        Cli.Result result = Cli.withTables().execute("study", "--out", folder);
        Saved study = new Saved(folder);

        assertThat(result.exit()).as(result.err()).isZero();
        assertThat(study.figures()).hasSizeGreaterThanOrEqualTo(25);
        for (String graph : "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 I II III IV".split(" ", -1)) {
            assertThat(study.html()).contains("Graph " + graph + ".");
        }
        assertThat(study.html()).doesNotContain("is left out:", "NaN");
        assertThat(study.rows("fits.csv", "source", "fitted", "kind", "best")).hasSize(30 * 3);
        for (Map<String, String> printed : TestData.rows(TestData.reference("forfar-smith-fits.csv"))) {
            if (printed.get("table").matches("elt(1|3|4|5|7|8|11|12|13|14)-.*")
                    && printed.get("kind").equals("best")) {
                assertThat(fitted(study, "s2", printed.get("table"), printed.get("law"), "best"))
                        .isLessThan(1.005 * number(printed, "s2"));
            }
        }
        assertThat(fitted(study, "F", "elt12-female", ORIGINAL, "best")).isCloseTo(408.5, withinPercentage(1));
        assertThat(fitted(study, "F", "elt12-female", ORIGINAL, "young-hump")).isCloseTo(19.88, withinPercentage(1));
        // The scores after 1981 were computed independently; the paper prints only the first two.
        for (Map<String, String> theirs : TestData.rows(TestData.reference("forfar-smith-projections.csv"))) {
            assertThat(study.number(
                            "projections.csv",
                            "s2",
                            "table",
                            "forfar-smith-" + theirs.get("edition"),
                            "against",
                            theirs.get("outcome_table")))
                    .isCloseTo(number(theirs, "s2_against_outcome"), within(1e-4));
        }
        assertThat(result.out()).contains("geometric mean S² of 2.24");
        assertThat(study.rows("projections.csv", "year", "2041")).hasSize(2);
    }

    @Test
    void anEmptyStoreStillGivesAStudyFromThePrintedParameters() {
        Cli.Result result = Cli.run("study", "--out", folder);
        Saved study = new Saved(folder);

        assertThat(result.exit()).as(result.err()).isZero();
        assertThat(study.figures()).hasSizeGreaterThanOrEqualTo(15);
        assertThat(result.out()).contains("lifecurve tables download elt");
        assertThat(study.html()).doesNotContain("is left out:", "NaN");
        assertThat(study.rows("fits.csv", "source", "fitted"))
                .hasSize(3)
                .allMatch(row -> row.get("table").equals("england-wales-1991-male"));
        assertThat(study.rows("fits.csv", "source", "published")).hasSize(43);
        assertThat(study.sections())
                .startsWith("findings", "today", "contributions", "fared", "projections", "cohorts");
        assertThat(study.rows("projections.csv", "source", "joint-trend", "year", "2080"))
                .hasSize(2);
        for (Map<String, String> printed : TestData.rows(TestData.reference("forfar-smith-expectations.csv"))) {
            String kind = printed.get("basis");
            String[] name = printed.get("table").split("-", -1);
            if (!kind.equals("actual")) {
                double ex = kind.equals("projected")
                        ? study.number(
                                "expectations.csv",
                                "ex",
                                "table",
                                "forfar-smith-paper",
                                "year",
                                name[1],
                                "sex",
                                name[2],
                                "age",
                                printed.get("age"))
                        : study.number(
                                "expectations.csv",
                                "ex",
                                "table",
                                printed.get("table"),
                                "kind",
                                kind,
                                "age",
                                printed.get("age"));
                assertThat(ex).as(printed.toString()).isCloseTo(number(printed, "ex"), within(0.1));
            }
        }
    }

    @Tag("slow")
    @Test
    void otherCommandsReadTheStudysFiles() {
        Cli.run("study", "--out", folder);
        for (String file : List.of("fits.csv", "projections.csv")) {
            assertThat(Cli.run("table", folder.resolve(file), "--format", "csv").rows())
                    .isNotEmpty();
        }
        assertThat(Cli.run("project", folder.resolve("fits.csv"), "--simulations", 0)
                        .exit())
                .isZero();
        assertThat(Cli.run("plot", "parameters", folder.resolve("fits.csv"), "-o", folder.resolve("figure.svg"))
                        .exit())
                .isZero();
    }

    @Tag("slow")
    @Test
    void aStoreWithSomeTablesUsesThoseAndNamesOneThatIsDamaged() throws IOException {
        Curve truth = Curve.of(Laws.HELIGMAN_POLLARD, 0.0008, 0.004, 0.09, 0.0006, 12, 21, 3e-5, 1.11);
        Path store = Files.createDirectory(folder.resolve("store"));
        Files.writeString(store.resolve("t520.xml"), MadeUpArchive.table(520, "ELT No. 14 - Male", truth::q));
        Files.writeString(store.resolve("t661.xml"), "<XTbML>");

        Cli.Result result = Cli.run("study", "--tables", store, "--out", folder);
        Saved study = new Saved(folder);

        assertThat(result.exit()).isOne();
        assertThat(result.err()).contains("t661.xml");
        assertThat(result.out()).contains("1 of the 32");
        assertThat(fitted(study, "F", "elt14-male", ORIGINAL, "best")).isCloseTo(21, within(1e-3));
        assertThat(study.figures()).anyMatch(name -> name.contains("fit-elt14-male"));
        assertThat(study.rows("projections.csv", "against", "elt14-male")).hasSize(2);
    }

    private static double fitted(Saved study, String column, String table, String law, String kind) {
        return study.number("fits.csv", column, "table", table, "law", law, "source", "fitted", "kind", kind);
    }
}
