package org.lifecurve.forecast.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.simulate.PathRatios;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;
import org.lifecurve.table.internal.rows.YearsLived;

/** A forecast's simulated paths. Every limit of a projection comes from here. */
public record ForecastPaths(Forecast forecast, int origin, long seed) {
    /** The far tails of a short, noisy history would otherwise reach a hazard of 0, and so an endless life. */
    private static final double LEAST_OPEN_RATIO = 1e-6;

    /** Each path's rates in a projected year, by its number from 0. */
    public IntFunction<Rates> rates(Label label) {
        int year = label.year().orElseThrow();
        AgeSchedule central = forecast.schedule(year);
        PathRatios ratios = forecast.ratios(year, seed);
        return path -> {
            double[] byRow = new double[central.size()];
            ratios.fill(path, 0, byRow.length, byRow);
            return central.times(row -> byRow[row]).toRates(label);
        };
    }

    /** Each path's q over each of these ages, which are rows of the year or runs of them, in order. */
    public IntFunction<double[]> probabilities(int year, List<AgeInterval> groups) {
        AgeSchedule central = forecast.schedule(year);
        int[] firsts =
                groups.stream().mapToInt(ages -> central.rowAt(ages.start())).toArray();
        int[] lasts =
                groups.stream().mapToInt(ages -> central.rowAt(ages.end() - 1)).toArray();
        double[] hazards = IntStream.range(0, central.size())
                .mapToDouble(row ->
                        central.hasHazard(row) ? AgeSchedule.hazard(central.value(row)) : Double.POSITIVE_INFINITY)
                .toArray();
        PathRatios ratios = forecast.ratios(year, seed);
        return path -> {
            double[] byRow = new double[hazards.length];
            ratios.fill(path, firsts[0], lasts[lasts.length - 1] + 1, byRow);
            double[] q = new double[firsts.length];
            for (int group = 0; group < q.length; group++) {
                double hazard = 0;
                for (int row = firsts[group]; row <= lasts[group]; row++) {
                    hazard += times(hazards[row], byRow[row]);
                }
                q[group] = dying(hazard);
            }
            return q;
        };
    }

    /** A period's or a cohort's table on each path, which changes it in the projected years. */
    public IntFunction<LifeTable> tables(LifeTable central) {
        IntFunction<double[]> ratios = ratios(central);
        return path -> central.withHazardsTimes(ratios.apply(path));
    }

    /** The ex in each row of those {@link #tables}, without the cost of making them. */
    public IntFunction<double[]> expectations(LifeTable central) {
        List<LifeTableRow> rows = central.rows();
        double[] hazards =
                rows.stream().mapToDouble(row -> AgeSchedule.hazard(row.qx())).toArray();
        double[] ax = rows.stream().mapToDouble(LifeTableRow::ax).toArray();
        int[] widths = rows.stream().mapToInt(row -> row.interval().width()).toArray();
        IntFunction<double[]> ratios = ratios(central);
        return path -> {
            double[] values = ratios.apply(path);
            double later = 0;
            for (int row = values.length - 1; row >= 0; row--) {
                double p = 1 - dying(times(hazards[row], values[row]));
                later = widths[row] == 0
                        ? ax[row] / values[row]
                        : YearsLived.within(widths[row], 1 - p, ax[row]) + p * later;
                values[row] = later;
            }
            return values;
        };
    }

    /** Each row takes the ratio of its own year and age. An extension takes that of the last projected age. */
    private IntFunction<double[]> ratios(LifeTable central) {
        List<AgeInterval> rows = central.intervals();
        Label label = central.label();
        int[] years = rows.stream()
                .mapToInt(ages -> Math.min(
                        origin + Forecast.MAX_HORIZON,
                        label.year().orElseThrow()
                                + (label.basis() == Basis.COHORT ? ages.start() + ages.width() / 2 : 0)))
                .toArray();
        AgeSchedule schedule = forecast.schedule(origin + 1);
        int[] ownRows =
                rows.stream().mapToInt(ages -> schedule.rowAt(ages.start())).toArray();
        Map<Integer, PathRatios> byYear = new HashMap<>();
        PathRatios past = (path, from, to, ratios) -> Arrays.fill(ratios, from, to, 1);
        PathRatios[] byRow = Arrays.stream(years)
                .mapToObj(year ->
                        year > origin ? byYear.computeIfAbsent(year, unused -> forecast.ratios(year, seed)) : past)
                .toArray(PathRatios[]::new);
        return path -> {
            double[] ratios = new double[years.length];
            double[] own = new double[schedule.size()];
            // The oldest come first, so that a path is drawn once, to its end.
            for (int last = ratios.length - 1, first = last; last >= 0; first = last) {
                while (first > 0 && years[first - 1] == years[last]) {
                    first--;
                }
                byRow[last].fill(path, ownRows[first], ownRows[last] + 1, own);
                for (; last >= first; last--) {
                    ratios[last] = own[ownRows[last]];
                }
            }
            ratios[ratios.length - 1] = Math.max(LEAST_OPEN_RATIO, ratios[ratios.length - 1]);
            return ratios;
        };
    }

    /** Nobody survives a row that ends its table, however few deaths a path has. */
    private static double times(double hazard, double ratio) {
        return hazard == Double.POSITIVE_INFINITY ? hazard : hazard * ratio;
    }

    /** 1 - exp(-hazard). At most ages a few terms of the series are as exact, and several times quicker. */
    private static double dying(double hazard) {
        return hazard < 0.01
                ? hazard * (1 - hazard * (1.0 / 2 - hazard * (1.0 / 6 - hazard * (1.0 / 24 - hazard * (1.0 / 120)))))
                : 1 - Math.exp(-hazard);
    }
}
