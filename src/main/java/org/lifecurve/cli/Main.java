package org.lifecurve.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.lifecurve.cli.internal.command.RootCommand;
import org.lifecurve.cli.internal.console.Invocation;
import org.lifecurve.cli.internal.console.Progress;

/** The {@code lifecurve} command. */
public final class Main {
    private Main() {}

    /** Runs one command and exits: 0 when done, 1 when part of a batch failed, 2 when nothing was done. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(RootCommand.run(new Invocation(
                List.of(args),
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                System.getenv(),
                Progress.errIsTerminal(),
                Optional.empty())));
    }
}
