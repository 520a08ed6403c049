package org.lifecurve.cli.internal.command;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.lifecurve.Answer;
import org.lifecurve.Mortality;
import org.lifecurve.Pension;
import org.lifecurve.Questions;
import org.lifecurve.Tabulator;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.GraduationOptions;
import org.lifecurve.cli.internal.option.LevelOption;
import org.lifecurve.cli.internal.option.MortalityOptions;
import org.lifecurve.cli.internal.option.OutputOptions;
import org.lifecurve.cli.internal.option.PensionOptions;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.io.internal.write.layout.QueryRows;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.table.Expression;
import org.lifecurve.table.Fractional;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(
        name = "query",
        description = {
            "Ask a life table for probabilities, expectations, annuities and insurances.",
            "",
            "  5p30  10q30  0.5|1.6q55              surviving, dying, dying after a deferral",
            "  mu65.5  l65  5d65  5L65  5m65  T65   the force of mortality, and the table's columns",
            "  e65  e65:10                          complete expectation, for life or a term",
            "  K95  K95:3  varK95                   curtate expectation and variance",
            "  median  median65  quantile65:0.9     ages at death",
            "  mode  edagger  gini  entropy  sd65    their peak and spread",
            "  a65  a65:10  10|a55                  annuities-due",
            "  joint65  last65                      the same while both lives last, or either",
            "  A65  A65:10  10|A55  10E55           insurances, pure endowment",
            "  2p[30]  3q[31]+1  l[64]+1            any of these for a select life",
            ""
        },
        footer = {
            "  lifecurve query england-wales-1991-male -e e65 10q30 median",
            "  lifecurve query england-wales-1991-male -e a65 A65:10 --interest 0.03",
            "  lifecurve query men.csv -e a65 --payments 12 --spouse women.csv --spouse-age 62 --reversion 50%%",
            "  lifecurve query rates.csv -e '0.5|1.6q55' --fractional balducci",
            "  lifecurve query rates.csv -e '2p[30]' --factors 0.5,0.8",
            "  lifecurve query mltper_1x1.txt -e e65 a65 --cohort 1960 --project",
            "  lifecurve query england-wales -e e65 a65 --to 2050 --long-term 1%%,1.5%%"
        })
final class QueryCommand implements Callable<Integer> {

    /** Takes the words after {@code -e}, up to the next option or, if no input has been named yet, the first input. */
    static final class Words implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
            if (words.isEmpty()) {
                throw new ParameterException(command.commandLine(), "-e needs an expression, as in -e e65.");
            }
            boolean inputsFollow =
                    command.positionalParameters().get(0).originalStringValues().isEmpty();
            List<String> texts = option.getValue();
            do {
                texts.addAll(List.of(words.pop().split(",", -1)));
            } while (!words.isEmpty()
                    && !words.peek().startsWith("-")
                    && (!inputsFollow || areQuestions(words.peek())));
        }

        private static boolean areQuestions(String word) {
            try {
                List.of(word.split(",", -1)).forEach(Expression::parse);
                return true;
            } catch (BadInputException e) {
                return false;
            }
        }
    }

    @Option(
            names = {"-e", "--expression"},
            required = true,
            arity = "1..*",
            parameterConsumer = Words.class,
            paramLabel = "EXPR",
            description = "The questions. Quote those with | or [ ].")
    List<String> texts = new ArrayList<>();

    @Option(
            names = "--fractional",
            paramLabel = "NAME",
            description = "Survival within a row: udd (the default), constant-force or balducci.")
    Fractional fractional = Fractional.UDD;

    @Option(names = "--expand", description = "Split age groups into single ages first, as table does.")
    boolean expand;

    @Mixin
    PensionOptions terms;

    @Mixin
    MortalityOptions options;

    @Mixin
    GraduationOptions graduation;

    @Mixin
    LevelOption level;

    @Mixin
    OutputOptions output;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        List<Expression> expressions = texts.stream().map(Expression::parse).toList();
        Tabulator table = options.tableRequest(console).expanded(expand);
        console.refuse(!options.source.projects(), "a query without --project", "--level");
        console.refuse(graduation.findSpareAges(options).isPresent(), "a query without --graduate", "--ages");
        return output.write(console, writer -> {
            List<Rows> blocks = new ArrayList<>();
            Set<String> footnotes = new LinkedHashSet<>();
            options.source.forEachScenario(scenario ->
                    blocks.add(answers(expressions, table, footnotes).inScenario(scenario, 0)));
            blocks.stream()
                    .reduce(Rows::addAll)
                    .filter(answers -> !answers.rows().isEmpty())
                    .ifPresent(answers -> {
                        console.succeed();
                        writer.write(answers);
                        footnotes.forEach(writer::explain);
                    });
        });
    }

    private Rows answers(List<Expression> expressions, Tabulator table, Set<String> footnotes) {
        Mortality inputs = graduation.gather(options, true, console);
        Pension pension = terms.pension(
                expressions,
                options.source.inputs,
                options.tables.request(),
                options.source.findProjector(options.tables, console).map(one -> graduation.ofSpouse(one, options)),
                read -> graduation.ofSpouse(read, options, console),
                console);
        Questions request =
                new Questions(expressions, table, fractional, terms.interest, level.forProjections(), pension);
        QueryRows layout = new QueryRows(
                inputs.all().stream().anyMatch(input -> input.findGeneration().isPresent()),
                inputs.all().stream().anyMatch(input -> input.findProjection().isPresent()));
        Rows answers = layout.none();
        for (Answer one : inputs.answers(request).values()) {
            answers.addAll(layout.of(
                    one.label(), one.expression(), one.value(), one.lower(), one.upper(), one.atBirth(), one.atAge()));
            if (!Double.isNaN(one.lower())) {
                footnotes.add(QueryRows.footnote(request.level()));
            }
        }
        if (layout.besidePeriod()) {
            footnotes.add(
                    "value_period is on the rates of the year of birth, and value_period_at_age on those of the year in which the cohort reaches the age.");
        }
        return answers;
    }
}
