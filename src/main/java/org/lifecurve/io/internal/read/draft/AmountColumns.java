package org.lifecurve.io.internal.read.draft;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Numerals;

/**
 * Chooses between a table's columns by lives and by amounts, and finds what they tell of the amounts' variance.
 *
 * @param columns the values, which are changed in place so that the deaths and exposure are those chosen
 * @param notes where to say what was done
 */
record AmountColumns(Map<Field, double[]> columns, Notes notes) {
    // A variance from fewer ages than this could be out by half or more.
    private static final int FEWEST_AGES = 8;

    /** The {@link Rates#varianceRatios()} if the table is of amounts; empty if it is of lives. */
    Optional<double[]> settle(@Nullable Weighting chosen, boolean marked) {
        double[] deathAmounts = columns.remove(Field.DEATH_AMOUNTS);
        double[] exposedAmounts = columns.remove(Field.EXPOSURE_AMOUNTS);
        double[] squares = columns.remove(Field.SQUARED_EXPOSURE);
        double[] deaths = columns.get(Field.DEATHS);
        double[] exposure = columns.get(Field.EXPOSURE);
        boolean named = deathAmounts != null || exposedAmounts != null;
        if (named && chosen != Weighting.AMOUNTS && deaths != null && exposure != null) {
            if (chosen == null) {
                notes.note(Note.information("lives-chosen", "it has both lives and amounts, and the lives are used.")
                        .withRemedy("Use the amounts", "weight", Weighting.AMOUNTS.toString()));
            }
            return Optional.empty();
        }
        if (!named && (deaths == null || !(marked || squares != null || chosen == Weighting.AMOUNTS))) {
            return Optional.empty();
        }
        if (chosen == Weighting.LIVES) {
            throw new BadInputException("its deaths and exposure are amounts, and it has none by lives.")
                    .withRemedy("Use the amounts", "weight", Weighting.AMOUNTS.toString());
        }
        if (named && (deathAmounts == null || exposedAmounts == null)) {
            throw new BadInputException(
                            "only one of the deaths and the exposure is headed as amounts, and a rate needs both in the same units.")
                    .withRemedy("Name the other, as in deaths amount=HEADING or exposure amount=HEADING", "columns");
        }
        if (deathAmounts == null || exposedAmounts == null) {
            return Optional.of(ratios(squares, exposure, Objects.requireNonNull(deaths).length));
        }
        columns.put(Field.DEATHS, deathAmounts);
        columns.put(Field.EXPOSURE, exposedAmounts);
        // Rates and survivors beside both kinds of count could be of either.
        columns.keySet().removeIf(field -> field != Field.DEATHS && field != Field.EXPOSURE);
        return Optional.of(
                squares != null || (deaths == null && exposure == null)
                        ? ratios(squares, exposedAmounts, deathAmounts.length)
                        : fromLives(deathAmounts, exposedAmounts, deaths, exposure));
    }

    private static double[] ratios(double @Nullable [] squares, double @Nullable [] exposure, int rows) {
        double[] ratios = new double[rows];
        for (int row = 0; row < rows; row++) {
            ratios[row] = squares != null && exposure != null && exposure[row] > 0
                    ? squares[row] / exposure[row]
                    : Double.NaN;
            if (ratios[row] <= 0) {
                throw new BadInputException(
                        "an age has exposure, but its squared exposure is not above 0. Correct it.");
            }
        }
        return ratios;
    }

    /**
     * The ratio is the mean amount times 1 + c², for amounts whose standard deviation is c times their mean. The mean
     * amount of n deaths strays from that of the living with a variance of c²/n, so the ages together show c.
     */
    private double[] fromLives(
            double[] deathAmounts, double[] exposedAmounts, double @Nullable [] deaths, double @Nullable [] exposure) {
        double[] means = new double[deathAmounts.length];
        for (int row = 0; row < means.length; row++) {
            boolean known = exposure != null && exposure[row] > 0 && exposedAmounts[row] > 0;
            means[row] = exposure == null ? 1 : known ? exposedAmounts[row] / exposure[row] : Double.NaN;
        }
        int[] rows = IntStream.range(0, means.length)
                .filter(row -> deaths != null && deaths[row] > 0 && deathAmounts[row] >= 0 && means[row] > 0)
                .toArray();
        double level = exposure == null ? Double.NaN : 1;
        double spread = 0;
        if (deaths != null && rows.length > 0) {
            // Those who die tend to have smaller amounts than those who live.
            DoubleStream inMeans = Arrays.stream(rows).mapToDouble(row -> deathAmounts[row] / means[row]);
            level = inMeans.sum()
                    / Arrays.stream(rows).mapToDouble(row -> deaths[row]).sum();
            for (int row : rows) {
                double stray = deathAmounts[row] / (deaths[row] * level * means[row]) - 1;
                spread += rows.length >= FEWEST_AGES ? deaths[row] * Math.pow(stray, 2) / (rows.length - 1) : 0;
            }
        }
        if (rows.length >= FEWEST_AGES) {
            notes.inform(
                    "amounts-variance-estimated",
                    "there is no squared_exposure, so the amounts' variance is estimated from the lives: the mean amounts of the deaths suggest a standard deviation of "
                            + Numerals.significant(Math.sqrt(spread), 2) + " times the mean.");
        } else {
            notes.warn(
                    "amounts-taken-as-equal",
                    "all the amounts at an age are taken to be equal, so errors and limits are too narrow, often by a third or more. Add a column squared_exposure, the sum of each amount squared times its years exposed.");
        }
        double factor = level > 0 ? level * (1 + spread) : Double.NaN;
        return Arrays.stream(means).map(mean -> mean * factor).toArray();
    }
}
