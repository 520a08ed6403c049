package org.lifecurve.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifecurve.TestData;

/** The released manual's commands and Java, taken from git history, still run after the changelog's upgrade steps. */
@Tag("slow")
class ReleasedManualTest {
    private static final String RELEASE = "6e364c7";

    @TempDir
    Path folder;

    static List<String> pages() throws Exception {
        return git("ls-tree", "-r", "--name-only", RELEASE, "README.md", "docs", "notebooks")
                .lines()
                .filter(name -> name.endsWith(".md") || name.endsWith(".ipynb"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesStillRun(String name) throws Exception {
        Path page = folder.resolve(Path.of(name).getFileName());
        Files.writeString(page, upgraded(name, git("show", RELEASE + ":" + name)));
        String scheme = git("show", RELEASE + ":docs/scheme.csv");

        PageRunner.launch(page, folder.resolve("bare"), scheme, false, PageRunner.Check.COLUMNS);
        if (Example.on(page).stream().anyMatch(Example::needsTables)) {
            PageRunner.launch(page, folder.resolve("with-tables"), scheme, true, PageRunner.Check.COLUMNS);
        }
    }

    /** Each row of upgrades.csv is a break that was chosen, and quotes the changelog's step for it. */
    private static String upgraded(String name, String text) throws IOException {
        for (Map<String, String> step : TestData.rows(Path.of("src/test/resources/released/upgrades.csv"))) {
            if (step.get("page").equals(name)) {
                assertThat(Files.readString(Path.of("CHANGELOG.md"))).contains(step.get("changelog"));
                assertThat(text).contains(step.get("before"));
                text = text.replace(step.get("before"), step.get("after"));
            }
        }
        return text;
    }

    private static String git(String... arguments) throws Exception {
        ProcessBuilder command = new ProcessBuilder("git").redirectErrorStream(true);
        command.command().addAll(List.of(arguments));
        Process git = command.start();
        String out = new String(git.getInputStream().readAllBytes(), UTF_8);
        assertThat(git.waitFor()).as(out).isZero();
        return out;
    }
}
