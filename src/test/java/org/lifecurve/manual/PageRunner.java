package org.lifecurve.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.lifecurve.TestData;
import org.lifecurve.cli.Cli;

/** Runs one page's examples in order. It has a JVM of its own, since the examples write to the working folder. */
public final class PageRunner {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
    private static final String IMPORTS = Stream.of("rates", "law", "table", "fit", "forecast", "io", "chart", "report")
                    .map(name -> "import org.lifecurve." + name + ".*;")
                    .collect(Collectors.joining())
            + "import java.util.*; import java.nio.file.*;\n";

    private PageRunner() {}

    /** How much of the output that a page shows must appear. */
    enum Check {
        OUTPUT,
        /** The columns of CSV, in any order. Wording and figures may change between releases. */
        COLUMNS
    }

    /** Runs in a folder either the examples that need the English Life Tables, or the others. */
    static void launch(Path page, Path folder, String scheme, boolean withTables, Check check) throws Exception {
        String classpath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        Files.writeString(Files.createDirectories(folder.resolve("docs")).resolve("scheme.csv"), scheme);
        Path log = folder.resolve("run.log");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "-cp",
                        classpath,
                        PageRunner.class.getName(),
                        page.toAbsolutePath().toString(),
                        check.name())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        java.environment().remove("LIFECURVE_TABLES");
        java.environment().put("LIFECURVE_CACHE", folder.resolve("cache").toString());
        if (withTables) {
            java.environment()
                    .put(
                            "LIFECURVE_TABLES",
                            TestData.shared("soa").toAbsolutePath().toString());
        }
        int exit = java.start().waitFor();
        assertThat(exit).as(page.getFileName() + "\n" + Files.readString(log)).isZero();
    }

    public static void main(String[] args) throws Exception {
        boolean withTables = System.getenv("LIFECURVE_TABLES") != null;
        String shown = null;
        for (Example example : Example.on(Path.of(args[0]))) {
            if (example.mark().startsWith("file: ")) {
                Path file = Path.of(example.mark().substring("file: ".length())).toAbsolutePath();
                Files.createDirectories(file.getParent());
                Files.writeString(file, example.text());
            } else if (example.mark().equals("output")) {
                if (shown != null && Check.valueOf(args[1]) == Check.COLUMNS) {
                    hasColumns(shown, example.text().lines().findFirst().orElseThrow());
                } else if (shown != null) {
                    assertThat(shown)
                            .contains(example.text()
                                    .lines()
                                    .filter(line -> !line.equals("…"))
                                    .toList());
                }
            } else if (example.mark().equals("not run") || example.needsTables() != withTables) {
                shown = null;
            } else if (example.language().equals("java")) {
                runJava(example.text());
            } else if (example.language().equals("sh")) {
                shown = runShell(example.text());
            }
        }
    }

    private static void hasColumns(String shown, String header) {
        if (header.matches("\\w+(,\\w+)+")) {
            assertThat(shown.lines())
                    .anySatisfy(line -> assertThat(line.split(",", -1)).contains(header.split(",", -1)));
        }
    }

    private static String runShell(String script) throws IOException {
        StringBuilder shown = new StringBuilder();
        for (String line : script.replace("\\\n", " ").lines().toList()) {
            if (line.startsWith("./lifecurve ")) {
                shown.append(runLine(line));
            }
        }
        return shown.toString();
    }

    private static String runLine(String line) throws IOException {
        String piped = "";
        String notes = "";
        for (String stage : line.replaceFirst("\\s+#.*", "").split(" \\| ", -1)) {
            List<String> words = new ArrayList<>(WORD.matcher(stage)
                    .results()
                    .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
                    .toList());
            if (!words.remove(0).equals("./lifecurve")) {
                continue;
            }
            int redirect = words.indexOf(">");
            Cli cli = new Cli().input(piped);
            System.getenv().forEach(cli::environment);
            Cli.Result result = cli.execute((redirect < 0 ? words : words.subList(0, redirect)).toArray());
            assertThat(result.exit()).as(stage + "\n" + result.err()).isZero();
            if (redirect >= 0) {
                Files.writeString(Path.of(words.get(redirect + 1)), result.out());
            }
            piped = result.out();
            notes = result.err();
        }
        return notes + piped;
    }

    private static void runJava(String statements) throws Exception {
        Path folder = Files.createTempDirectory(Path.of(""), "example");
        String imports =
                IMPORT.matcher(statements).results().map(MatchResult::group).collect(Collectors.joining());
        Path source = Files.writeString(
                folder.resolve("Snippet.java"),
                (imports.isEmpty() ? IMPORTS : imports)
                        + "public class Snippet { public static void run() throws Exception {\n"
                        + IMPORT.matcher(statements).replaceAll("") + "}}");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-encoding", "UTF-8", source.toString());
        assertThat(status).as(statements).isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            loader.loadClass("Snippet").getMethod("run").invoke(null);
        }
    }
}
