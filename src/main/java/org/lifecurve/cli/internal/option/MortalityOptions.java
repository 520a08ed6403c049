package org.lifecurve.cli.internal.option;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lifecurve.Mortality;
import org.lifecurve.Tabulator;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.SelectionFactors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code table}, {@code query} and {@code compare} share: the inputs, their adjustments and the table's rules. */
public final class MortalityOptions {
    @Mixin
    public SourceOptions source;

    @Mixin
    public TableOptions tables;

    @Option(
            names = "--scale",
            paramLabel = "FACTOR",
            converter = Converters.Rate.class,
            description = "Multiply the rates, as in 0.95 or 95%%.")
    double scale = 1;

    @Option(
            names = "--shift",
            paramLabel = "YEARS",
            description = "Give age x the rates of age x + YEARS, so that -2 makes lives two years younger.")
    int shift;

    @Option(names = "--without", paramLabel = "TERM", description = "Leave a term, such as hump, out of a curve.")
    @Nullable
    String without;

    @Option(
            names = "--factors",
            paramLabel = "LIST|FILE",
            description = "Selection factors on q, one for each select year, as in 0.5,0.8; or a file of them by age.")
    @Nullable
    String factors;

    public Tabulator tableRequest(Console console) {
        return tables.request().adjusted(scale, shift, factors(console, source.inputs));
    }

    /** Reads the inputs, and prepares them in this way before any projection. One that fails is reported and left out. */
    public Mortality gather(boolean hasLimits, UnaryOperator<Mortality> graduation, Console console) {
        UnaryOperator<Mortality> preparation = read -> without == null
                ? graduation.apply(read)
                : graduation.apply(read).without(without);
        return source.read(tables, hasLimits, preparation, console);
    }

    private Optional<SelectionFactors> factors(Console console, InputOptions inputs) {
        if (factors == null) {
            return Optional.empty();
        }
        if (factors.matches("[-\\d.,/% ]+")) {
            double[] byDuration = Arrays.stream(factors.split(",", -1))
                    .mapToDouble(MortalityOptions::fraction)
                    .toArray();
            return Optional.of(SelectionFactors.of(Label.of("factors"), byDuration));
        }
        List<SelectionFactors> read =
                inputs.readFactors(console, List.of(factors)).all(SelectionFactors.class);
        if (read.size() != 1) {
            throw new BadInputException("--factors " + factors + " holds " + read.size()
                    + " tables of selection factors. Give a file with one, or a list such as 0.5,0.8.");
        }
        return Optional.of(read.get(0));
    }

    private static double fraction(String text) {
        String[] parts = text.split("/", 2);
        double value =
                Converters.rate(parts[0].strip()) / (parts.length == 1 ? 1 : Converters.number(parts[1].strip()));
        if (!(value >= 0 && value <= 20)) {
            throw new BadInputException("--factors has " + text + ", but a factor lies between 0 and 20. For half the"
                    + " ultimate rate give 0.5.");
        }
        return value;
    }
}
