package org.lifecurve.forecast.internal.peers;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.simulate.KeyedRandom;
import org.lifecurve.rates.Note;

/** ln m = a(x) + B(x)·K(t) + b(x)·k(t): a group's Lee-Carter factor, and a population's own, which dies away (Li and Lee, 2005). */
public final class LiLee implements PeerModel {
    private final DeathGrid grid;
    private final int place;
    private final int members;
    private final SingularFactor common;
    private final SingularFactor own;
    private final IndexWalk walk;
    private final FadingIndex departure;
    private final double noise;
    private final long zeros;

    /** The grids share their rows and years, and the one at {@code place} is modelled. */
    public LiLee(List<DeathGrid> group, int place) {
        this.grid = group.get(place);
        this.place = place;
        this.members = group.size();
        grid.requireDeathsInEachRow();
        boolean counted = group.stream().allMatch(DeathGrid::isCounted);
        this.common = SingularFactor.of(cells((row, t) -> pooled(group, row, t, counted)));
        double[][] left = cells((row, t) -> log(grid.rate(row, t)) - common.b()[row] * common.k()[t]);
        this.own = SingularFactor.of(left);
        this.zeros = Arrays.stream(left)
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isNaN)
                        .count()
                - grid.missing();
        this.walk = new IndexWalk(grid.series(common.k()));
        NavigableMap<Integer, Double> byYear = new TreeMap<>();
        IntStream.range(0, grid.yearCount()).forEach(t -> byYear.put(grid.year(t), own.k()[t]));
        this.departure = new FadingIndex(byYear);
        this.noise = group.stream().mapToDouble(DeathGrid::noise).min().orElseThrow();
    }

    @Override
    public double[] at(int year) {
        return rates(walk.at(year)[0], departure.at(year));
    }

    @Override
    public double[] draw(KeyedRandom chance, int year) {
        return rates(
                walk.draw(chance.part(0), year)[0],
                departure.draw(chance.part(1 + place), year).applyAsDouble(year));
    }

    @Override
    public double noise() {
        return noise;
    }

    @Override
    public void addTerms(Terms terms, List<Integer> years) {
        walk.addTerms(terms.byAge("a", grid.rows(), own.a()).byAge("B", grid.rows(), common.b()), 0, "K", years);
        terms.byAge("b", grid.rows(), own.b());
        departure.values().forEach((year, k) -> terms.inYear("k", year, k));
        terms.constant("k_persistence", departure.persistence()).constant("k_sd", departure.deviation());
        years.forEach(year -> terms.inYear("k_projected", year, departure.at(year)));
    }

    @Override
    public String describe() {
        return "ln m = a + B·K + b·k, with K a random walk with drift that " + members
                + " populations share, and k dying away";
    }

    @Override
    public List<Note> notes() {
        return zeros == 0
                ? List.of()
                : List.of(Note.warning(
                                "zero-rates-left-out",
                                "rates of 0 have no logarithm and are left out (" + zeros
                                        + " of them), which biases Li-Lee upward.")
                        .withRemedy("Use a method that takes them as they are", "method", "joint-trend"));
    }

    private double[] rates(double shared, double apart) {
        return IntStream.range(0, grid.size())
                .mapToDouble(row -> Math.exp(own.a()[row] + common.b()[row] * shared + own.b()[row] * apart))
                .toArray();
    }

    /** The log rate of all the deaths over all the exposure, or else the mean of the log rates. A cell that any lacks is missing. */
    private static double pooled(List<DeathGrid> group, int row, int t, boolean counted) {
        return counted
                ? log(group.stream()
                                .mapToDouble(one -> one.rate(row, t) * one.exposure(row, t))
                                .sum()
                        / group.stream()
                                .mapToDouble(one -> one.exposure(row, t))
                                .sum())
                : group.stream()
                        .mapToDouble(one -> log(one.rate(row, t)))
                        .average()
                        .orElseThrow();
    }

    private double[][] cells(ToDoubleBiFunction<Integer, Integer> value) {
        double[][] cells = IntStream.range(0, grid.size())
                .mapToObj(row -> IntStream.range(0, grid.yearCount())
                        .mapToDouble(t -> value.applyAsDouble(row, t))
                        .toArray())
                .toArray(double[][]::new);
        if (Arrays.stream(cells).anyMatch(row -> Arrays.stream(row).allMatch(Double::isNaN))) {
            throw grid.undetermined();
        }
        return cells;
    }

    private static double log(double rate) {
        return rate > 0 ? Math.log(rate) : Double.NaN;
    }
}
