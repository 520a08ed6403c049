package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.ColourBar;
import org.lifecurve.chart.description.Grid;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.FigureNumerals;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.chart.internal.draw.Ticks;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;

/** The common logarithm of yearly q at each year and age of a history, with NaN where it is missing or q is zero. */
public final class RateGrid {
    private static final int MOST_TABLES_MARKED = 30;
    private static final int MOST_PROFILES = 40;
    private static final int SHADES = 40;

    final double[] years;
    final double[] ages;
    final double[][] values;
    final Chart chart;
    final String subtitle;

    /**
     * Puts the tables on the ages that any of them has, by straight lines in log q. An age outside a table's own is
     * taken from the years on both sides, if they have it.
     */
    public RateGrid(History<Input> history, FigureSettings view) {
        AgeRange shown = view.ages(history.members());
        List<YearlyRates> profiles = history.members().stream()
                .map(member -> view.profile(member, shown))
                .toList();
        List<Points> logs = profiles.stream()
                .map(profile -> profile.q().map(q -> q > 0 ? Math.log10(q) : Double.NaN))
                .toList();
        years = history.years().stream().mapToDouble(Integer::doubleValue).toArray();
        ages = logs.stream()
                .flatMapToDouble(log -> log.known().xs())
                .distinct()
                .sorted()
                .toArray();
        if (years.length < 2 || ages.length < 2) {
            String counts = ", and there are " + years.length + " and " + ages.length;
            throw new BadInputException(
                    "a figure by age and year needs rates above zero in two years or more, at two ages or more" + counts
                            + ". Give a history of tables, or draw the kind 'rates'.");
        }
        values = logs.stream().map(log -> Points.of(ages, log::at).y()).toArray(double[][]::new);
        for (int age = 0; age < ages.length; age++) {
            Points known = atAge(age);
            for (int year = 0; year < years.length; year++) {
                double[] own = logs.get(year).x();
                if (own.length == 0 || ages[age] < own[0] || ages[age] > own[own.length - 1]) {
                    values[year][age] = known.at(years[year]);
                }
            }
        }
        chart = new Chart(LegendNames.yearAxis(history));
        subtitle = view.nameAndYears(history);
        YearlyRates.notes(profiles).stream().filter(YearlyRates.GROUPS::equals).forEach(chart::note);
        if (profiles.stream().map(YearlyRates::intervals).distinct().count() > 1) {
            chart.note("Ages that a table lacks are interpolated from the tables before and after it.");
        }
    }

    /** From above: bands of colour between labelled contours. */
    public Plot contours() {
        List<Double> levels = levels();
        int count = levels.size() + 1;
        List<String> colours = IntStream.range(0, count)
                .mapToObj(band -> Palette.ordered((band + 1.0) / count))
                .toList();
        chart.key(new ColourBar(
                "q(x)",
                colours,
                IntStream.range(0, levels.size())
                        .filter(i -> count <= 10
                                || FigureNumerals.significant(levels.get(i), 6).endsWith("1"))
                        .mapToObj(i -> new ColourBar.Tick((i + 1.0) / count, FigureNumerals.rate(levels.get(i))))
                        .toList()));
        double[] logs = levels.stream().mapToDouble(Math::log10).toArray();
        PanelDraft panel = chart.panel("q", "", "Age", Axis.Scale.WHOLE, 400);
        panel.fill(new Grid(Grid.Kind.CONTOURS, years, ages, values, logs, colours, Palette.MISSING));
        if (years.length <= MOST_TABLES_MARKED && years[years.length - 1] - years[0] >= years.length) {
            Axis up = Axis.across("", ages);
            Points marks =
                    Points.between(Points.of(years, year -> up.valueAt(0.98)), Points.of(years, year -> up.high()));
            panel.add("", marks, Pen.solid(Palette.INK, 1.5).as(Pen.Kind.BARS));
            chart.note("Marks along the top show the tables' years, and log q is interpolated between them.");
        }
        if (range(values).getCount() < (long) years.length * ages.length) {
            chart.note("Grey areas have a missing or zero rate.");
        }
        return chart.figure("Contours of mortality by age and year", subtitle);
    }

    /** As a landscape. A long history is averaged over runs of tables, each placed at the mean of its years. */
    public Plot surface() {
        int run = (years.length + MOST_PROFILES - 1) / MOST_PROFILES;
        double[] meanYears = new double[(years.length + run - 1) / run];
        double[][] means = new double[meanYears.length][ages.length];
        for (int block = 0; block < means.length; block++) {
            int from = block * run;
            int to = Math.min(years.length, from + run);
            meanYears[block] = Arrays.stream(years, from, to).average().orElseThrow();
            Arrays.setAll(
                    means[block],
                    age -> Arrays.stream(values, from, to)
                            .mapToDouble(year -> year[age])
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN));
        }
        DoubleSummaryStatistics range = range(means);
        double[] levels = IntStream.range(0, SHADES)
                .mapToDouble(shade -> range.getMin() + (shade + 0.5) / SHADES * (range.getMax() - range.getMin()))
                .toArray();
        List<String> colours = IntStream.rangeClosed(0, SHADES)
                .mapToObj(shade -> Palette.ordered(0.1 + 0.9 * shade / SHADES))
                .toList();
        chart.panel("q", "", "Age", Axis.Scale.WHOLE, 400)
                .fill(new Grid(Grid.Kind.SURFACE, meanYears, ages, means, levels, colours, Palette.PAPER));
        if (run > 1) {
            chart.note("Each line across the ages is the geometric mean of " + run + " consecutive tables.");
        }
        if (range.getCount() < (long) means.length * ages.length) {
            chart.note("The surface is open where a rate is missing or zero.");
        }
        return chart.figure("The surface of mortality by age and year", subtitle);
    }

    Points atAge(int age) {
        double[] logs = Arrays.stream(values).mapToDouble(year -> year[age]).toArray();
        return new Points(years, logs).known();
    }

    private static DoubleSummaryStatistics range(double[][] logs) {
        return Arrays.stream(logs)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** Round rates strictly inside the range: more of them to a decade when the range is narrow. */
    private List<Double> levels() {
        double low = Math.pow(10, range(values).getMin());
        double high = Math.pow(10, range(values).getMax());
        List<Double> levels = new ArrayList<>();
        if (high / low > 8) {
            for (int exponent = (int) Math.floor(Math.log10(low)); exponent <= 0; exponent++) {
                for (int multiple : high / low > 1e6 ? new int[] {1} : new int[] {1, 2, 5}) {
                    levels.add(multiple * Math.pow(10, exponent));
                }
            }
        } else if (high > low * 1.000001) {
            levels.addAll(
                    Ticks.of(new Axis("", Axis.Scale.LINEAR, low, high), 10).values());
        }
        return levels.stream().filter(level -> level > low && level < high).toList();
    }
}
