package org.lifecurve.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Amounts;

/** Adds up the deaths and exposures of several years, which steadies the rates of a small population. */
public final class Pooling {
    private Pooling() {}

    /**
     * One table of all the years, labelled with the middle one, or the later of two middles. A year that lacks a count
     * at some age is left out at that age.
     *
     * @throws BadInputException unless every year has deaths and exposures for the same ages
     */
    public static Rates all(History<Rates> history) {
        Rates last = history.last();
        double[] deaths = new double[last.intervals().size()];
        double[] exposure = new double[deaths.length];
        double[] squares = new double[deaths.length];
        for (Rates year : history.members()) {
            double[] ownSquares = Amounts.squaredExposure(year);
            checkMatches(year, last);
            double[] ownDeaths = year.values(Measure.DEATHS);
            double[] ownExposure = year.values(Measure.EXPOSURE);
            for (int row = 0; row < deaths.length; row++) {
                if (ownDeaths[row] > 0 && !(ownExposure[row] > 0)) {
                    throw new BadInputException(year.describe() + ": age "
                            + last.intervals().get(row) + " has deaths but no exposure. Correct the exposure.");
                }
                if (ownDeaths[row] >= 0 && ownExposure[row] >= 0) {
                    deaths[row] += ownDeaths[row];
                    exposure[row] += ownExposure[row];
                    squares[row] += ownSquares[row];
                }
            }
        }
        Arrays.setAll(deaths, row -> exposure[row] > 0 ? deaths[row] : Double.NaN);
        int middle = Math.floorDiv(history.firstYear() + history.lastYear() + 1, 2);
        Rates.Builder pooled = Rates.builder(history.label().withYear(middle), last.intervals())
                .source(last.source())
                .column(Measure.DEATHS, deaths)
                .column(Measure.EXPOSURE, exposure);
        Arrays.setAll(squares, row -> squares[row] / exposure[row]);
        return (last.weighting() == Weighting.AMOUNTS ? pooled.amounts(squares) : pooled).build();
    }

    /**
     * One table for each run of this many consecutive years: 2015-2017, 2016-2018 and so on.
     *
     * @throws BadInputException if there is no such run, or as {@link #all} does
     */
    public static List<Rates> rolling(History<Rates> history, int years) {
        List<Integer> known = history.years();
        List<Rates> pooled = new ArrayList<>();
        for (int i = 0; years > 0 && i <= known.size() - years; i++) {
            int first = known.get(i);
            if (known.get(i + years - 1) == first + years - 1) {
                pooled.add(all(history.withYears(year -> year >= first && year < first + years)));
            }
        }
        if (pooled.isEmpty()) {
            throw new BadInputException("there are not " + years + " consecutive years to pool among the "
                            + known.size() + " from " + history.firstYear() + " to " + history.lastYear()
                            + ".")
                    .withRemedy("Pool fewer years, or all of them", "pool", "all");
        }
        return List.copyOf(pooled);
    }

    private static void checkMatches(Rates year, Rates last) {
        if (!year.hasCounts()) {
            throw new BadInputException(year.describe() + " has no deaths with exposures, so it cannot be pooled.")
                    .withRemedy("Give the counts, or do not pool", "pool");
        }
        if (year.weighting() != last.weighting()) {
            throw new BadInputException(year.describe() + " counts " + year.weighting() + " and " + last.describe()
                            + " counts " + last.weighting() + ", so they cannot be pooled.")
                    .withRemedy("Count both in one way", "weight");
        }
        if (!year.intervals().equals(last.intervals())) {
            throw new BadInputException(year.describe() + " and " + last.describe()
                            + " have different age groups, so they cannot be pooled.")
                    .withRemedy("Choose years that agree", "year");
        }
    }
}
