package org.lifecurve.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifecurve.TestData.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
        assertThatThePaperIsWhole(study);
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
        assertThat(study.page("paper.html")).containsPattern("Geometric mean.*>2.24");
        List<Map<String, String>> ours = study.rows("projections.csv", "source", "joint-trend").stream()
                .filter(row -> !row.get("against").isEmpty())
                .toList();
        assertThat(ours).hasSize(8);
        assertThat(Math.exp(ours.stream()
                        .mapToDouble(row -> Math.log(number(row, "s2")))
                        .average()
                        .orElseThrow()))
                .isLessThan(2.24);
    }

    @Test
    void anEmptyStoreStillGivesAStudyFromThePrintedParameters() {
        Cli.Result result = Cli.run("study", "--out", folder);
        Saved study = new Saved(folder);

        assertThat(result.exit()).as(result.err()).isZero();
        assertThatThePaperIsWhole(study);
        assertThat(study.html()).contains("lifecurve tables download elt");
        assertThat(study.rows("fits.csv", "source", "fitted"))
                .hasSize(3)
                .allMatch(row -> row.get("table").equals("england-wales-1991-male"));
        assertThat(study.rows("fits.csv", "source", "published")).hasSize(43);
        assertThat(study.sections())
                .startsWith(
                        "findings",
                        "shape",
                        "contributions",
                        "fared",
                        "pandemic",
                        "countries",
                        "projections",
                        "official");
        assertThat(study.firstScreen()).containsOnlyOnce("<img").contains("class=\"formula\"");
        assertThat(result.out().lines().filter(line -> line.startsWith("- "))).hasSize(3);
        assertThat(study.html().split("<img", -1).length - 1).isLessThanOrEqualTo(14);
        String story = study.html().replaceAll("(?s)<head>.*</head>|<[^>]*>", " ");
        assertThat(story.split("\\s+", -1)).hasSizeLessThan(2000);
        assertThat(story).doesNotContain("S²", "joint-trend", " --", "the authors");
        // The story says that we are above each of the ONS's figures, of which these two are from its 2020-based
        // bulletin.
        assertThat(story).contains("19.7", "24.1");
        assertThat(Pattern.compile("(?:men|women)\\s+(\\d\\d\\.\\d)\\s+(\\d\\d\\.\\d)")
                        .matcher(story)
                        .results())
                .hasSize(6)
                .allMatch(row -> Double.parseDouble(row.group(2)) > Double.parseDouble(row.group(1)));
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
        assertThat(study.page("paper.html")).contains("1 of the 32");
        assertThat(fitted(study, "F", "elt14-male", ORIGINAL, "best")).isCloseTo(21, within(1e-3));
        assertThat(study.figures()).anyMatch(name -> name.startsWith("graph-i-actual"));
        assertThat(study.rows("projections.csv", "against", "elt14-male")).hasSize(2);
    }

    private static void assertThatThePaperIsWhole(Saved study) {
        List<String> labels = new ArrayList<>(List.of("Table 1", "Table 2"));
        IntStream.rangeClosed(1, 17).forEach(number -> labels.add("Graph " + number));
        labels.addAll(List.of(
                "Table 3",
                "Table 4",
                "Graph 18",
                "Graph 19",
                "Table 5",
                "Graph 20",
                "Graph 21",
                "Graph I",
                "Graph II",
                "Addendum Table 1",
                "Graph III",
                "Graph IV",
                "Addendum Table 2",
                "Addendum Table 3",
                "Addendum Table 4"));
        assertThat(study.page("paper.html"))
                .containsSubsequence(
                        labels.stream().map(label -> "<b>" + label + ".").toList())
                .contains("href=\"report.html\"")
                .doesNotContain("is left out:", "NaN");
        assertThat(study.html()).contains("href=\"paper.html\"").doesNotContain("is left out:", "NaN");
    }

    private static double fitted(Saved study, String column, String table, String law, String kind) {
        return study.number("fits.csv", column, "table", table, "law", law, "source", "fitted", "kind", kind);
    }
}
