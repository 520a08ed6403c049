package org.lifecurve.fit.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lifecurve.fit.Loss;

/**
 * The weights of {@link Loss#WEIGHTED}. An age counts by its deaths, as under a likelihood, until chance in them is
 * less than a law's own error; after that more deaths add little. Rates alone have the deaths of their life table.
 */
final class AgeWeights {
    // A life table's radix. A larger population is scaled down to it, or every age would reach the limit and weigh
    // the same, which raised the error in life expectancy by half.
    private static final double MOST_DEATHS = 100_000;
    // About what a good law misses by at one age of a large population.
    private static final double LAWS_ERROR = 0.03;

    // An error below age 5 costs a whole lifetime. Allowing less there halved the error in e0 before 1980.
    private static final double LAWS_ERROR_IN_CHILDHOOD = 0.01;

    private AgeWeights() {}

    /** These consecutive rows, each with its weight. */
    static List<Observation> weighed(List<Observation> rows) {
        boolean counted = rows.stream().allMatch(row -> row.hasCounts() || !(row.q() > 0));
        double[] exposure = counted && rows.stream().anyMatch(Observation::hasCounts)
                ? rows.stream()
                        .mapToDouble(row -> row.hasCounts() ? row.exposure() : 0)
                        .toArray()
                : stationary(rows);
        double[] deaths = new double[rows.size()];
        for (int i = 0; i < deaths.length; i++) {
            Observation row = rows.get(i);
            deaths[i] = row.q() > 0 ? exposure[i] * row.rate(row.q()) : 0;
        }
        double scale = Math.min(1, MOST_DEATHS / Arrays.stream(deaths).sum());
        List<Observation> weighed = new ArrayList<>(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            double excess = Math.pow(lawsError(rows.get(i)), 2) * scale * deathsNearby(rows, deaths, i);
            weighed.add(rows.get(i).withWeight(scale * exposure[i] / (1 + excess)));
        }
        return weighed;
    }

    // Deaths for each year of age, from the neighbours: a row's own would give less weight to a chance excess.
    private static double deathsNearby(List<Observation> rows, double[] deaths, int row) {
        int last = rows.size() - 1;
        int before = row > 0 ? row - 1 : Math.min(1, last);
        int after = row < last ? row + 1 : before;
        return (deaths[before] + deaths[after])
                / (rows.get(before).interval().width()
                        + rows.get(after).interval().width());
    }

    private static double[] stationary(List<Observation> rows) {
        double[] exposure = new double[rows.size()];
        double alive = MOST_DEATHS;
        for (int i = 0; i < exposure.length; i++) {
            double q = rows.get(i).q() > 0 ? rows.get(i).q() : 0;
            exposure[i] = alive * rows.get(i).yearsLived(q);
            // A raw table can have a q of 1 and still go on.
            alive *= q < 1 ? 1 - q : 0.5;
        }
        return exposure;
    }

    private static double lawsError(Observation row) {
        return row.interval().end() <= Sample.END_OF_CHILDHOOD ? LAWS_ERROR_IN_CHILDHOOD : LAWS_ERROR;
    }
}
