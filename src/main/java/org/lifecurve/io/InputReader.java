package org.lifecurve.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.Source;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.draft.Assembly;
import org.lifecurve.io.internal.read.draft.Choices;
import org.lifecurve.io.internal.read.draft.Drafts;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.DateOrder;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.MemberStatus;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.Weighting;

/**
 * Reads mortality data from text, workbooks, JSON and XTbML, recognising each file by its content. A file or table
 * that cannot be understood is refused, never guessed at, and the others are still read. Immutable.
 *
 * <pre>{@code
 * List<Rates> tables = InputReader.standard().withSex(Sex.FEMALE).read(Path.of("Mx_1x1.txt")).tables();
 * }</pre>
 */
public final class InputReader {
    private static final int FIRST_YEAR = 1700;
    private static final int LAST_YEAR = 2200;
    private final TableStore store;
    private final InputStream standardInput;
    private final Choices choices;

    private InputReader(TableStore store, InputStream standardInput, Choices choices) {
        this.store = store;
        this.standardInput = standardInput;
        this.choices = choices;
    }

    /** A reader of every table in its inputs, with the standard store. */
    public static InputReader standard() {
        return new InputReader(TableStore.standard(), System.in, new Choices());
    }

    /** A copy that looks up names in another store. */
    public InputReader withStore(TableStore other) {
        return new InputReader(other, standardInput, choices);
    }

    /** A copy that reads the input {@code -} from this stream. */
    public InputReader withStandardInput(InputStream stream) {
        return new InputReader(store, stream, choices);
    }

    /** A copy that selects one sex among an input's tables, or labels them if none has a sex. */
    public InputReader withSex(Sex sex) {
        return with(copy -> copy.sex = sex);
    }

    /** A copy that selects these years, ends included, or labels an input that has none with their middle. */
    public InputReader withYears(int first, int last) {
        if (first > last) {
            throw new BadInputException(
                    "the years " + first + ":" + last + " run backward. Give the earlier first, as in 1950:2000.");
        }
        return with(copy -> copy.years = new Choices.Years(first, last));
    }

    /** A copy that selects only period tables, or only cohort tables. */
    public InputReader withBasis(Basis basis) {
        return with(copy -> copy.basis = basis);
    }

    /** A copy that defines tables by this measure, and takes values that name no measure to be of it. */
    public InputReader withMeasure(Measure measure) {
        if (measure == Measure.EXPOSURE || measure == Measure.AX) {
            throw new BadInputException(measure + " cannot define a table. Choose one of qx, mx, deaths, lx, dx.");
        }
        return with(copy -> copy.measure = measure);
    }

    /**
     * A copy that takes these names for the columns: all of them in order, with {@code -} for one to skip, or some of
     * them as {@code NAME=HEADING}. A name is anything that a heading could be, such as {@code male qx}.
     */
    public InputReader withColumns(List<String> names) {
        return with(copy -> copy.columns = List.copyOf(names));
    }

    /** A copy that reads only the sheet of this name, in any letter case, from a workbook. */
    public InputReader withSheet(String sheet) {
        return with(copy -> copy.sheet = sheet);
    }

    /** A copy that takes rates to be per this many lives, such as 1000, whatever the file says. */
    public InputReader withUnit(double per) {
        if (!(per >= 1 && Double.isFinite(per))) {
            throw new BadInputException(
                    "rates cannot be per " + per + " lives. Give a number from 1 up, such as 1000.");
        }
        return with(copy -> copy.unit = per);
    }

