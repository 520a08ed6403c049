package org.lifecurve.cli.internal.console;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lifecurve.web.internal.run.Outcome;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What a command may touch outside itself, gathered so that tests can supply their own.
 *
 * @param page takes the rows, figures and notes in place of the streams, when the workbench runs the command
 */
public record Invocation(
        List<String> arguments,
        InputStream in,
        OutputStream out,
        PrintWriter err,
        Map<String, String> environment,
        boolean errIsTerminal,
        Optional<Outcome> page) {

    /** The invocation of the run that this command or mixin is part of. */
    public static Invocation of(CommandSpec spec) {
        return (Invocation) ((Supplier<?>) spec.root().userObject()).get();
    }
}
