package org.lifecurve.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lifecurve.io.internal.output.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code lifecurve} command. */
@Command(
        name = "lifecurve",
        description = "Fit mortality laws to life tables, project them, and compare expectations of life.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lifecurve study",
            "  lifecurve fit england-wales-1991-male",
            "  lifecurve report my-rates.csv",
            "  lifecurve fit --help"
        })
public final class Main {
    private final Surroundings surroundings;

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

    private Main(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    /** Runs one command and exits: 0 when done, 1 when part of a batch failed, 2 when nothing was done. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(new Surroundings(
                List.of(args),
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                System.getenv(),
                Progress.errIsTerminal())));
    }

    static int run(Surroundings surroundings) {
        List<String> arguments = surroundings.arguments();
        CommandLine line = commandLine(surroundings, arguments.isEmpty() ? "" : arguments.get(0));
        try {
            return line.execute(arguments.toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            return Errors.explain(e, surroundings);
        } finally {
            line.getOut().flush();
            line.getErr().flush();
        }
    }

    /** Sets up only the wanted command, which starts faster, or every command when there is none of that name. */
    static CommandLine commandLine(Surroundings surroundings, String wanted) {
        CommandLine line = new CommandLine(new Main(surroundings));
        Map<String, Supplier<Object>> commands = commands();
        commands.forEach((name, command) -> {
            if (name.equals(wanted) || !commands.containsKey(wanted)) {
                line.addSubcommand(name, command.get());
            }
        });
        line.getSubcommands().values().forEach(Main::setStyle);
        line.getCommandSpec().versionProvider(() -> new String[] {"lifecurve " + Version.current()});
        return Converters.register(line)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setOut(new PrintWriter(surroundings.out(), false, StandardCharsets.UTF_8))
                .setErr(surroundings.err())
                .setParameterExceptionHandler((e, args) -> Errors.explainUsage(e))
                .setExecutionExceptionHandler((e, command, parsed) -> Errors.explain(e, surroundings));
    }

    private static void setStyle(CommandLine command) {
        command.getCommandSpec().usageMessage().abbreviateSynopsis(true).sortOptions(false);
        command.getSubcommands().values().forEach(Main::setStyle);
    }

    Surroundings surroundings() {
        return surroundings;
    }

    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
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
