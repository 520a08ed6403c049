package org.lifecurve.chart.internal.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.lifecurve.chart.internal.draw.Axis;
import org.lifecurve.chart.internal.draw.ColourBar;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.chart.internal.draw.Palette;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.rates.BadInputException;

/** The common logarithm of yearly q at each year and age, with NaN where it is missing or q is zero. */
@SuppressWarnings("ArrayRecordComponent") // Never shared outside the package, and never changed.
public record RateGrid(double[] years, double[] ages, double[][] values) {
    /**
     * Puts the profiles on the ages that any of them has, by straight lines in log q. An age outside a profile's own
     * is taken from the years on both sides, if they have it.
     */
    static RateGrid of(List<Integer> years, List<YearlyRates> profiles) {
        double[] ages = profiles.stream()
                .flatMapToDouble(profile ->
                        profile.q().where(i -> profile.q().y()[i] > 0).xs())
                .distinct()
                .sorted()
                .toArray();
        if (years.size() < 2 || ages.length < 2) {
            throw new BadInputException("a surface needs rates above zero in two years or more, at two ages or more,"
                    + " and there are " + years.size() + " and " + ages.length + ". Give a history of tables, or draw"
                    + " the kind 'rates'.");
        }
        double[][] values = profiles.stream()
                .map(profile -> profile.q().map(q -> q > 0 ? Math.log10(q) : Double.NaN))
                .map(logs ->
                        Arrays.stream(ages).map(age -> interpolate(logs, age)).toArray())
                .toArray(double[][]::new);
        double[] times = years.stream().mapToDouble(Integer::doubleValue).toArray();
        for (int i = 0; i < ages.length; i++) {
            int age = i;
            Points known = new Points(
                            times,
                            Arrays.stream(values).mapToDouble(year -> year[age]).toArray())
                    .known();
            for (int year = 0; year < times.length; year++) {
                if (!profiles.get(year).q().spans(ages[age])) {
                    values[year][age] = interpolate(known, times[year]);
                }
            }
        }
        return new RateGrid(times, ages, values);
    }

    DoubleSummaryStatistics range() {
        return Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    boolean hasGaps() {
        return range().getCount() < (long) years.length * ages.length;
    }

    /** Whether all four corners are known of the cell that starts at this year and age. */
    boolean knows(int year, int age) {
        return !Double.isNaN(mean(year, age));
    }

    double mean(int year, int age) {
        return (values[year][age] + values[year + 1][age] + values[year][age + 1] + values[year + 1][age + 1]) / 4;
    }

    /** The means over runs of this many tables, each placed at the mean of its years. */
    RateGrid averaged(int run) {
        int count = (years.length + run - 1) / run;
        double[] meanYears = new double[count];
        double[][] means = new double[count][ages.length];
        for (int block = 0; block < count; block++) {
            int from = block * run;
            int to = Math.min(years.length, from + run);
            meanYears[block] = Arrays.stream(years, from, to).average().orElseThrow();
            Arrays.setAll(
                    means[block],
                    age -> IntStream.range(from, to)
                            .mapToDouble(year -> values[year][age])
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN));
        }
        return new RateGrid(meanYears, ages, means);
    }

    /** Round rates strictly inside the range: more of them to a decade when the range is narrow. */
    List<Double> levels() {
        double low = Math.pow(10, range().getMin());
        double high = Math.pow(10, range().getMax());
        List<Double> levels = new ArrayList<>();
        if (high / low > 8) {
            for (int exponent = (int) Math.floor(Math.log10(low)); exponent <= 0; exponent++) {
                for (int multiple : high / low > 1e6 ? new int[] {1} : new int[] {1, 2, 5}) {
                    levels.add(multiple * Math.pow(10, exponent));
                }
            }
        } else if (high > low * 1.000001) {
            new Axis("", Axis.Scale.LINEAR, low, high).ticks(10).forEach(tick -> levels.add(tick.value()));
        }
        return levels.stream().filter(level -> level > low && level < high).toList();
    }

    /** The key to the bands between the levels. */
    ColourBar bands() {
        List<Double> levels = levels();
        int count = levels.size() + 1;
        List<Color> colours = IntStream.range(0, count)
                .mapToObj(band -> Palette.ordered((band + 1.0) / count))
                .toList();
        List<Axis.Tick> labels = IntStream.range(0, levels.size())
                .filter(i -> count <= 10
                        || FigureNumerals.significant(levels.get(i), 6).endsWith("1"))
                .mapToObj(i -> new Axis.Tick((i + 1.0) / count, label(levels.get(i))))
                .toList();
        return new ColourBar("q(x)", colours, labels);
    }

    static String label(double level) {
        return level < 0.99e-6 ? FigureNumerals.power(level) : FigureNumerals.significant(level, 6);
    }

    private static double interpolate(Points series, double x) {
        int found = Arrays.binarySearch(series.x(), x);
        if (found >= 0) {
            return series.y()[found];
        }
        int above = -found - 1;
        if (above == 0 || above == series.size()) {
            return Double.NaN;
        }
        double share = (x - series.x()[above - 1]) / (series.x()[above] - series.x()[above - 1]);
        return series.y()[above - 1] + share * (series.y()[above] - series.y()[above - 1]);
    }
}
