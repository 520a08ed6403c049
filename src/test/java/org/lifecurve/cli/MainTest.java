package org.lifecurve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class MainTest {
    static final List<String> COMMANDS = List.of(
            "study",
            "report",
            "read",
            "fit",
            "table",
            "query",
            "compare",
            "project",
            "backtest",
            "plot",
            "laws",
            "tables list",
            "tables download",
            "completion");

    @TempDir
    Path folder;

    @ParameterizedTest
    @FieldSource("COMMANDS")
    void everyCommandHasHelpWithExamplesAndIsInTheManual(String command) throws IOException {
        Cli.Result help = Cli.run((Object[]) (command + " --help").split(" ", -1));

        assertThat(help.exit()).isZero();
        assertThat(help.out().substring(help.out().indexOf("\nExample"))).contains("lifecurve " + command);
        assertThat(Files.readString(Path.of("docs/commands.md"))).contains("`" + command);
    }

    @Test
    void theVersionIsThePoms() throws IOException {
        String version = Cli.run("--version").out().strip().replace("lifecurve ", "");

        assertThat(Files.readString(Path.of("pom.xml")).replaceAll("\\s", ""))
                .contains("<artifactId>lifecurve</artifactId><version>" + version + "<");
    }

    @Test
    void completionKnowsCommandsAndOptions() {
        assertThat(Cli.run("completion").out()).contains("backtest", "--bootstrap", "complete -F");
    }

    @Test
    void badUsageExitsWithTwoAndASuggestion() {
        Cli.Result result = Cli.run("projetc");

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("project");
        assertThat(Cli.run().exit()).isEqualTo(2);
    }

    @Test
    void notesThatDifferOnlyInTheirNumbersAreCounted() {
        String tables = IntStream.range(80, 90)
                .mapToObj(last -> IntStream.rangeClosed(60, last)
                        .mapToObj(age -> "t" + last + "," + age + "," + 0.01 * Math.pow(1.1, age - 60) + "\n")
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("", "table,age,qx\n", ""));

        String notes =
                new Cli().input(tables).execute("query", "-", "-e", "e60").err();

        assertThat(notes.lines().filter(line -> line.contains("extended"))).hasSize(1);
        assertThat(notes).contains("--verbose prints 9 more");
        assertThat(new Cli()
                        .input(tables)
                        .execute("query", "-", "-e", "e60", "--verbose")
                        .err()
                        .lines())
                .hasSize(10);
    }

    @Test
    void aFailedCommandLeavesTheEarlierOutput() throws IOException {
        Path output = Files.writeString(folder.resolve("out.csv"), "earlier");

        assertThat(Cli.run("fit", folder.resolve("missing.csv"), "-o", output).exit())
                .isEqualTo(2);

        assertThat(output).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }
}
