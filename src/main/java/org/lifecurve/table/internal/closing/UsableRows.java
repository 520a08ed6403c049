package org.lifecurve.table.internal.closing;

import java.util.List;
import java.util.stream.Stream;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.table.internal.rows.RowRates;
import org.lifecurve.table.internal.rows.Wording;

/**
 * How far an input's rows can be followed, and what stops them.
 *
 * @param all the rows from the first that has a value
 * @param count how many of them can be used, one after another
 * @param ofSurvivors whether the input is lx, whose last row has no rate of its own
 */
record UsableRows(List<RowRates> all, int count, boolean ofSurvivors, List<Note> notes) {
    // Raw national data is ragged at ages that almost nobody reaches; that should not cost the whole table.
    private static final int RAGGED_AGE = 95;
    private static final double FEW = 0.001;
    // From here a whole country has so few lives that a year of age may have none.
    private static final int LAST_LIVES_AGE = 105;
    // In a small population the last lives die out while the table, kept up by years with no deaths, still has more.
    private static final double FEW_WHERE_THE_DATA_ENDS = 0.02;

    // Where the exposures show that hardly anyone was left, it does not matter how many the table has.
    private static final double LAST_YEARS_LIVED = 20;

    static UsableRows of(List<RowRates> rows, Measure measure) {
        int first = 0;
        while (first < rows.size() && isBlank(rows.get(first))) {
            first++;
        }
        if (first == rows.size()) {
            throw new BadInputException("no row has a usable rate. Give "
                    + (measure == Measure.LX
                            ? "survivors at two ages or more."
                            : "a value of " + measure + " in each."));
        }
        List<RowRates> all = rows.subList(first, rows.size());
        int count = 0;
        while (count < all.size()
                && all.get(count).isKnown()
                && (count == 0 || all.get(count - 1).q() < 1)) {
            count++;
        }
        String late = "the table starts at age " + all.get(0).start() + ", as the younger rows have no rate.";
        List<Note> notes = first == 0 ? List.of() : List.of(Note.information("starts-later", late));
        return new UsableRows(all, count, measure == Measure.LX, notes);
    }

    List<RowRates> known() {
        return all.subList(0, count);
    }

    int closedCount() {
        return endInOpenGroup() ? count - 1 : count;
    }

    /** The exact age up to which survival is known from closed rows. */
    int endAge() {
        int closed = closedCount();
        return closed == 0 ? all.get(0).start() : all.get(closed - 1).interval().end();
    }

    boolean endInOpenGroup() {
        return count > 0 && all.get(count - 1).interval().isOpen();
    }

    boolean dieOut() {
        return count > 0 && all.get(count - 1).q() == 1 && !endInOpenGroup();
    }

    boolean resumeAfterGap() {
        return rest().anyMatch(row -> row.isKnown() && row.q() > 0 && row.q() < 1)
                || (!dieOut() && rest().anyMatch(RowRates::isKnown));
    }

    /** Whether a row that should have a usable rate does not. */
    boolean haveFault() {
        if (count == all.size()) {
            return false;
        }
        RowRates next = all.get(count);
        boolean needsNoRate = ofSurvivors || (next.interval().isOpen() && Double.isNaN(next.exposure()));
        return count < all.size() - 1 || !isBlank(next) || !needsNoRate;
    }

    boolean fewReachTheFault() {
        double lived = rest().mapToDouble(RowRates::exposure).sum();
        double few = resumeAfterGap() && endAge() < LAST_LIVES_AGE ? FEW : FEW_WHERE_THE_DATA_ENDS;
        return endAge() >= RAGGED_AGE && (lived < LAST_YEARS_LIVED || alive(count) < few);
    }

    /** Whether so few outlive this many rows that an extension may replace the rest. */
    boolean fewOutlive(int rows) {
        return alive(rows) < FEW_WHERE_THE_DATA_ENDS;
    }

    /** The deaths in the oldest rows, if they are all that is known of every one of them; otherwise 0. */
    double deathsPastTheExposures() {
        boolean deathsAlone = rest().allMatch(row -> Double.isNaN(row.exposure()) && Double.isNaN(row.m()));
        double deaths =
                rest().mapToDouble(RowRates::deaths).filter(some -> some > 0).sum();
        return deathsAlone ? deaths : 0;
    }

    private Stream<RowRates> rest() {
        return all.stream().skip(count);
    }

    private double alive(int rows) {
        return all.stream().limit(rows).mapToDouble(row -> 1 - row.q()).reduce(1, (p, next) -> p * next);
    }

    Note fault() {
        RowRates row = all.get(count);
        if (hasDeathsAlone(row)) {
            return withWaysToClose(Note.failure(
                    "deaths-without-exposure",
                    "age " + row.interval() + " has deaths but no exposure. Correct the exposure."));
        }
        if (row.m() == 0) {
            return withWaysToClose(Note.failure(
                            "empty-open-group",
                            "the open group " + row.interval()
                                    + " has no deaths, so its life expectancy would be infinite.")
                    .withRemedy("Pool several years", "pool"));
        }
        List<AgeInterval> blank =
                all.stream().filter(UsableRows::isBlank).map(RowRates::interval).toList();
        return withWaysToClose(Note.failure(
                "missing-rates",
                "there is no rate at " + Wording.ages(blank.isEmpty() ? List.of(row.interval()) : blank)
                        + ". Fill in what is missing."));
    }

    private Note withWaysToClose(Note fault) {
        for (int row = count - 1; row >= 0; row--) {
            if (all.get(row).m() > 0) {
                int age = all.get(row).start();
                Note pooled = all.stream().anyMatch(later -> later.deaths() > 0 && Double.isNaN(later.exposure()))
                        ? fault
                        : fault.withRemedy(
                                "Or close the table with an open group " + age + "+", "close", Integer.toString(age));
                return row > 0 && !resumeAfterGap() ? pooled.withRemedy("Or extend it", "close", "kannisto") : pooled;
            }
        }
        return fault;
    }

    private static boolean isBlank(RowRates row) {
        return Double.isNaN(row.m()) && !hasDeathsAlone(row);
    }

    private static boolean hasDeathsAlone(RowRates row) {
        return row.deaths() > 0 && !(row.exposure() > 0);
    }
}
