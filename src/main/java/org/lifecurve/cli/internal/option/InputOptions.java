package org.lifecurve.cli.internal.option;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.Attempt;
import org.lifecurve.Job;
import org.lifecurve.Mortality;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.Reading;
import org.lifecurve.io.internal.read.words.Sexes;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.DateOrder;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.MemberStatus;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.Remedy;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.Weighting;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs of a command, and the options that select among their tables or say how to read them. */
public final class InputOptions {
    private static final Pattern YEARS = Pattern.compile("(\\d{1,4})|(\\d{1,4})?\\s*[:-]\\s*(\\d{1,4})?");
    private static final int LAST_YEAR = 9999;

    enum Mark {
        POINT,
        COMMA
    }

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
            description = "male, female, total, or several: selects tables, or labels those that have no sex.")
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
    Basis basis;

    @Option(
            names = "--use",
            paramLabel = "MEASURE",
            description = "qx, mx, deaths, lx or dx. Default: the first of these that the file has.")
    @Nullable
    Measure use;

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

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, where a file leaves it unclear.")
    @Nullable
    Mark decimal;

    @Option(
            names = "--period",
            paramLabel = "DAYS",
            description = "For a member file: the days investigated, both included, such as 2016-01-01:2020-12-31.")
    @Nullable
    String period;

    @Option(
            names = "--weight",
            paramLabel = "BY",
            description = "lives or amounts: what deaths and exposures count. Default: lives.")
    @Nullable
    Weighting weight;

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "day-first or month-first, where a member file leaves it unclear.")
    @Nullable
    DateOrder dates;

    @Option(
            names = "--status",
            paramLabel = "WORD=MEANING",
            split = ",",
            description = "What a member file's word means: died, left or alive, as in Ceased=died.")
    Map<String, MemberStatus> statuses = new LinkedHashMap<>();

    @Option(names = "--by-year", description = "Give a member file a table for each calendar year.")
    boolean byYear;

    @Option(
            names = "--pool",
            paramLabel = "N|all",
            description = "Add up the deaths and exposures of every N consecutive years, or of all the years.")
    @Nullable
    String pool;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "Take only this population, of a file that has several.")
    @Nullable
    String population;

    @Mixin
    StoreOption storeOption;

    private boolean deathsAlone;

    /** A likelihood can fit ages at death with no exposure. */
    public void allowDeathsAlone(boolean allowed) {
        deathsAlone = allowed;
    }

    /** The inputs, just as they are read. Nothing is computed from them, and a slip must be seen to be corrected. */
    public Reading inspect(boolean histories, Console console) {
        return Mortality.inspect(
                reader(otherReader(console), histories).accepting(Set.of(Refusal.IMPOSSIBLE_AGE)),
                inputs,
                console.job());
    }

    /** The inputs. One that fails is reported and left out. */
    public Mortality read(boolean histories, Console console) {
        return narrowed(whole(histories, false, console));
    }

    /** The same as histories, with the other sex at hand for a joint projection. */
    public Mortality readForProjection(Console console) {
        return narrowed(whole(true, true, console));
    }

    Mortality whole(boolean histories, boolean withPartners, Console console) {
        List<Sex> sexes = sexes("--sex", sex);
        // A projection reads again for each scenario.
        if (withPartners && inputs.contains("-")) {
            console.keepStandardInput();
        }
        if (sexes.size() > 1 || (withPartners && sexes.size() == 1)) {

            Supplier<Mortality> everyone = () -> Mortality.read(
                    reader(plainReader(console), histories),
                    inputs,
                    console.job().quiet());
            // Only the reader can give the one chosen sex to a table that has none.
            Optional<Mortality> chosen = sexes.size() > 1
                    ? Optional.of(ofSexes(everyone.get()))
                    : Attempt.find(everyone)
                            .filter(all -> all.all().stream()
                                    .noneMatch(table -> table.label().sex() == Sex.UNKNOWN))
                            .flatMap(all -> Attempt.find(() -> all.sex(sexes.get(0))));
            if (chosen.isPresent()) {
                chosen.get().remarks().forEach(console.job()::note);
                return chosen.get().withJob(console.job());
            }
        }
        return Mortality.read(reader(otherReader(console), histories), inputs, console.job());
    }

    public List<String> names() {
        return inputs;
    }

    public boolean narrows() {
        return population != null || pool != null || sexes("--sex", sex).size() > 1;
    }

    /** The chosen population, with its years pooled. */
    public Mortality narrowed(Mortality whole) {
        Mortality chosen = population == null ? ofSexes(whole) : ofSexes(whole).population(population);
        if (pool != null && !pool.matches("all|[1-9]\\d{0,3}")) {
            throw new BadInputException("--pool " + pool + " is not understood. Give a number of years, or all.");
        }
        return pool == null ? chosen : pool.equals("all") ? chosen.pooled() : chosen.pooled(Integer.parseInt(pool));
    }

    private Mortality ofSexes(Mortality all) {
        List<Sex> sexes = sexes("--sex", sex);
        return sexes.size() > 1 ? all.sex(sexes.toArray(Sex[]::new)) : all;
    }

    /** Every year of the inputs, whichever was chosen; nothing if they cannot be read so. */
    public Mortality everyYear(Console console) {
        Job quiet = console.job().quiet();
        return Attempt.find(() -> Mortality.read(asTheInputs(otherReader(console)), inputs, quiet))
                .orElseGet(() -> Mortality.of(List.of()));
    }

    /**
     * Reads other tables than the inputs. The options that say how to read a file are for the inputs, so they apply here
     * only if the files cannot be read without them.
     *
     * @param ownSex takes the place of {@code --sex}
     */
    public Mortality others(List<String> names, @Nullable String ownSex, Console console) {
        return others(names, ownSex == null ? otherReader(console) : ofSex("--against-sex", ownSex, console), console);
    }

    /** The same as histories, of the sex that this option names or else of every sex. */
    Mortality ofAnySex(List<String> names, String option, @Nullable String ownSex, Console console) {
        InputReader reader = (ownSex == null ? plainReader(console) : ofSex(option, ownSex, console)).asHistories();
        // A second life from the member's own inputs is of the same population and years, so it has no hindsight.
        return names.equals(inputs)
                ? narrowed(Mortality.read(selecting(reader), names, console.job()))
                : others(names, reader, console);
    }

    private Mortality others(List<String> names, InputReader plain, Console console) {
        Mortality others;
        try {
            // An input that is named again is read in the same way, as over the same period and by the same weights.
            boolean again = inputs.containsAll(names) && inputs.size() == names.size();
            others = Mortality.read(again ? asTheInputs(plain) : plain, names, console.job());
        } catch (BadInputException e) {
            if (names.contains("-")
                    || Stream.of(use, columns, sheet, per, decimal).allMatch(Objects::isNull)) {
                throw e;
            }
            others = overridden(plain, names, console);
        }
        Measure measure = use;
        return measure == null
                ? others
                : others.with(others.all().stream()
                        .map(input -> input.preferring(measure))
                        .toList());
    }

    Reading readScales(Console console, List<String> others) {
        return Mortality.inspect(otherReader(console).asScales(), others, console.job());
    }

    Reading readFactors(Console console, List<String> others) {
        return Mortality.inspect(otherReader(console).asFactors(), others, console.job());
    }

    /** A reader with this run's store and standard input, and no other option. */
    private InputReader plainReader(Console console) {
        return InputReader.standard()
                .withStore(storeOption.store(console))
                .accepting(console.accepted())
                .withStandardInput(console.standardInput());
    }

    private InputReader otherReader(Console console) {
        return sex == null ? plainReader(console) : ofSex("--sex", sex, console);
    }

    private InputReader ofSex(String option, String text, Console console) {
        List<Sex> sexes = sexes(option, text);
        return sexes.size() == 1 ? plainReader(console).withSex(sexes.get(0)) : plainReader(console);
    }

    private static List<Sex> sexes(String option, @Nullable String text) {
        Stream<String> words = text == null ? Stream.empty() : Stream.of(text.split(",", -1));
        List<Sex> sexes =
                words.map(word -> Sexes.ofCell(word.strip())).distinct().toList();
        if (sexes.contains(Sex.UNKNOWN)) {
            throw new BadInputException(option + " '" + text + "' is not known. Choose one of male, female, total.");
        }
        return sexes;
    }

    private InputReader reader(InputReader plain, boolean histories) {
        InputReader reader = selecting(histories ? plain.asHistories() : plain);
        return deathsAlone ? reader.allowingDeathsAlone() : reader;
    }

    private InputReader selecting(InputReader plain) {
        InputReader reader = years == null ? plain : withYears(plain, years);
        reader = basis == null ? reader : reader.withBasis(basis);
        return asTheInputs(reader);
    }

    private InputReader asTheInputs(InputReader plain) {
        InputReader reader = period == null ? plain : withPeriod(plain, period);
        reader = weight == null ? reader : reader.withWeighting(weight);
        reader = dates == null ? reader : reader.withDateOrder(dates);
        for (Map.Entry<String, MemberStatus> status : statuses.entrySet()) {
            reader = reader.withStatus(status.getKey(), status.getValue());
        }
        return withOverrides(byYear ? reader.byYear() : reader, List.of());
    }

    /** An option that was meant for the inputs alone need not suit these files. */
    private Mortality overridden(InputReader plain, List<String> names, Console console) {
        try {
            return Mortality.read(withOverrides(plain, List.of()), names, console.job());
        } catch (BadInputException e) {
            if (!e.note().kind().equals("unused-choice")) {
                throw e;
            }
            List<String> unused =
                    e.note().remedies().stream().map(Remedy::setting).toList();
            return Mortality.read(withOverrides(plain, unused), names, console.job());
        }
    }

    private InputReader withOverrides(InputReader plain, List<String> leftOut) {
        InputReader reader = Optional.ofNullable(use).map(plain::withMeasure).orElse(plain);
        reader = columns == null ? reader : reader.withColumns(List.of(columns.split(",", -1)));
        reader = sheet == null || leftOut.contains("sheet") ? reader : reader.withSheet(sheet);
        reader = per == null || leftOut.contains("per") ? reader : reader.withUnit(per);
        return decimal == null ? reader : reader.withDecimalMark(decimal == Mark.POINT ? '.' : ',');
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

    private static InputReader withPeriod(InputReader reader, String text) {
        String[] ends = text.strip().split("\\s*:\\s*", 2);
        try {
            return reader.withPeriod(day(ends[0], "-01-01"), day(ends[ends.length - 1], "-12-31"));
        } catch (DateTimeParseException e) {
            throw new BadInputException(
                    "the period '" + text
                            + "' is not two days of the calendar. Write 2016-01-01:2020-12-31, or 2016:2020 for whole years.",
                    e);
        }
    }

    private static LocalDate day(String text, String restOfYear) {
        return LocalDate.parse(text.length() == 4 ? text + restOfYear : text);
    }
}
