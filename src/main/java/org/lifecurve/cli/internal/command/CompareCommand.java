package org.lifecurve.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.Comparing;
import org.lifecurve.Explaining;
import org.lifecurve.Mortality;
import org.lifecurve.References;
import org.lifecurve.Tabulator;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.AgainstOptions;
import org.lifecurve.cli.internal.option.Converters;
import org.lifecurve.cli.internal.option.LevelOption;
import org.lifecurve.cli.internal.option.MortalityOptions;
import org.lifecurve.cli.internal.option.OutputOptions;
import org.lifecurve.cli.internal.option.RowOptions;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.forecast.Input;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.io.internal.write.layout.ComparisonRows;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.internal.GapShares;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Compare tables with a reference: S2, ex side by side, the gap by age, and expected deaths.",
        footer = {
            "  lifecurve compare austria-1992-male --against england-wales-1991-male",
            "  lifecurve compare austria-1992-male --against england-wales-1991-male --show arriaga",
            "  lifecurve compare austria-1992-male --against england-wales-1991-male --show deaths",
            "  lifecurve compare england-wales --year 2018 --against england-wales --against-year 1901 --show terms",
            "  lifecurve fit rates.csv --format csv | lifecurve compare - --against rates.csv",
            "  lifecurve compare forfar-smith-projections --against elt"
        })
final class CompareCommand implements Callable<Integer> {
    private static final List<Double> USUAL_AGES = List.of(0.0, 20.0, 40.0, 60.0, 80.0);

    enum Show {
        EXPECTATIONS,
        ARRIAGA,
        DEATHS,
        TERMS,
        PARAMETERS;
    }

    private record Result(Label reference, Rows rows, List<String> summary) {}

