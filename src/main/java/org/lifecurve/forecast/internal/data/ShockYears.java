package org.lifecurve.forecast.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.lifecurve.rates.AgeRange;

/**
 * Finds wars and pandemics in an annual history: years in which mortality jumps well above the course of the years
 * before. A rise that lasts is a change of level, not a shock.
 */
public final class ShockYears {
    /** A war shows in young adults and an epidemic in the old. The smallest jumps are just above those of a hard winter. */
    private static final List<Band> BANDS =
            List.of(new Band(new AgeRange(15, 44), 0.25), new Band(new AgeRange(45, 84), 0.06));
    /** Iglewicz and Hoaglin's limit for an outlier, in standard deviations that are estimated from a median. */
    private static final double DEVIATIONS = 3.5;

    private static final double DEVIATIONS_IN_A_MEDIAN = 1.4826;
    /** A median of fewer changes than this could itself be a shock's. */
    private static final int FEWEST_CHANGES = 6;

    /** The fewest years whose median ignores one odd year. */
    private static final int NORMAL_YEARS = 3;

    /** The Second World War, from 1939 to 1945. */
    private static final int LONGEST = 7;

    /** The pandemic of 2020 to 2023. */
    private static final int LONGEST_UNFINISHED = 4;

    private record Band(AgeRange ages, double smallestJump) {}

    private record Level(int year, double logHazard) {}

    private final SortedSet<Integer> years = new TreeSet<>();
    private final SortedSet<Integer> unfinished = new TreeSet<>();

    public ShockYears(List<ObservedYear> tables) {
        BANDS.forEach(band -> search(levels(tables, band.ages()), band.smallestJump()));
    }

    public SortedSet<Integer> years() {
        return years;
    }

    /** The start of a jump that is still under way, and already too long to be taken for a shock. */
    public Optional<Integer> lastingSince() {
        return unfinished.stream().findFirst();
    }

    private void search(List<Level> levels, double smallestJump) {
        double[] changes = IntStream.range(1, levels.size())
                .filter(t -> levels.get(t).year() == levels.get(t - 1).year() + 1)
                .mapToDouble(t -> levels.get(t).logHazard() - levels.get(t - 1).logHazard())
                .toArray();
        if (changes.length < FEWEST_CHANGES) {
            return;
        }
        double drift = median(changes);
        double spread = DEVIATIONS_IN_A_MEDIAN
                * median(Arrays.stream(changes).map(c -> Math.abs(c - drift)).toArray());
        findRunsAbove(levels, drift, Math.max(smallestJump, DEVIATIONS * spread));
    }

    private void findRunsAbove(List<Level> levels, double drift, double jump) {
        List<Level> normal = new ArrayList<>(levels.subList(0, 1));
        List<Level> run = new ArrayList<>();
        for (Level level : levels.subList(1, levels.size())) {
            if (level.logHazard() - expected(normal, drift, level.year()) <= jump) {
                run.forEach(shock -> years.add(shock.year()));
                run.clear();
                normal.add(level);
                continue;
            }
            run.add(level);
            if (level.year() - normal.get(normal.size() - 1).year() > LONGEST) {
                normal = run;
                run = new ArrayList<>();
            }
        }
        (run.size() <= LONGEST_UNFINISHED ? years : unfinished)
                .addAll(run.stream().map(Level::year).toList());
    }

    /** The course of the last few normal years, but no lower than the very last, so that a shock must be sudden. */
    private static double expected(List<Level> normal, double drift, int year) {
        double[] carried = normal.subList(Math.max(0, normal.size() - NORMAL_YEARS), normal.size()).stream()
                .mapToDouble(level -> level.logHazard() + drift * (year - level.year()))
                .toArray();
        return Math.max(median(carried), carried[carried.length - 1]);
    }

    /** The total hazard, which a zero at one age does not upset, in the years that cover the last table's ages. */
    private static List<Level> levels(List<ObservedYear> tables, AgeRange band) {
        double[] last = tables.get(tables.size() - 1).hazardsByAge(band);
        int[] ages =
                IntStream.range(0, last.length).filter(age -> last[age] >= 0).toArray();
        return tables.stream()
                .map(table -> {
                    double[] hazards = table.hazardsByAge(band);
                    double total =
                            Arrays.stream(ages).mapToDouble(age -> hazards[age]).sum();
                    return new Level(table.year(), Math.log(total));
                })
                .filter(level -> Double.isFinite(level.logHazard()))
                .toList();
    }

    private static double median(double[] values) {
        return new Median().evaluate(values);
    }
}
