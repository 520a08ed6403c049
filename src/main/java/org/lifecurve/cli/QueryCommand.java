package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.lifecurve.io.internal.layout.QueryRows;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.Expression;
import org.lifecurve.table.Fractional;
import org.lifecurve.table.Query;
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
            "  a65  a65:10  10|a55                  annuities-due",
            "  A65  A65:10  10|A55  10E55           insurances, pure endowment",
            "  2p[30]  3q[31]+1  l[64]+1            any of these for a select life",
            ""
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  lifecurve query england-wales-1991-male -e e65 10q30 median",
            "  lifecurve query england-wales-1991-male -e a65 A65:10 --interest 0.03",
            "  lifecurve query rates.csv -e '0.5|1.6q55' --fractional balducci",
            "  lifecurve query rates.csv -e '2p[30]' --factors 0.5,0.8",
            "  lifecurve query mltper_1x1.txt -e e65 a65 --cohort 1960 --project"
        })
final class QueryCommand implements Callable<Integer> {
    private record Result(Rows rows, List<String> notes) {}

    /** Takes the words after {@code -e}, up to the next option or, if no input has been named yet, the first input. */
    static final class Questions implements IParameterConsumer {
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
            parameterConsumer = Questions.class,
            paramLabel = "EXPR",
            description = "The questions. Quote those with | or [ ].")
    List<String> texts = new ArrayList<>();

    @Option(
            names = "--fractional",
            paramLabel = "NAME",
            description = "Survival within a row: udd (the default), constant-force or balducci.")
    Fractional fractional = Fractional.UDD;

    @Option(
            names = "--interest",
            paramLabel = "RATE",
            converter = Converters.Rate.class,
            description = "The yearly rate of interest, as 0.03 or 3%%. Default: 0.04.")
    double interest = Query.STANDARD_INTEREST;

    @Mixin
    SubjectOptions options;

    @Mixin
    OutputOptions output;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        List<Expression> expressions = texts.stream().map(Expression::parse).toList();
        TableMaker maker = options.maker(console);
        List<Labelled> subjects = options.read(console);
        QueryRows layout = new QueryRows(expressions, subjects.stream().anyMatch(Cohort.class::isInstance));
        if (maker.factors().isPresent()
                && expressions.stream()
                        .allMatch(question -> question.ageAtSelection().isEmpty())) {
            console.note("--factors has no effect, as no expression is about a select life such as q[30].");
        }
        return output.write(console, writer -> {
            Rows all = layout.none();
            console.<Labelled, Result>forEach(
                    subjects,
                    subject -> {
                        Query query = query(maker, subject);
                        return new Result(
                                layout.of(subject.label(), query, period(maker, subject)), query.notes(expressions));
                    },
                    (subject, result) -> {
                        console.notes(subject, result.notes());
                        all.addAll(result.rows());
                    });
            if (!console.nothingDone()) {
                writer.write(all);
            }
        });
    }

    private Query query(TableMaker maker, Labelled subject) {
        return maker.query(subject).withFractional(fractional).withInterest(interest);
    }

    private Optional<Query> period(TableMaker maker, Labelled subject) {
        try {
            return TableMaker.periodOfBirth(subject).map(rates -> query(maker, rates));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }
}
