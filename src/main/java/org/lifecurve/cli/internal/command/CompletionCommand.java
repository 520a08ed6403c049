package org.lifecurve.cli.internal.command;

import java.util.concurrent.Callable;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.console.Invocation;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = "  source <(lifecurve completion)")
final class CompletionCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Override
    public Integer call() {
        spec.commandLine()
                .getOut()
                .print(AutoComplete.bash("lifecurve", RootCommand.commandLine(Invocation.of(spec), "")));
        return Console.DONE;
    }
}
