package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.Reading;
import org.lifecurve.io.TableStore;
import org.lifecurve.io.internal.words.Sexes;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs of a command, and the options that select among their tables or say how to read them. */
final class InputOptions {
    private static final Pattern YEARS = Pattern.compile("(\\d{1,4})|(\\d{1,4})?\\s*[:-]\\s*(\\d{1,4})?");
    private static final int LAST_YEAR = 9999;
    private static final List<Measure> MEASURES =
            List.of(Measure.QX, Measure.MX, Measure.DEATHS, Measure.LX, Measure.DX);

    @Parameters(
            index = "+",
            arity = "1..*",
            paramLabel = "INPUT",
            description =
                    "A file, a folder, - for standard input, or a name such as elt13-male or england-wales-1991-male.")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = "--sex",
            paramLabel = "SEX",
            description = "male, female or total: selects tables, or labels those that have no sex.")
    @Nullable
    String sex;

    @Option(
            names = "--year",
            paramLabel = "YEARS",
            description = "A year, or a range such as 1950:2000: selects tables, or labels those that have no year.")
    @Nullable
    String years;

    @Option(names = "--basis", paramLabel = "BASIS", description = "period or cohort: selects tables.")
    @Nullable
    String basis;

    @Option(
            names = "--use",
            paramLabel = "MEASURE",
            description = "qx, mx, deaths, lx or dx. Default: the first of these that the file has.")
    @Nullable
    String use;

    @Option(
            names = "--columns",
            paramLabel = "NAMES",
            description = "Names for the columns, in order (age,-,qx) or by heading (qx=Rate).")
    @Nullable
    String columns;

    @Option(names = "--sheet", paramLabel = "NAME", description = "Read only this sheet of a workbook.")
    @Nullable
    String sheet;

    @Option(names = "--per", paramLabel = "N", description = "The rates are per N lives, such as 1000.")
    @Nullable
    Double per;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, where a text file leaves it unclear.")
    @Nullable
    String decimal;

    @Mixin
    StoreOption storeOption;

    /** The inputs as they were given. */
    List<String> names() {
        return List.copyOf(inputs);
    }

    TableStore store(Console console) {
        return storeOption.store(console);
    }

    /** Reads the inputs, and reports their notes and failures. */
    Reading read(Console console) {
        return report(reader(console), inputs, console);
    }

    /** As {@link #read}, with one table a year from the English Life Tables. */
    Reading readHistories(Console console) {
        return report(reader(console).asHistories(), inputs, console);
    }

    /**
     * Reads the tables to compare against. The options that say how to read a file are for the inputs, so they apply
     * here only if the files cannot be read without them.
     *
     * @param ownSex takes the place of {@code --sex}
     */
    List<Labelled> readReferences(Console console, List<String> others, @Nullable String ownSex) {
        InputReader plain = ownSex == null ? otherReader(console) : ofSex("--against-sex", ownSex, console);
        Reading reading;
        try {
            reading = report(plain, others, console);
        } catch (BadInputException e) {
            if (others.contains("-")
                    || Stream.of(use, columns, sheet, per, decimal).allMatch(Objects::isNull)) {
                throw e;
            }
            reading = report(withOverrides(plain), others, console);
        }
        return reading.all().stream().map(this::byChosenMeasure).toList();
    }

    private Labelled byChosenMeasure(Labelled reference) {
        if (use == null || !(reference instanceof Rates rates)) {
            return reference;
        }
        Measure chosen = choose("--use", use, MEASURES);
        return (chosen == Measure.DEATHS ? rates.hasCounts() : rates.has(chosen)) ? rates.withMeasure(chosen) : rates;
    }

    Reading readScales(Console console, List<String> others) {
        return report(otherReader(console).asScales(), others, console);
    }

    Reading readFactors(Console console, List<String> others) {
        return report(otherReader(console).asFactors(), others, console);
    }

    /** A reader with this run's store and standard input, and no other option. */
    InputReader plainReader(Console console) {
        return InputReader.standard()
                .withStore(store(console))
                .withStandardInput(console.surroundings().in());
    }

    private InputReader otherReader(Console console) {
        return sex == null ? plainReader(console) : ofSex("--sex", sex, console);
    }

    private InputReader ofSex(String option, String text, Console console) {
        if (Sexes.ofCell(text) == Sex.UNKNOWN) {
            throw new BadInputException(option + " '" + text + "' is not known. Choose one of male, female, total.");
        }
        return plainReader(console).withSex(Sexes.ofCell(text));
    }

    private InputReader reader(Console console) {
        InputReader reader = years == null ? otherReader(console) : withYears(otherReader(console), years);
        reader = basis == null ? reader : reader.withBasis(choose("--basis", basis, List.of(Basis.values())));
        return withOverrides(reader);
    }

    private InputReader withOverrides(InputReader plain) {
        InputReader reader = use == null ? plain : plain.withMeasure(choose("--use", use, MEASURES));
        reader = columns == null ? reader : reader.withColumns(List.of(columns.split(",", -1)));
        reader = sheet == null ? reader : reader.withSheet(sheet);
        reader = per == null ? reader : reader.withUnit(per);
        return decimal == null
                ? reader
                : reader.withDecimalMark(
                        choose("--decimal", decimal, List.of("point", "comma")).equals("point") ? '.' : ',');
    }

    private static InputReader withYears(InputReader reader, String text) {
        Matcher range = YEARS.matcher(text.strip());
        if (!range.matches()) {
            throw new BadInputException("--year '" + text
                    + "' is not a year or a range. Write 1991, 1950:2000 or 1950: for all from 1950.");
        }
        String first = range.group(range.group(1) != null ? 1 : 2);
        String last = range.group(range.group(1) != null ? 1 : 3);
        return reader.withYears(
                first == null ? 0 : Integer.parseInt(first), last == null ? LAST_YEAR : Integer.parseInt(last));
    }

    private static <T> T choose(String option, String text, List<T> choices) {
        return Converters.choose(option, text.toLowerCase(Locale.ROOT), choices);
    }

    private static Reading report(InputReader reader, List<String> names, Console console) {
        Reading reading = console.compute(() -> reader.read(names));
        reading.notes().forEach(console::note);
        reading.failures().forEach(console::fail);
        return reading;
    }
}
