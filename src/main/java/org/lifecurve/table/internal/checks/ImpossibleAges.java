package org.lifecurve.table.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.internal.Amounts;
import org.lifecurve.rates.internal.Numerals;

/** Finds the ages whose rates their neighbours make impossible, as a slipped decimal point or a misplaced count does. */
public final class ImpossibleAges {
    // Heaping at round ages and the steepest hump of a war stay below this; a slipped decimal point does not.
    private static final double TIMES = 5;
    // Without counts, one death beside none can look like any ratio, so ragged rates need a far larger one.
    private static final double TIMES_IF_RAGGED = 40;
    private static final double STANDARD_ERRORS = 6;
    private static final int SPARSE_FROM = 95;
    private static final int REACH = 3;
    // Infants die at up to some thirty times the highest rate of later childhood.
    private static final double TIMES_IN_INFANCY = 100;
    private static final double HIGH_IN_INFANCY = 0.05;
    private static final int YOUTH = 20;
    // A slip that changes fewer deaths than this for each life moves no ex by a tenth of a year.
    private static final double HARMLESS = 0.001;

    private ImpossibleAges() {}

    /** A warning that names them, if there are any. */
    public static Optional<Note> find(Rates rates) {
        double[] m = CrudeRates.of(rates);
        List<AgeInterval> rows = rates.intervals();
        int first = rates.firstAge() == 0 ? 1 : 0;
        int end = first;
        while (end < m.length && !rows.get(end).isOpen() && rows.get(end).start() < SPARSE_FROM) {
            end++;
        }
        // A table may end on a q of 1 at any age.
        if (end == m.length
                && end > first
                && !rates.hasCounts()
                && m[end - 1] * rows.get(end - 1).width() >= 2) {
            end--;
        }
        List<String> found = new ArrayList<>();
        boolean matters = false;
        double young = 0;
        for (int row = first; row < end && rows.get(row).start() <= YOUTH; row++) {
            young = m[row] > young ? m[row] : young;
        }
        boolean highInInfancy = first == 1 && young > 0 && m[0] > Math.max(HIGH_IN_INFANCY, TIMES_IN_INFANCY * young);
        if (highInInfancy && isBeyondChance(rates, m, 0, young, 0, Math.min(end, REACH))) {
            matters = true;
            found.add("age " + rows.get(0) + " has a yearly rate of " + Numerals.significant(m[0], 2)
                    + " where no other child's is above " + Numerals.significant(young, 2));
        }
        for (int row = first; end - first >= REACH && row < end; row++) {
            double before = m[row > 0 ? row - 1 : row + 2];
            double after = m[row + 1 < end ? row + 1 : row - 2];
            // Infancy is no neighbour for a rate that is above it.
            before = first == 1 && row == 1 && m[1] > m[0] ? Math.min(before, 2 * after) : before;
            double near = m[row] > Math.min(before, after) ? Math.max(before, after) : Math.min(before, after);
            boolean apart = m[row] > TIMES * near || (TIMES * m[row] < Math.min(before, after) && row > first);
            if (apart
                    && isBeyondChance(
                            rates, m, row, near, Math.max(first, row - REACH), Math.min(end, row + REACH + 1))) {
                matters |= Math.abs(m[row] - near) * rows.get(row).width() > HARMLESS;
                found.add("age " + rows.get(row) + " has a yearly rate of " + Numerals.significant(m[row], 2)
                        + " where its neighbours have about " + Numerals.significant(near, 2));
            }
        }
        String text = String.join("; ", found.subList(0, Math.min(REACH, found.size())))
                + (found.size() > REACH ? ", and more are as far out" : "") + ". Correct the data.";
        String kind = matters ? Refusal.IMPOSSIBLE_AGE.toString() : "unlikely-age";
        return found.isEmpty() ? Optional.empty() : Optional.of(Note.warning(kind, text));
    }

    private static boolean isBeyondChance(Rates rates, double[] m, int row, double near, int from, int to) {
        double exposure = Amounts.equivalentExposure(rates)[row];
        if (exposure > 0) {
            // The root of a Poisson count has a variance of 1/4, and both sides are counts.
            return Math.abs(Math.sqrt(m[row] * exposure) - Math.sqrt(near * exposure))
                    > STANDARD_ERRORS * Math.sqrt(0.5);
        }
        double[] others = IntStream.range(from, to)
                .filter(other -> other != row)
                .mapToDouble(other -> m[other])
                .toArray();
        boolean smooth = others[0] > 0
                && IntStream.range(1, others.length)
                        .allMatch(i -> others[i] > others[i - 1] && others[i] < 2 * others[i - 1]);
        return (smooth && others.length > REACH) || (near > 0 && m[row] > TIMES_IF_RAGGED * near);
    }
}
