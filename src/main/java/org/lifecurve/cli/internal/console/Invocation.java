package org.lifecurve.cli.internal.console;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lifecurve.io.internal.output.ShellWords;
import picocli.CommandLine.Model.CommandSpec;

/** What a command may touch outside itself, gathered so that tests can supply their own. */
public record Invocation(
        List<String> arguments,
        InputStream in,
        OutputStream out,
        PrintWriter err,
        Map<String, String> environment,
        boolean errIsTerminal) {

    /** The invocation of the run that this command or mixin is part of. */
    public static Invocation of(CommandSpec spec) {
        return (Invocation) ((Supplier<?>) spec.root().userObject()).get();
    }

    /** The command as it could be typed again. */
    public String commandLine() {
        return "lifecurve " + arguments.stream().map(ShellWords::quoted).collect(Collectors.joining(" "));
    }
}
