package org.lifecurve.io.internal.read.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.archive.ArchiveFile.Cell;
import org.lifecurve.io.internal.read.archive.ArchiveFile.Table;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Notes;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Words;
import org.lifecurve.rates.BadInputException;

/** Tells what an archive entry's values are, and refuses by name those that are not yearly mortality. */
final class Content {
    private static final Pattern FALL_IS_NEGATIVE = Pattern.compile(
            "(?i)negative[^.]{0,60}(?:decreas|declin|reduc|improv|fall)|(?:decreas|declin|reduc|improv|fall)[^.]{0,60}negative");
    private static final Pattern EXPONENTIAL = Pattern.compile("(?i)(?<![a-z])(?:e ?\\^|exp ?[(\\[{])|\\blamb?da\\b|λ");
    // Some years and ages do worsen, but no published scale has mortality rise nearly everywhere.
    private static final double NEARLY_ALL = 0.9;

    private static final String WAY_OUT = " Choose a table of yearly mortality.";
    private static final Pattern MORTALITY = Pattern.compile("mortality|cso|life table|group life|^$");
    private static final Pattern OTHER_DECREMENT = Words.anyOf(
            "incidence|recover(?:y|ies)|lapses?|withdrawals?|remarriage|turnover"
                    + "|claim costs?|(?:termination|retirement|disability|disablement) rates?|rates? of (?:retirement|disab\\w+)"
                    + "|accidental death|(?:adjustment|reduction|conversion) factors?|life expectanc(?:y|ies)|expectations? of life");
    private static final Pattern DEATH = Words.anyOf("mortality|life tables?|death rates?");
    private static final Pattern NOT_YEARLY =
            Words.anyOf("(monthly|quarter(?:ly)?|weekly|daily)(?: \\w+){0,3} (?:rates?|probabilit\\w+)");
    private static final Pattern SHORT_AXIS = Words.anyOf("months?|weeks?|days?|quarters?");
    private static final Pattern IMPROVEMENT = Words.anyOf("projection scale|improvement");
    private static final Pattern SURVIVAL = Words.anyOf("life table|survival|survivors|lx");

    private Content() {}

    /** What the entry's content type says: {@link Field#IMPROVEMENT}, {@link Field#FACTOR}, or QX for any mortality. */
    static Field of(ArchiveFile file) {
        String content = Words.plain(file.content());
        if (IMPROVEMENT.matcher(content).find()) {
            return Field.IMPROVEMENT;
        }
        if (content.contains("selection factor")) {
            return Field.FACTOR;
        }
        if (!MORTALITY.matcher(content).find()) {
            throw new BadInputException("it holds " + Row.quote(file.content()) + " rates, not mortality: "
                    + Row.quote(file.name()) + "." + WAY_OUT);
        }
        return Field.QX;
    }

    /** Refuses an entry with a block of rates for less than a year, since its other blocks only carry on from that. */
    static void checkYearly(Table table) {
        String description = Row.quote(table.description());
        Matcher period = NOT_YEARLY.matcher(table.description());
        boolean shortAxis =
                Lists.any(table.axes(), axis -> SHORT_AXIS.matcher(axis.name()).find());
        if (period.find() || shortAxis) {
            String unit = period.reset().find()
                    ? Words.plain(period.group(1)).replaceFirst("quarter$", "quarterly")
                    : "monthly or shorter";
            String ages = Words.plain(table.description()).contains("central age") ? " at central ages" : "";
            throw new BadInputException(
                    "it holds " + unit + " rates" + ages + ", not yearly ones: " + description + "." + WAY_OUT);
        }
    }

    /** Refuses a block of a mortality entry that holds something else. */
    static void check(ArchiveFile file, Table table, Field field) {
        String description = Row.quote(table.description());
        Matcher other = OTHER_DECREMENT.matcher(table.description());
        boolean onlyMortality =
                file.tables().size() == 1 && DEATH.matcher(file.name()).find();
        if (field == Field.QX && !onlyMortality && other.find()) {
            throw new BadInputException("it holds " + Words.plain(other.group()) + " figures, not mortality: "
                    + description + "." + WAY_OUT);
        }
        if (!table.scaling().isEmpty() && ArchiveFile.bound(table.scaling()) != 0) {
            throw new BadInputException("its scaling factor is " + Row.quote(table.scaling())
                            + ", but only 0 is understood." + " Save the rates as CSV.")
                    .withRemedy("Then give their unit, if they need one", "per");
        }
    }

    /** Whether values by age are survivors: they fall from a radix, which the entry must vouch for if it is 1. */
    static boolean areSurvivors(ArchiveFile file, List<Double> values) {
        if (values.size() < 2) {
            return false;
        }
        int falls = 0;
        int rises = 0;
        for (int i = 1; i < values.size(); i++) {
            falls += values.get(i) < values.get(i - 1) ? 1 : 0;
            rises += values.get(i) > values.get(i - 1) ? 1 : 0;
        }
        boolean vouched = SURVIVAL.matcher(file.content() + " " + file.keywords() + " " + file.description())
                .find();
        double radix = values.get(0);
        return falls > 10 * rises && (radix >= 100 || (vouched && (radix > 1 || (radix == 1 && rises == 0))));
    }

    /** Why values by age cannot be what the content type says, or nothing. */
    static String doubt(ArchiveFile file, Field field, List<Cell> cells) {
        double most = field == Field.QX ? 0.5 : 0.25;
        List<Cell> young = Lists.filter(cells, cell -> cell.outer() < 70 && cell.isGiven());
        long large = Lists.count(young, cell -> Math.abs(cell.value()) > most && Math.abs(cell.value()) < 2);
        if (field == Field.LX || field == Field.FACTOR || large < 5 || large * 2 < young.size()) {
            return "";
        }
        return "most of its values are near 1, so they are factors or chances of survival, not yearly "
                + (field == Field.QX ? "mortality: " : "improvements: ") + Row.quote(file.name())
                + ". Choose another table.";
    }

    /**
     * 1 if a fall in mortality is printed as positive, and -1 if as negative.
     *
     * @throws BadInputException if the values are negative and nothing says why
     */
    static double signOfFall(ArchiveFile file, Notes notes) {
        String words = file.name() + ". " + file.description() + ". " + file.comments();
        if (EXPONENTIAL.matcher(words).find()) {
            notes.warn(
                    "scale-has-own-formula",
                    "its comments apply it by a formula of their own, but here each value i multiplies q by 1 - i a year, so the results will differ from its publisher's. To follow them, give each year's improvement in a file of age, year and improvement.");
        }
        List<Cell> moves = new ArrayList<>();
        file.tables().forEach(table -> moves.addAll(Lists.filter(table.cells(), cell -> Math.abs(cell.value()) > 0)));
        double negative = (double) Lists.count(moves, cell -> cell.value() < 0) / Math.max(1, moves.size());
        if (negative > 0.5 && FALL_IS_NEGATIVE.matcher(words).find()) {
            notes.inform(
                    "scale-signs-changed",
                    "it says that a fall in mortality is negative, so its signs are changed: here a fall is positive.");
            return -1;
        }
        if (negative > NEARLY_ALL) {
            throw new BadInputException(
                    "nearly all of the scale is negative, and it does not say whether that is a rise or a fall in mortality. Save it with the columns age and improvement, and a fall as positive.");
        }
        return 1;
    }
}
