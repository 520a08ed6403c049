package org.lifecurve.cli.internal.command;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.cli.internal.console.Invocation;
import org.lifecurve.cli.internal.option.Converters;
import org.lifecurve.cli.internal.option.FitOptions;
import org.lifecurve.cli.internal.option.InputOptions;
import org.lifecurve.cli.internal.option.PensionOptions;
import org.lifecurve.cli.internal.option.ProjectOptions;
import org.lifecurve.io.TableStore;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.web.internal.run.Commands;
import org.lifecurve.web.internal.run.Outcome;
import org.lifecurve.web.internal.run.Request;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The commands, as the workbench runs them. It may give only options that name no file, or that take a source's id. */
public final class PageCommands implements Commands {
    private static final String ALLOWED = "read|fit|table|query|compare|project|tables/list|plot/[a-z][a-z-]*";

    /** The options that a view gives for itself, beside those that it offers to the user. */
    private static final Set<String> OF_VIEWS = Set.of(
            "abridge", "accept", "against-sex", "against-year", "at", "close", "cohort", "expression", "show", "to");

    private static final Set<String> SWITCHES = Set.of("graduate", "no-band", "project", "smooth", "standardised");

    private final Map<String, String> environment = new HashMap<>();
    private final Map<String, List<Declared>> groups = Map.of(
            "reading", declared(new InputOptions()),
            "fitting", declared(new FitOptions()),
            "projecting", declared(new ProjectOptions()),
            "valuing", declared(new PensionOptions()));
    private final Map<String, Declared> offered =
            groups.values().stream().flatMap(List::stream).collect(Collectors.toMap(Declared::name, option -> option));

    public PageCommands(TableStore store) {
        environment.put("LIFECURVE_TABLES", store.folders().get(0).toString());
        environment.put("LIFECURVE_CACHE", store.cacheFolder().toString());
    }

    @Override
    public Map<String, List<Declared>> options() {
        return groups;
    }

    @Override
    public List<String> arguments(Request request, Function<String, List<String>> inputs) {
        List<String> words = new ArrayList<>(request.words());
        if (!String.join("/", words).matches(ALLOWED) || words.get(0).contains("/")) {
            throw new BadInputException("the workbench does not run '" + String.join(" ", words) + "'.");
        }
        words.addAll(words.get(0).equals("tables") ? List.of() : inputs.apply(request.source()));
        request.options().forEach((name, value) -> {
            Declared option = offered.get(name);
            if (name.equals("against") || (option != null && option.takesInput())) {
                inputs.apply(value).forEach(input -> words.addAll(List.of("--" + name, input)));
            } else if (option == null ? SWITCHES.contains(name) : option.form().isEmpty()) {
                words.add("--" + name);
            } else if (option == null && !OF_VIEWS.contains(name)) {
                throw new BadInputException("the workbench has no choice called '" + name + "'. Clear it.");
            } else {
                words.addAll(value.startsWith("-") ? List.of("--" + name + "=" + value) : List.of("--" + name, value));
            }
        });
        if (words.get(0).equals("plot")) {
            words.addAll(List.of("-o", words.get(1) + ".png"));
        }
        return words;
    }

    @Override
    public void run(List<String> arguments, Outcome outcome) {
        Invocation invocation = new Invocation(
                arguments,
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintWriter(Writer.nullWriter()),
                environment,
                false,
                Optional.of(outcome));
        try {
            RootCommand.commandLine(invocation, arguments.get(0))
                    .setParameterExceptionHandler((problem, words) -> refuse(misuse(problem), outcome))
                    .setExecutionExceptionHandler((problem, line, parsed) -> refuse(problem, outcome))
                    .execute(arguments.toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            outcome.refuse(e);
        }
    }

    private static int refuse(Throwable problem, Outcome outcome) {
        outcome.refuse(problem);
        return CommandLine.ExitCode.USAGE;
    }

    private static BadInputException misuse(ParameterException problem) {
        return new BadInputException(String.valueOf(problem.getMessage()), problem);
    }

    private static List<Declared> declared(Object mixin) {
        return CommandSpec.forAnnotatedObject(mixin).options().stream()
                .filter(option -> !option.paramLabel().matches(".*(FILE|DIR).*"))
                .map(PageCommands::declared)
                .toList();
    }

    private static Declared declared(OptionSpec option) {
        Class<?> type = option.auxiliaryTypes()[0];
        return new Declared(
                option.longestName().substring(2),
                option.arity().max() == 0 ? "" : option.paramLabel(),
                String.join(" ", option.description()),
                type.isEnum()
                        ? Stream.of(type.getEnumConstants())
                                .map(Converters::word)
                                .toList()
                        : List.of(),
                option.paramLabel().equals("INPUT"));
    }
}
