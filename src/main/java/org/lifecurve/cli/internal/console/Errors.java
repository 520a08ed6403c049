package org.lifecurve.cli.internal.console;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.lifecurve.Job;
import org.lifecurve.rates.BadInputException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into one message and an exit code. */
public final class Errors {
    private Errors() {}

    public static int explainUsage(ParameterException problem) {
        PrintWriter err = problem.getCommandLine().getErr();
        boolean noCommand = problem.getMessage() != null && problem.getMessage().startsWith("Missing required subc");
        if (noCommand) {
            problem.getCommandLine().usage(err);
            return Console.NOTHING_DONE;
        }
        err.println("error: " + problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Console.NOTHING_DONE;
    }

    public static int explain(Throwable problem, Invocation invocation) {
        if (problem instanceof UncheckedIOException
                && String.valueOf(problem.getMessage()).contains("Broken pipe")) {
            // The reader, such as head, has all that it wants.
            return Console.DONE;
        }
        Console.printable(message(problem))
                .lines()
                .forEach(line -> invocation.err().println("error: " + line));
        if (invocation.environment().containsKey("LIFECURVE_DEBUG")) {
            problem.printStackTrace(invocation.err());
        }
        return Console.NOTHING_DONE;
    }

    static String message(Throwable problem) {
        for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return "ran out of memory with a heap of "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB. Raise the heap with JAVA_OPTS=-Xmx4g before ./lifecurve, or java -Xmx4g -jar"
                        + " lifecurve.jar, or select fewer tables with --year or --sex.";
            }
        }
        if (problem instanceof BadInputException refusal) {
            return Console.inFlags(refusal.note());
        }
        if (problem instanceof UncheckedIOException && problem.getCause() != null) {
            return "reading or writing failed: " + problem.getCause().getMessage()
                    + ". Check the path and the free space.";
        }
        return Job.fault(problem).text();
    }
}