    @Option(
            names = "--against",
            required = true,
            paramLabel = "INPUT",
            description =
                    "The reference; may be repeated. Of several, each input takes the one of its own name, sex and year.")
    List<String> against = new ArrayList<>();

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description =
                    "expectations (the default); arriaga, terms or parameters, the gap in ex split by age or among those of a law; or deaths, actual against expected.")
    Show show = Show.EXPECTATIONS;

    @Option(
            names = "--ages",
            paramLabel = "FIRST:LAST",
            description = "The ages for S2 and for deaths. Default: 0:85 for S2, and all for deaths.")
    @Nullable
    AgeRange ages;

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "AGE",
            description = "The ages of ex. Default: 0,20,40,60,80, or for arriaga the first age that both tables have.")
    List<Double> at = new ArrayList<>();

    @Option(
            names = "--law",
            paramLabel = "LAW",
            description = "For terms and parameters: the law fitted to rates, at --ages. Default: as in fit.")
    @Nullable
    String law;

    @Mixin
    AgainstOptions referenceOptions;

    @Option(
            names = "--against-scale",
            paramLabel = "FACTOR",
            converter = Converters.Rate.class,
            description = "--scale for the reference.")
    double againstScale = 1;

    @Option(names = "--against-shift", paramLabel = "YEARS", description = "--shift for the reference.")
    int againstShift;

    @Mixin
    RowOptions rowOptions;

    @Mixin
    LevelOption level;

    @Mixin
    MortalityOptions options;

    @Mixin
    OutputOptions output;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        String shown = "--show " + Converters.word(show);
        console.refuse(true, "a comparison", "--radix");
        console.refuse(show != Show.DEATHS, shown + ", which has no limits", "--level");
        console.refuse(show == Show.DEATHS, "--show deaths", "--at", "--select");
        console.refuse(show == Show.ARRIAGA, "--show arriaga, whose first age is --at", "--ages");
        console.refuse(!splitsLaw(), shown, "--law");
        console.refuse(
                splitsLaw(),
                shown + ", which compares curves as they are",
                "--scale",
                "--shift",
                "--factors",
                "--select",
                "--abridge",
                "--against-scale",
                "--against-shift");
        double coverage = level.forEstimates();
        Tabulator own = rowOptions.applyTo(options.tableRequest(console));
        if (show == Show.DEATHS && own.changesTheRates()) {
            throw new BadInputException(
                    "deaths that were counted cannot be adjusted. To adjust the reference, use --against-scale or --against-shift.");
        }
        Comparing comparing = new Comparing(
                own,
                options.tables.request().adjusted(againstScale, againstShift, Optional.empty()),
                Optional.ofNullable(ages));
        Mortality inputs = options.gather(false, ungraduated -> ungraduated, console);
        own.check(inputs.all(), console.job());
        References references = referenceOptions.read(against, inputs, options.source.inputs, console);
        boolean lone = inputs.all().size() == 1;
        Optional<Explaining> explaining = splitsLaw() ? Optional.of(explaining(own, references)) : Optional.empty();
        return output.write(console, writer -> {
            // People read many short comparisons best as one table.
            boolean together = writer.isText() && show == Show.EXPECTATIONS && (!lone || at.size() == 1);
            List<Rows> gathered = new ArrayList<>();
            console.<Input, List<Result>>forEach(
                    inputs.all(),
                    (input, notes) -> references.matching(input.label(), lone).stream()
                            .map(reference -> explaining
                                    .map(how -> explain(how, input, reference, notes))
                                    .orElseGet(() -> compare(comparing, input, reference, coverage, notes)))
                            .toList(),
                    results -> results.forEach(
                            together ? result -> gathered.add(result.rows()) : result -> write(result, writer)));
            gathered.stream().reduce(Rows::addAll).ifPresent(writer::write);
        });
    }

    private Result compare(Comparing comparing, Input input, Input reference, double coverage, Consumer<Note> notes) {

        if (show == Show.DEATHS) {
            Comparing.Experience experience = comparing.deaths(input, reference, notes);
            return new Result(
                    reference.label(),
                    ComparisonRows.deaths(experience.deaths(), experience.groups(), experience.reference(), coverage),
                    List.of(ComparisonRows.summary(experience.deaths(), coverage)));
        }
        Comparison comparison = comparing.tables(input, reference, notes);
        if (show == Show.ARRIAGA) {
            List<Integer> from = at.isEmpty()
                    ? List.of(comparison.firstSharedAge())
                    : at.stream().map(CompareCommand::whole).toList();
            Stream<Rows> blocks = from.stream().map(age -> ComparisonRows.contributions(comparison, age));
            Stream<String> summary = from.stream().map(age -> ComparisonRows.summary(comparison, age));
            return new Result(reference.label(), blocks.reduce(Rows::addAll).orElseThrow(), summary.toList());
        }
        comparison.remarks().forEach(notes);
        return new Result(
                reference.label(),
                ComparisonRows.expectations(comparison, at.isEmpty() ? usualAges(comparison) : at),
                ComparisonRows.summary(comparison));
    }

    private boolean splitsLaw() {
        return show == Show.TERMS || show == Show.PARAMETERS;
    }

    private Explaining explaining(Tabulator tables, References references) {
        FitChoices named = FitChoices.standard()
                .withLaws(Stream.ofNullable(law).map(Laws::named).toList())
                .withRules(tables.rules());
        return new Explaining(
                ages == null ? named : named.withAges(ages),
                tables,
                show == Show.PARAMETERS,
                List.of(options.source.inputs.everyYear(console), references.source()));
    }

    private Result explain(Explaining explaining, Input input, Input reference, Consumer<Note> notes) {
        GapShares.Split split = show == Show.TERMS ? GapShares.Split.TERM : GapShares.Split.PARAMETER;
        List<Explaining.Explanation> all = explaining.explain(input, reference, at, notes);
        Stream<Rows> blocks = all.stream()
                .map(one -> ComparisonRows.shares(
                        input.label(), reference.label(), split, one.law(), one.age(), one.shares()));
        Stream<String> summary =
                all.stream().map(one -> ComparisonRows.summary(one.age(), one.ex(), one.referenceEx()));
        return new Result(reference.label(), blocks.reduce(Rows::addAll).orElseThrow(), summary.toList());
    }

    private void write(Result result, RowWriter writer) {
        writer.write(
                writer.isText()
                        ? ComparisonRows.forPeople(result.rows(), result.reference(), console.names()::name)
                        : result.rows());
        result.summary().forEach(writer::explain);
    }

    private static List<Double> usualAges(Comparison comparison) {
        double first = comparison.firstSharedAge();
        List<Double> shown = new ArrayList<>(List.of(first));
        for (double age : USUAL_AGES) {
            if (age > first
                    && comparison.table().reaches(age)
                    && comparison.reference().reaches(age)) {
                shown.add(age);
            }
        }
        return shown;
    }

    private static int whole(double age) {
        if (age != Math.rint(age)) {
            throw new BadInputException("a gap is split from a whole age. Give --at a whole number.");
        }
        return (int) age;
    }
}
