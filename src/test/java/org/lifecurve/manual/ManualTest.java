package org.lifecurve.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifecurve.TestData;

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
        run(page, Map.of());
    }

    @ParameterizedTest
    @MethodSource("pagesThatNeedTables")
    void examplesRunOnTheEnglishLifeTables(Path page) throws Exception {
        run(
                page,
                Map.of(
                        "LIFECURVE_TABLES",
                        TestData.shared("soa").toAbsolutePath().toString()));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFiles(Path page) throws IOException {
        assertThat(LOCAL_LINK.matcher(Files.readString(page)).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    private void run(Path page, Map<String, String> environment) throws Exception {
        String classpath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        Files.copy(
                Path.of("docs", "scheme.csv"),
                Files.createDirectory(folder.resolve("docs")).resolve("scheme.csv"));
        Path log = folder.resolve("run.log");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "-cp",
                        classpath,
                        PageRunner.class.getName(),
                        page.toAbsolutePath().toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        java.environment().remove("LIFECURVE_TABLES");
        java.environment().put("LIFECURVE_CACHE", folder.resolve("cache").toString());
        java.environment().putAll(environment);

        int exit = java.start().waitFor();

        assertThat(exit).as(Files.readString(log)).isZero();
    }
}
