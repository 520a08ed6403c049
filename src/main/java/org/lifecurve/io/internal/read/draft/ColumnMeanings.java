package org.lifecurve.io.internal.read.draft;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.Numbers;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Units;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;

/**
 * Settles what one table's columns mean by what the others say.
 *
 * @param ages the rows
 * @param columns the values, which are changed in place
 * @param notes where to say what was done
 */
record ColumnMeanings(List<AgeInterval> ages, Map<Field, double[]> columns, Notes notes) {
    // A misread unit is out by a power of ten, and rounding by a few per cent at most.
    private static final double SAME_POWER = 0.02;
    // Those who die in a group this wide live over a year in it on average, but for the very old.
    private static final int WIDE_GROUP = 4;
    private static final int BRIEF_LIVES_AGE = 95;
    private static final double SAME_YEARS = 0.01;

    /** Settles them, given whether the unit of q is still open, and the last row's printed ex or NaN. */
    void settle(boolean unitIsOpen, double lastExpectation) {
        if (unitIsOpen) {
            findUnit();
        }
        findDeathsOfTheTable();
        centraliseExposure();
        closeByExpectation(lastExpectation);
    }

    /** Survivors show whether q is per thousand. */
    private void findUnit() {
        double[] q = columns.get(Field.QX);
        double[] alive = columns.get(Field.LX);
        if (q == null || alive == null) {
            return;
        }
        double printed = 0;
        double dead = 0;
        for (int row = 0; row + 1 < q.length; row++) {
            if (!Double.isNaN(q[row] + alive[row] + alive[row + 1])) {
                printed += q[row] * alive[row];
                dead += alive[row] - alive[row + 1];
            }
        }
        double power = Math.log10(printed / dead);
        if (power > 1.5 && Math.abs(power - Math.rint(power)) < SAME_POWER) {
            double unit = Math.pow(10, Math.rint(power));
            double[] m = columns.get(Field.MX);
            boolean alsoM = m != null
                    && m[0] > q[0] / Math.sqrt(unit) / Math.max(1, ages.get(0).width());
            for (double[] rates : alsoM ? List.of(q, m) : List.of(q)) {
                Arrays.setAll(rates, row -> Units.divide(rates[row], unit));
            }
            notes.inform(
                    "unit-applied", "the rates are read as per " + Numbers.exact(unit) + ", as the survivors show.");
        }
    }

    /** Deaths that are the fall in the survivors are the life table's own, not a count of people. */
    private void findDeathsOfTheTable() {
        double[] deaths = columns.get(Field.DEATHS);
        double[] alive = columns.get(Field.LX);
        if (deaths == null || alive == null || alive.length < 2 || columns.containsKey(Field.DX)) {
            return;
        }
        IntPredicate isFall = row -> Math.abs(alive[row - 1] - alive[row] - deaths[row - 1]) <= 1.5;
        if (Lists.none(columns.keySet(), Field::countsPeople)
                && IntStream.range(1, alive.length).allMatch(isFall)) {
            columns.put(Field.DX, deaths);
            columns.remove(Field.DEATHS);
        }
    }

    /** Chiang's ax, which many offices print, is the share of the group's width that is lived by those who die in it. */
    void findFractionsLived() {
        double[] lived = columns.get(Field.AX);
        if (lived == null) {
            return;
        }
        int[] groups = IntStream.range(0, lived.length)
                .filter(row -> ages.get(row).width() >= WIDE_GROUP && !Double.isNaN(lived[row]))
                .toArray();
        if (groups.length == 0
                || ages.get(groups[0]).start() >= BRIEF_LIVES_AGE
                || Arrays.stream(groups).anyMatch(row -> lived[row] > 1)
                || ratesShowYears(groups[groups.length - 1], lived)) {
            return;
        }
        for (int row = 0; row < lived.length; row++) {
            AgeInterval age = ages.get(row);
            lived[row] = !age.isOpen() ? lived[row] * age.width() : lived[row] > 1 ? lived[row] : Double.NaN;
        }
        notes.inform(
                "fractions-lived",
                "ax is at most 1 in every group, so it is read as a share of the group's width, not as years.");
    }

    private boolean ratesShowYears(int row, double[] lived) {
        double[] q = columns.get(Field.QX);
        double[] m = columns.get(Field.MX);
        if (q == null || m == null) {
            return false;
        }
        int width = ages.get(row).width();
        double implied = width + 1 / m[row] - width / q[row];
        return Math.abs(implied - lived[row]) < SAME_YEARS;
    }

    private void centraliseExposure() {
        double[] initial = columns.get(Field.INITIAL_EXPOSURE);
        double[] deaths = columns.get(Field.DEATHS);
        if (initial == null || columns.containsKey(Field.EXPOSURE) || (deaths == null && columns.size() > 1)) {
            return;
        }
        if (deaths == null) {
            columns.put(Field.EXPOSURE, initial);
            return;
        }
        double[] central = new double[initial.length];
        double[] q = new double[initial.length];
        for (int row = 0; row < q.length; row++) {
            if (deaths[row] > initial[row]) {
                throw new BadInputException("age " + ages.get(row)
                        + ": there are more deaths than the initial exposure. Correct one of them.");
            }
            central[row] = initial[row] - deaths[row] / 2;
            q[row] = ages.get(row).isOpen() ? 1 : deaths[row] / initial[row];
        }
        columns.put(Field.EXPOSURE, central);
        if (Lists.all(ages, row -> row.width() <= 1)) {
            columns.putIfAbsent(Field.QX, q);
        }
        notes.inform(
                "initial-exposure",
                "the exposure is initial, so deaths over it are a year's q. The central exposure is taken as it less half the deaths.");
    }

    /** An open group's q of 1 says nothing of its rate, but its ex does. */
    private void closeByExpectation(double years) {
        int last = ages.size() - 1;
        Predicate<Field> givesRate = field -> (field == Field.MX || field == Field.AX || field.countsPeople())
                && !Double.isNaN(Objects.requireNonNull(columns.get(field))[last]);
        if (years > 0 && ages.get(last).isOpen() && Lists.none(columns.keySet(), givesRate)) {
            double[] blank = new double[last + 1];
            Arrays.fill(blank, Double.NaN);
            columns.computeIfAbsent(Field.AX, field -> blank)[last] = years;
        }
    }
}
