package org.lifecurve.cli.internal.option;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.rates.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** An option either acts or is refused. */
public final class UnusedOptions {
    private UnusedOptions() {}

    /** Refuses the first of these options that was given, if they can have no effect on what was asked for. */
    public static void refuse(Console console, boolean unused, String askedFor, String... options) {
        for (String option : options) {
            if (unused && isGiven(console, option)) {
                throw new BadInputException(option + " has no effect on " + askedFor + ". Drop it.");
            }
        }
    }

    public static boolean isGiven(Console console, String option) {
        return given(console.spec()).anyMatch(option::equals);
    }

    static Stream<String> given(@Nullable CommandSpec options) {
        return Stream.ofNullable(options)
                .flatMap(found -> found.options().stream())
                .filter(option -> !option.originalStringValues().isEmpty())
                .map(OptionSpec::longestName);
    }
}
