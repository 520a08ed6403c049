package org.lifecurve.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Lifetimes;

/**
 * Lifetimes counted into rows of age, in one pass. A death at exactly x belongs to the row that starts at x; a life
 * censored at exactly x has lived through the row before and is not in that one.
 */
final class LifetimeCounts {
    final List<AgeInterval> intervals = new ArrayList<>();
    final double[] present;
    final double[] entering;
    final double[] censored;
    final double[] deaths;
    final double[] deathsOfEntrants;
    final double[] exposure;
    final boolean deathsAreAtWholeAges;
    final boolean lastDeathsWereMoved;
    final boolean endsInDeath;

    private final int width;
    private final int firstAge;

    LifetimeCounts(Lifetimes lifetimes, int width, boolean deathsNeedExposure) {
        if (width < 1 || width > AgeInterval.MAX_AGE) {
            throw new BadInputException("rows cannot be " + width + " years wide.")
                    .withRemedy("Give a width such as 1 or 5", "width");
        }
        double youngest = Double.POSITIVE_INFINITY;
        double oldestDeath = -1;
        double oldestCensored = -1;
        boolean whole = lifetimes.deaths() > 0;
        for (int i = 0; i < lifetimes.size(); i++) {
            double exit = lifetimes.exit(i);
            if (lifetimes.died(i)) {
                oldestDeath = Math.max(oldestDeath, exit);
                whole &= exit == Math.rint(exit);
            } else if (exit > lifetimes.enter(i)) {
                oldestCensored = Math.max(oldestCensored, exit);
            }
            youngest = Math.min(youngest, lifetimes.enter(i));
        }
        double oldest = Math.max(oldestDeath, oldestCensored);
        if (oldest <= youngest) {
            throw new BadInputException("no time is observed: every exit is at its entry. Check the two columns.");
        }
        this.width = width;
        firstAge = (int) youngest / width * width;
        endsInDeath = oldestDeath > oldestCensored;
        deathsAreAtWholeAges = whole;
        boolean deathStartsARow = oldestDeath == oldest && oldest % width == 0;
        lastDeathsWereMoved = deathStartsARow && deathsNeedExposure;
        boolean rowForLastDeaths = deathStartsARow && !deathsNeedExposure;
        for (int age = firstAge; age < oldest || (age == oldest && rowForLastDeaths); age += width) {
            intervals.add(new AgeInterval(age, width));
        }
        present = new double[intervals.size()];
        entering = new double[present.length];
        censored = new double[present.length];
        deaths = new double[present.length];
        deathsOfEntrants = new double[present.length];
        exposure = new double[present.length];
        for (int i = 0; i < lifetimes.size(); i++) {
            count(lifetimes.enter(i), lifetimes.exit(i), lifetimes.died(i));
        }
    }

    boolean hasPartYears() {
        return Arrays.stream(entering).sum() + Arrays.stream(censored).sum() > 0;
    }

    /** The row's position, or -1. */
    int rowStartingAt(int age) {
        return intervals.stream().map(AgeInterval::start).toList().indexOf(age);
    }

    private void count(double enter, double exit, boolean died) {
        if (!died && exit == enter) {
            return;
        }
        int last = Math.min(present.length - 1, died ? rowOf(exit) : rowOf(Math.nextDown(exit)));
        int first = Math.min(last, rowOf(enter));
        boolean late = enter > firstAge + first * width;
        for (int row = first; row <= last; row++) {
            int start = firstAge + row * width;
            exposure[row] += Math.min(exit, start + width) - Math.max(enter, start);
            present[row] += row == first && late ? 0 : 1;
        }
        entering[first] += late ? 1 : 0;
        if (died) {
            deaths[last]++;
            deathsOfEntrants[last] += late && first == last ? 1 : 0;
        } else if (exit < firstAge + (last + 1) * width) {
            censored[last]++;
        }
    }

    private int rowOf(double age) {
        return ((int) age - firstAge) / width;
    }
}
