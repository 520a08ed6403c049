package org.lifecurve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifecurve.TestData;
import org.lifecurve.cli.internal.command.RootCommand;
import org.lifecurve.cli.internal.console.Invocation;

/** Runs the command line inside the test's JVM, with an empty table store unless told otherwise. */
public final class Cli {
    private final Map<String, String> environment = new HashMap<>(Map.of("LIFECURVE_CACHE", "target/empty-cache"));
    private byte[] input = new byte[0];
    private boolean terminal;

    public record Result(int exit, String out, String err) {
        /** The rows of CSV output, after checking that the command succeeded. */
        public List<Map<String, String>> rows() {
            assertThat(exit).as(err).isZero();
            return TestData.rows(out);
        }
    }

    /** Arguments are strings, paths or numbers. */
    public static Result run(Object... arguments) {
        return new Cli().execute(arguments);
    }

    /** With the English Life Tables in the store; the test skips where they are absent. */
    public static Cli withTables() {
        return new Cli().environment("LIFECURVE_TABLES", TestData.shared("soa"));
    }

    public Cli environment(String name, Object value) {
        environment.put(name, value.toString());
        return this;
    }

    public Cli input(String standardInput) {
        input = standardInput.getBytes(UTF_8);
        return this;
    }

    public Cli onTerminal() {
        terminal = true;
        return this;
    }

    public Result execute(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int exit = RootCommand.run(new Invocation(
                Arrays.stream(arguments).map(Object::toString).toList(),
                new ByteArrayInputStream(input),
                out,
                new PrintWriter(err),
                environment,
                terminal,
                Optional.empty()));
        assertThat(err.toString()).doesNotContain("lifecurve has a fault");
        return new Result(exit, out.toString(UTF_8), err.toString());
    }
}
