package org.lifecurve.table.internal.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Amounts;
import org.lifecurve.rates.internal.Numerals;

/**
 * The years of a history that hold no deaths, or only a part of them, as when the last year is not yet complete.
 *
 * <p>Wars and epidemics raise mortality, so only a shortfall counts: one against nearly all of the nearest years, at
 * the ages that wars spare, and larger than chance could make.
 *
 * @param sound the history without them
 * @param years the damaged years, in order
 * @param remarks a warning that names them, if there are any
 */
public record DamagedYears(History<Rates> sound, List<Integer> years, List<Note> remarks) {
    // No year of eleven countries since 1751 is below 0.84 of its neighbours by this measure.
    private static final double SHORTFALL = 0.78;
    // Faster than any lasting fall at these ages, so that tables a decade apart are not taken for damage.
    private static final double YEARLY_FALL = 0.98;
    private static final AgeRange STEADY_AGES = new AgeRange(50, 89);
    private static final int NEIGHBOURS = 8;
    // With fewer, the years that a sound one is set against could all be those of one epidemic.
    private static final int FEWEST_NEIGHBOURS = 3;
    private static final double STANDARD_ERRORS = 4;

    /** Examines a history. One of fewer than four years can lose only a year with no deaths at all. */
    public static DamagedYears of(History<Rates> history) {
        List<Year> all = history.members().stream().map(Year::of).toList();
        List<Year> filled = all.stream().filter(year -> !year.isEmpty()).toList();
        List<Integer> damaged = all.stream()
                .filter(year -> isDamaged(year, filled))
                .map(year -> year.number)
                .toList();
        if (damaged.isEmpty()) {
            return new DamagedYears(history, damaged, List.of());
        }
        Note note = Note.warning(
                "damaged-years",
                Numerals.runs(damaged) + (damaged.size() == 1 ? " is left out: it has" : " are left out: they have")
                        + " no deaths, or far fewer than the years nearby, as when a year is incomplete. Correct the data to use it.");
        return new DamagedYears(
                history.withYears(year -> !damaged.contains(year)), damaged, List.of(note.withTable(history.label())));
    }

    private static boolean isDamaged(Year year, List<Year> filled) {
        List<Year> nearest = filled.stream()
                .filter(other -> other.number != year.number)
                .sorted(Comparator.comparingInt(other -> Math.abs(other.number - year.number)))
                .limit(NEIGHBOURS)
                .toList();
        long above = nearest.stream().filter(year::fallsShortOf).count();
        return nearest.size() >= (year.isEmpty() ? 1 : FEWEST_NEIGHBOURS) && 4 * above >= 3L * nearest.size();
    }

    /** One year's rates and exposures by single age, with NaN where they are not known. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Year(int number, double[] rates, double[] exposures) {

        static Year of(Rates table) {
            int size = STEADY_AGES.last() + 1;
            Year year = new Year(table.label().year().orElseThrow(), new double[size], new double[size]);
            Arrays.fill(year.rates, Double.NaN);
            double[] forces = CrudeRates.of(table);
            double[] exposure = Amounts.equivalentExposure(table);
            for (int row = 0; row < forces.length; row++) {
                AgeInterval ages = table.intervals().get(row);
                if (ages.start() < year.rates.length && !ages.isOpen()) {
                    year.rates[ages.start()] = forces[row];
                    year.exposures[ages.start()] = exposure[row];
                }
            }
            return year;
        }

        boolean isEmpty() {
            return Arrays.stream(rates).noneMatch(rate -> rate > 0);
        }

        boolean fallsShortOf(Year other) {
            double share = share(other);
            double limit = SHORTFALL * Math.pow(YEARLY_FALL, Math.max(0, Math.abs(number - other.number) - NEIGHBOURS));
            return (Double.isNaN(share) ? isEmpty() : share < limit) && isBeyondChance(other);
        }

        private double share(Year other) {
            double own = 0;
            double theirs = 0;
            for (int age = STEADY_AGES.first(); age < rates.length; age++) {
                if (Double.isFinite(rates[age] + other.rates[age])) {
                    double weight = exposures[age] > 0 ? exposures[age] : 1;
                    own += weight * rates[age];
                    theirs += weight * other.rates[age];
                }
            }
            return own / theirs;
        }

        /** Compares the deaths as Poisson counts or, without exposures, counts the ages that are lower and higher. */
        private boolean isBeyondChance(Year other) {
            double gap = 0;
            double variance = 0;
            for (int age = 0; age < rates.length; age++) {
                double fall = other.rates[age] - rates[age];
                if (Double.isFinite(fall) && exposures[age] > 0) {
                    gap += exposures[age] * fall;
                    variance += exposures[age] * (other.rates[age] + rates[age]);
                } else if (Double.isFinite(fall) && fall != 0) {
                    gap += Math.signum(fall);
                    variance++;
                }
            }
            return gap > STANDARD_ERRORS * Math.sqrt(variance);
        }
    }
}
