package org.lifecurve.cli.internal.command;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.console.Errors;
import org.lifecurve.cli.internal.console.Invocation;
import org.lifecurve.cli.internal.option.Converters;
import org.lifecurve.io.internal.write.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code lifecurve} command. */
@Command(
        name = "lifecurve",
        description = "Fit mortality laws to life tables, project them, and compare expectations of life.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "  lifecurve serve",
            "  lifecurve study",
            "  lifecurve fit england-wales-1991-male",
            "  lifecurve report my-rates.csv",
            "  lifecurve fit --help"
        })
public final class RootCommand implements Supplier<Invocation> {
    private final Invocation invocation;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private RootCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    /** Runs one command, and gives its exit code. */
    public static int run(Invocation invocation) {
        List<String> arguments = invocation.arguments();
        CommandLine line = commandLine(invocation, arguments.isEmpty() ? "" : arguments.get(0));
        try {
            return line.execute(arguments.toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            return Errors.explain(e, invocation);
        } finally {
            line.getOut().flush();
            line.getErr().flush();
        }
    }

    /** Sets up only the wanted command, which starts faster, or every command when there is none of that name. */
    static CommandLine commandLine(Invocation invocation, String wanted) {
        CommandLine line = new CommandLine(new RootCommand(invocation));
        Map<String, Supplier<Object>> commands = commands();
        commands.forEach((name, command) -> {
            if (name.equals(wanted) || !commands.containsKey(wanted)) {
                line.addSubcommand(name, command.get());
            }
        });
        setStyle(line);
        line.getCommandSpec().versionProvider(() -> new String[] {"lifecurve " + Version.current()});
        return Converters.register(line)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setOut(new PrintWriter(invocation.out(), false, StandardCharsets.UTF_8))
                .setErr(invocation.err())
                .setParameterExceptionHandler((e, args) -> Errors.explainUsage(e))
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    int exit = Errors.explain(e, invocation);
                    command.getMixins().values().stream()
                            .filter(Console.class::isInstance)
                            .forEach(console -> ((Console) console).sayNotes());
                    return exit;
                });
    }

    private static void setStyle(CommandLine command) {
        command.getCommandSpec()
                .usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .footerHeading("%nExamples:%n");
        command.getSubcommands().values().forEach(RootCommand::setStyle);
    }

    @Override
    public Invocation get() {
        return invocation;
    }

    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("serve", ServeCommand::new);
        commands.put("study", StudyCommand::new);
        commands.put("report", ReportCommand::new);
        commands.put("read", ReadCommand::new);
        commands.put("fit", FitCommand::new);
        commands.put("table", TableCommand::new);
        commands.put("query", QueryCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("project", ProjectCommand::new);
        commands.put("backtest", BacktestCommand::new);
        commands.put("plot", PlotCommand::new);
        commands.put("laws", LawsCommand::new);
        commands.put("tables", TablesCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }
}
