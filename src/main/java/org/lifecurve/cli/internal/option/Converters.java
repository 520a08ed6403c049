package org.lifecurve.cli.internal.option;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lifecurve.ClosingChoice;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.table.AxRule;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.TypeConversionException;

/** How option values that several commands share are read. */
public final class Converters {
    private static final Pattern AGES = Pattern.compile("(\\d{1,9})\\s*[:-]\\s*(\\d{1,9})");

    private Converters() {}

    public static final class Rate implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) throws Exception {
            return of(Converters::rate).convert(text);
        }
    }

    public static CommandLine register(CommandLine line) {
        line.getSubcommands().values().forEach(Converters::register);
        for (ArgSpec argument : line.getCommandSpec().args()) {
            Arrays.stream(argument.auxiliaryTypes()).filter(Class::isEnum).forEach(type -> registerChoices(line, type));
        }
        return line.registerConverter(AgeRange.class, of(Converters::ages))
                .registerConverter(AxRule.class, of(TableOptions::axRule))
                .registerConverter(ClosingChoice.class, of(ClosingChoice::parse))
                .registerConverter(Double.class, of(Converters::number))
                .registerConverter(double.class, of(Converters::number));
    }

    /** A choice as it is typed, such as {@code summed-ranking}. */
    public static String word(Object choice) {
        return choice.toString().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <T> void registerChoices(CommandLine line, Class<T> type) {
        List<T> choices = Arrays.asList(type.getEnumConstants());
        String words = choices.stream().map(Converters::word).collect(Collectors.joining(", "));
        Function<String, T> parser = text -> choices.stream()
                .filter(choice -> word(choice).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new BadInputException("'" + text + "' is not known. Choose one of " + words + "."));
        line.registerConverter(type, of(parser));
    }

    /** A converter whose {@link BadInputException} becomes the usage error's message. */
    static <T> ITypeConverter<T> of(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text.strip());
            } catch (BadInputException e) {
                throw new TypeConversionException(Console.inFlags(e.note()));
            }
        };
    }

    /** A finite number; Java's own parser would also take NaN, Infinity and 5d. */
    public static double number(String text) {
        if (text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") && Double.isFinite(Double.parseDouble(text))) {
            return Double.parseDouble(text);
        }
        throw new BadInputException("'" + text + "' is not a number. Write it with a decimal point, as in 0.04.");
    }

    /** A number, or a percentage such as {@code 1.5%}. */
    static double rate(String text) {
        return number(text.replaceFirst("\\s*%$", "")) / (text.endsWith("%") ? 100 : 1);
    }

    static AgeRange ages(String text) {
        Matcher range = AGES.matcher(text);
        if (!range.matches()) {
            throw new BadInputException("'" + text + "' is not a range of ages. Write FIRST:LAST, as in 0:85.");
        }
        return new AgeRange(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)));
    }
}
