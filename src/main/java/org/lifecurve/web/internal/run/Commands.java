package org.lifecurve.web.internal.run;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The command line, which the server is given so that it need not know any command or option itself. */
public interface Commands {
    /**
     * An option as it was declared.
     *
     * @param form how a value is written, such as {@code FIRST:LAST}; empty for a switch
     * @param choices the only values that it takes, if they are few
     * @param takesInput whether its value is a source
     */
    record Declared(String name, String form, String help, List<String> choices, boolean takesInput) {}

    /** The options that several commands share, by what they are for. */
    Map<String, List<Declared>> options();

    /**
     * The request as a shell would pass it. One that could name a file of its own choosing is refused.
     *
     * @param inputs the inputs that a source's id stands for
     */
    List<String> arguments(Request request, Function<String, List<String>> inputs);

    /** Runs the command, and gives the outcome all that it would print or draw, or its refusal. */
    void run(List<String> arguments, Outcome outcome);
}
