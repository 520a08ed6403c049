package org.lifecurve.table;

import java.util.List;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;

/**
 * How far an input's rows can be followed, and what stops them.
 *
 * @param all the rows from the first that has a value
 * @param count how many of them can be used, one after another
 * @param ofSurvivors whether the input is lx, whose last row has no rate of its own
 */
record UsableRows(List<RowRates> all, int count, boolean ofSurvivors, List<String> notes) {
    // Raw national data is ragged at ages that almost nobody reaches; that should not cost the whole table.
    private static final int RAGGED_AGE = 95;
    private static final double FEW = 0.001;
    // In a small population the last lives die out while the table, kept up by years with no deaths, still has more.
    private static final double FEW_WHERE_THE_DATA_ENDS = 0.02;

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
        List<String> notes = first == 0
                ? List.of()
                : List.of("the table starts at age " + all.get(0).start() + ", as the younger rows have no rate.");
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
        return all.stream().skip(count).anyMatch(row -> row.isKnown() && row.q() > 0 && row.q() < 1)
                || (!dieOut() && all.stream().skip(count).anyMatch(RowRates::isKnown));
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
        double alive = known().stream().mapToDouble(row -> 1 - row.q()).reduce(1, (p, next) -> p * next);
        return endAge() >= RAGGED_AGE && alive < (resumeAfterGap() ? FEW : FEW_WHERE_THE_DATA_ENDS);
    }

    String describeFault() {
        RowRates row = all.get(count);
        String problem;
        if (hasDeathsAlone(row)) {
            problem = "age " + row.interval() + " has deaths but no exposure. Correct the exposure";
        } else if (row.m() == 0) {
            problem = "the open group " + row.interval() + " has no deaths, so its life expectancy would be infinite."
                    + " Pool several years with --pool";
        } else {
            List<AgeInterval> blank = all.stream()
                    .filter(UsableRows::isBlank)
                    .map(RowRates::interval)
                    .toList();
            problem = "there is no rate at " + Wording.ages(blank.isEmpty() ? List.of(row.interval()) : blank)
                    + ". Fill in what is missing";
        }
        return problem + waysToClose() + ".";
    }

    private String waysToClose() {
        for (int row = count - 1; row >= 0; row--) {
            if (all.get(row).m() > 0) {
                int age = all.get(row).start();
                return ", or close the table with --close " + age + " (an open group " + age + "+)"
                        + (row > 0 && !resumeAfterGap() ? " or --close kannisto" : "");
            }
        }
        return "";
    }

    private static boolean isBlank(RowRates row) {
        return Double.isNaN(row.m()) && !hasDeathsAlone(row);
    }

    private static boolean hasDeathsAlone(RowRates row) {
        return row.deaths() > 0 && !(row.exposure() > 0);
    }
}
