package org.lifecurve.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.lifecurve.cli.Cli;

/** Runs one page's examples in order. It has a JVM of its own, since the examples write to the working folder. */
public final class PageRunner {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
    private static final String IMPORTS = Stream.of("rates", "law", "table", "fit", "forecast", "io", "chart", "report")
                    .map(name -> "import org.lifecurve." + name + ".*;")
                    .collect(Collectors.joining())
            + "import java.util.*; import java.nio.file.*;\n";

    private PageRunner() {}

    /** Runs the examples that need the English Life Tables if LIFECURVE_TABLES is set, and otherwise the others. */
    public static void main(String[] args) throws Exception {
        boolean withTables = System.getenv("LIFECURVE_TABLES") != null;
        String shown = null;
        for (Example example : Example.on(Path.of(args[0]))) {
            if (example.mark().startsWith("file: ")) {
                Path file = Path.of(example.mark().substring("file: ".length())).toAbsolutePath();
                Files.createDirectories(file.getParent());
                Files.writeString(file, example.text());
            } else if (example.mark().equals("output")) {
                if (shown != null) {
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
        Path source = Files.writeString(
                folder.resolve("Snippet.java"),
                IMPORTS + "public class Snippet { public static void run() throws Exception {\n" + statements + "}}");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-encoding", "UTF-8", source.toString());
        assertThat(status).as(statements).isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            loader.loadClass("Snippet").getMethod("run").invoke(null);
        }
    }
}
