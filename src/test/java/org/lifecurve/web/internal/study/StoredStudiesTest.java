package org.lifecurve.web.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.filefilter.TrueFileFilter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifecurve.rates.BadInputException;

/** The stored files were written by the workbench of 0.1.0. The expected choices are those that were made in it. */
class StoredStudiesTest {
    private static final Path RELEASED = Path.of("src/test/resources/released/2");
    private static final String MEN = "england-wales male period";

    @TempDir
    Path folder;

    @Test
    void theReleasesStudyOpensWhole() throws IOException {
        SavedStudy study = open(Files.readAllBytes(RELEASED.resolve("study.lifecurve")));
        assertIsTheFullStudy(study);
        assertThat(Path.of(sources().inputs(study.sources().get(1).id()).get(0)))
                .hasSameBinaryContentAs(RELEASED.resolve("workbench/files/b40a7fcb7e7e47a1a7778594111854ec/town.csv"));
        assertThat(sources().names(study.sources().get(2).id())).containsExactly("thousand.txt");
    }

    @Test
    void theReleasesKeptWorkOpensWholeAndKeepsItsUploads() throws IOException {
        FileUtils.copyDirectory(RELEASED.resolve("workbench").toFile(), folder.toFile());
        FileUtils.listFilesAndDirs(folder.toFile(), TrueFileFilter.TRUE, TrueFileFilter.TRUE)
                .forEach(file -> file.setLastModified(0));
        KeptWork kept = new KeptWork(folder);
        sources().sweep(kept.text()::contains);
        List<SavedStudy> studies = kept.all(sources().startId()).stream()
                .map(KeptWork.Kept::study)
                .sorted(Comparator.comparing(SavedStudy::view))
                .toList();
        assertThat(studies).hasSize(2);
        assertIsTheFullStudy(studies.get(1));
        SavedStudy.Source town = studies.get(0).sources().get(1);
        assertThat(sources().names(town.id())).containsExactly("town.csv");
        Map<String, String> law = Map.of("law", "makeham", "ages", "60:95", "loss", "poisson");
        assertThat(town.populations().get("town male period").choices())
                .containsAllEntriesOf(
                        Map.of("when", Map.of("year", "2015"), "fit", law, "history", law, "scenario", law));
    }

    @Test
    void aStudyIsSavedAndOpenedUnchanged() throws IOException {
        SavedStudy study = open(Files.readAllBytes(RELEASED.resolve("study.lifecurve")));
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        StudyFile.write(study, sources(), saved);
        assertIsTheFullStudy(open(saved.toByteArray()));
    }

    @Test
    void aStudyCutShortAnywhereIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(RELEASED.resolve("study.lifecurve"));
        for (int length = 0; length < whole.length; length += 7) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> open(part)).isInstanceOf(BadInputException.class);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void soIsOneThatLacksASourcesFiles() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("study.json"));
            zip.write(open(Files.readAllBytes(RELEASED.resolve("study.lifecurve")))
                    .bytes());
        }
        assertThatThrownBy(() -> open(bytes.toByteArray())).isInstanceOf(BadInputException.class);
    }

    @Test
    void choicesThatAreNoStudyAreRefused() throws IOException {
        String whole = new String(
                open(Files.readAllBytes(RELEASED.resolve("study.lifecurve"))).bytes(), UTF_8);
        for (String json : List.of(
                "",
                "null",
                "[]",
                "{}",
                "{\"version\":1}",
                "{\"version\":2}",
                whole.replace("\"version\":2", "\"version\":3"),
                whole.replace("\"3%\"", "null"),
                whole.replace("\"3%\"", "{}"))) {
            assertThatThrownBy(() -> SavedStudy.parse(json.getBytes(UTF_8)))
                    .as(json)
                    .isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void oneServerListsTheWorkWhileAnotherDropsIt() throws IOException {
        SavedStudy study = open(Files.readAllBytes(RELEASED.resolve("study.lifecurve")));
        KeptWork one = new KeptWork(folder);
        KeptWork other = new KeptWork(folder);
        CompletableFuture<Void> writing = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < 260; i++) {
                try {
                    other.put("start", SourceFiles.newId(), study);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
        while (!writing.isDone()) {
            assertThat(one.all("start")).allMatch(kept -> kept.study().equals(study));
        }
        writing.join();
        assertThat(one.all("start")).hasSize(200);
    }

    private static void assertIsTheFullStudy(SavedStudy study) {
        assertThat(List.of(study.view(), study.source(), study.population()))
                .containsExactly("table", "england-wales", MEN);
        assertThat(study.sources())
                .extracting(SavedStudy.Source::name)
                .containsExactly("england-wales", "town.csv", "thousand.txt");
        assertThat(study.sources().get(2).read()).isEqualTo(Map.of("columns", "age,qx", "per", "1000"));
        assertThat(study.annuity())
                .isEqualTo(Map.of("interest", "3%", "payments", "12", "spouse-age", "57", "reversion", "60%"));
        SavedStudy.PopulationWork men = study.sources().get(0).populations().get(MEN);
        assertThat(men.choices())
                .isEqualTo(Map.of(
                        "when", Map.of("year", "1991"),
                        "fit",
                                Map.of(
                                        "rival",
                                        "heligman-pollard",
                                        "dispersion",
                                        "estimate",
                                        "residuals",
                                        "standardised",
                                        "fix",
                                        "F=21",
                                        "moved",
                                        "D=0.0008"),
                        "history", Map.of(),
                        "scenario", Map.of("window", "25", "long-term", "1.5%"),
                        "outlook", Map.of("to", "2060", "age", "60", "valued", "2030"),
                        "table",
                                Map.of(
                                        "basis",
                                        "cohort",
                                        "year",
                                        "1991",
                                        "cohort",
                                        "1960",
                                        "expression",
                                        "e65 a65",
                                        "abridge",
                                        "5")));
        assertThat(men.beside()).containsExactly(new SavedStudy.Pick("england-wales", "england-wales female period"));
        assertThat(men.scenarios()).extracting(SavedStudy.Scenario::name).containsExactly("Tight", "Slow gains");
        assertThat(men.scenarios()).extracting(SavedStudy.Scenario::id).doesNotHaveDuplicates();
        assertThat(men.scenarios().get(0).options()).isEqualTo(Map.of("set", "G60=0.005@2060"));
        assertThat(men.scenarios().get(1).options())
                .isEqualTo(Map.of("window", "25", "long-term", "1%", "taper", "85:110"));
    }

    private SourceFiles sources() {
        return new SourceFiles(folder, List.of());
    }

    private SavedStudy open(byte[] file) throws IOException {
        return StudyFile.read(new ByteArrayInputStream(file), sources());
    }
}
