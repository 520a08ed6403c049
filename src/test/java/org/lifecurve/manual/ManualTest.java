package org.lifecurve.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's examples run, print what it says they print, and its links lead somewhere. */
class ManualTest {
    private static final Pattern LOCAL_LINK = Pattern.compile("\\]\\(([^):#]+)[#)]");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    static List<Path> pagesThatNeedTables() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path page : pages()) {
            if (Example.on(page).stream().anyMatch(Example::needsTables)) {
                pages.add(page);
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesRunWithAnEmptyStore(Path page) throws Exception {
        run(page, false);
    }

    @ParameterizedTest
    @MethodSource("pagesThatNeedTables")
    void examplesRunOnTheEnglishLifeTables(Path page) throws Exception {
        run(page, true);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFiles(Path page) throws IOException {
        assertThat(LOCAL_LINK.matcher(Files.readString(page)).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    private void run(Path page, boolean withTables) throws Exception {
        PageRunner.launch(
                page, folder, Files.readString(Path.of("docs", "scheme.csv")), withTables, PageRunner.Check.OUTPUT);
    }
}