    /** A copy that takes the decimal mark in text, a workbook's included, to be this one, a point or a comma. */
    public InputReader withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new BadInputException("'" + mark + "' is not a decimal mark. Give a point or a comma.");
        }
        return with(copy -> copy.numbers = mark == '.' ? NumberStyle.POINT : NumberStyle.COMMA);
    }

    /**
     * A copy for making histories, which need one table a year: {@code elt} and {@code forfar-smith} leave out ELT 1,
     * which shares 1841 with ELT 2, and {@code forfar-smith} has only the young-hump fit of ELT 12 females.
     */
    public InputReader asHistories() {
        return with(copy -> copy.histories = true);
    }

    /**
     * A copy that counts a member file's deaths and exposure from the first day to the last, both included. Without it, the
     * period runs over all the dates in the file, with a warning.
     */
    public InputReader withPeriod(LocalDate first, LocalDate last) {
        if (first.isAfter(last) || first.getYear() < FIRST_YEAR || last.getYear() > LAST_YEAR) {
            throw new BadInputException("the period " + first + ":" + last
                    + (first.isAfter(last)
                            ? " runs backward. Give the earlier day first."
                            : " is out of range. Give days in the years " + FIRST_YEAR + " to " + LAST_YEAR + "."));
        }
        return with(copy -> copy.period = new Choices.Period(first, last));
    }

    /**
     * A copy that counts each member as one life, as is usual, or as their amount. Of grouped deaths and exposures it chooses
     * the columns, or says what those that are there count.
     */
    public InputReader withWeighting(Weighting weighting) {
        return with(copy -> copy.weighting = weighting);
    }

    /** A copy that reads a member file's dates in this order, whatever its columns show. */
    public InputReader withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = order);
    }

    /** A copy that takes a member file's status word, in any letter case, to mean this. A blank is {@code blank}. */
    public InputReader withStatus(String word, MemberStatus meaning) {
        Map<String, MemberStatus> more = new LinkedHashMap<>(choices.statuses);
        more.put(word, meaning);
        return with(copy -> copy.statuses = more);
    }

    /** A copy that gives a member file a table for each calendar year, as {@link #withYears} does for the chosen ones. */
    public InputReader byYear() {
        return with(copy -> copy.byYear = true);
    }

    /** A copy that goes on past these kinds of refusal, with a warning. */
    public InputReader accepting(Set<Refusal> kinds) {
        Set<Refusal> all = new HashSet<>(choices.accepted);
        all.addAll(kinds);
        return with(copy -> copy.accepted = all);
    }

    /** A copy that takes deaths with no exposure to be all those of one generation, as from a cemetery. */
    public InputReader allowingDeathsAlone() {
        return with(copy -> copy.deathsAlone = true);
    }

    /** A copy that takes values that name no measure to be yearly improvements. */
    public InputReader asScales() {
        return with(copy -> copy.expected = Field.IMPROVEMENT);
    }

    /** A copy that takes values that name no measure to be selection factors. */
    public InputReader asFactors() {
        return with(copy -> copy.expected = Field.FACTOR);
    }

    /**
     * Reads files, and folders with all that they hold. A deaths file and an exposures file are paired.
     *
     * @throws BadInputException if nothing at all can be read, with every reason
     */
    public Reading read(Path... files) {
        return readAll(Lists.of(files.length, input -> Sources.ofPath(input, files[input])));
    }

    /**
     * Reads inputs as the command line takes them: files, folders, {@code -}, and the names of {@link TableStore}.
     *
     * @throws BadInputException if nothing at all can be read, with every reason
     */
    public Reading read(List<String> inputs) {
        return readAll(
                Lists.of(inputs.size(), i -> Sources.of(i, inputs.get(i), store, standardInput, choices.histories)));
    }

    /**
     * Reads values of ax to borrow, from a file with one table of {@code age} and {@code ax}, or by one of the names
     * in {@link TableStore#axNames()}.
     *
     * @throws BadInputException unless the input has exactly one such table
     */
    public Map<AgeInterval, Double> readAx(String input) {
        List<Source> sources =
                Bundled.findAx(input).map(List::of).orElseGet(() -> Sources.of(0, input, store, standardInput, false));
        if (sources.size() != 1) {
            throw new BadInputException(input + " holds several tables. Give one file with the columns age and ax.");
        }
        return Assembly.ax(sources.get(0).read(with(copy -> copy.expected = Field.AX).choices));
    }

    /** The first rows of an input's first sheet as cells, whether or not it can be understood; empty for XTbML. */
    public List<List<String>> firstRows(String input) {
        List<Source> sources = Sources.of(0, input, store, standardInput, false);
        return sources.get(0).read(choices).firstRows;
    }

    private Reading readAll(List<List<Source>> inputs) {
        List<Source> sources = inputs.stream().flatMap(List::stream).toList();
        Stream<Source> each = sources.size() > 1 ? sources.parallelStream() : sources.stream();
        List<Drafts> files = each.map(source -> source.read(choices)).toList();
        return new Reading(Assembly.of(files, choices));
    }

    private InputReader with(Consumer<Choices> change) {
        Choices copy = choices.copy();
        change.accept(copy);
        return new InputReader(store, standardInput, copy);
    }

    /** Readers are equal if they read any file or name alike. Standard input is not compared. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InputReader that && settings().equals(that.settings());
    }

    @Override
    public int hashCode() {
        return settings().hashCode();
    }

    private List<?> settings() {
        return List.of(store.folders(), choices.all());
    }
}
