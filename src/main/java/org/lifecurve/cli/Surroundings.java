package org.lifecurve.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;

/** What a command may touch outside itself, gathered so that tests can supply their own. */
record Surroundings(
        List<String> arguments,
        InputStream in,
        OutputStream out,
        PrintWriter err,
        Map<String, String> environment,
        boolean errIsTerminal) {

    /** The surroundings of the run that this command or mixin is part of. */
    static Surroundings of(CommandSpec spec) {
        return ((Main) spec.root().userObject()).surroundings();
    }
}
