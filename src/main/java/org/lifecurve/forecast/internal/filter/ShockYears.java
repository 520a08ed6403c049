package org.lifecurve.forecast.internal.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.lifecurve.rates.internal.AgeBands;

/**
 * The years with a passing excess: the pandemic, and any war or epidemic of an annual history, in which mortality jumps well above the course of the years
 * before. A rise that lasts is a change of level, not a shock.
 */
public final class ShockYears {
    /** The size of each year's shock, beside 2020's. What was left in 2023 is taken to have faded from these. */
    private static final Map<Integer, Double> PANDEMIC = Map.of(2020, 1.0, 2021, 1.0, 2022, 0.5);

    /** A war shows in young adults and an epidemic in the old. The smallest jumps are just above those of a hard winter. */
    private static final List<Watch> WATCHED = List.of(new Watch(15, 39, 0.25), new Watch(40, 84, 0.06));

    /** Iglewicz and Hoaglin's limit for an outlier, in standard deviations that are estimated from a median. */
    private static final double DEVIATIONS = 3.5;

    private static final double DEVIATIONS_IN_A_MEDIAN = 1.4826;

    /** A median of fewer changes than this could itself be a shock's. */
    private static final int FEWEST_CHANGES = 6;

    /** The fewest years whose median ignores one odd year. */
    private static final int NORMAL_YEARS = 3;

    /** The Second World War, from 1939 to 1945. */
    private static final int LONGEST = 7;

    /** A jump that is still under way after more years than this, and did not start in a world war, is taken to last. */
    private static final int LONGEST_UNFINISHED = 4;

    private record Watch(int firstAge, int lastAge, double smallestJump) {}

    private record Level(int year, double logHazard) {}

    private final SortedSet<Integer> years = new TreeSet<>();
    private final SortedSet<Integer> unfinished = new TreeSet<>();

    public ShockYears(List<BandLevels> sexes) {
        sexes.forEach(sex -> WATCHED.forEach(watch -> search(levels(sex, watch), watch.smallestJump())));
        years.removeIf(ShockYears::inPandemic);
        years.addAll(PANDEMIC.keySet());
    }

    /** The size of the shock that each of these years may hold. */
    public static Map<Integer, Double> sizes(Set<Integer> years) {
        return years.stream().collect(Collectors.toMap(year -> year, year -> PANDEMIC.getOrDefault(year, 1.0)));
    }

    public Set<Integer> years() {
        return years;
    }

    /** The start of a jump that is still under way, and already too long to be taken for a shock. */
    public Optional<Integer> lastingSince() {
        return unfinished.stream().findFirst().filter(year -> !inPandemic(year));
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
        (run.size() <= LONGEST_UNFINISHED || inWorldWar(run.get(0).year()) ? years : unfinished)
                .addAll(run.stream().map(Level::year).toList());
    }

    /** The course of the last few normal years, but no lower than the very last, so that a shock must be sudden. */
    private static double expected(List<Level> normal, double drift, int year) {
        double[] carried = normal.subList(Math.max(0, normal.size() - NORMAL_YEARS), normal.size()).stream()
                .mapToDouble(level -> level.logHazard() + drift * (year - level.year()))
                .toArray();
        return Math.max(median(carried), carried[carried.length - 1]);
    }

    private static List<Level> levels(BandLevels sex, Watch watch) {
        int from = AgeBands.of(watch.firstAge());
        int to = AgeBands.of(watch.lastAge()) + 1;
        return sex.years().entrySet().stream()
                .map(year -> new Level(
                        year.getKey(),
                        Math.log(Arrays.stream(year.getValue().deaths(), from, to)
                                        .sum()
                                / Arrays.stream(year.getValue().expected(), from, to)
                                        .sum())))
                .filter(level -> Double.isFinite(level.logHazard()))
                .toList();
    }

    private static double median(double[] values) {
        return new Median().evaluate(values);
    }

    static boolean inPandemic(int year) {
        return year >= 2020 && year <= 2023;
    }

    /** With the years of recovery. */
    static boolean inWorldWar(int year) {
        return (year >= 1914 && year <= 1920) || (year >= 1939 && year <= 1946);
    }
}
