package org.lifecurve.forecast;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.lifecurve.forecast.Forecast.Outcome;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;

/** The spread of one projected year's parameters, q and e. Every year starts from the same seed, so fans are smooth. */
final class Simulation {
    /** More outcomes than this are drawn in batches whose order statistics are averaged, so that memory is bounded. */
    private static final int LARGEST_BATCH = 10_000;

    /** The far tails of a short, noisy history would otherwise reach a hazard of 0, and so an endless life. */
    private static final double WIDEST_RATIO = 1e6;

    private static final double WITHIN_ONE_DEVIATION = 0.682689492137;

    private final int year;
    private final Schedule schedule;
    private final List<LifeTableRow> tableRows;
    private final int[] scheduleRows;
    private final int parameters;

    /** A column of outcomes for each parameter, then each schedule row's hazard ratio, then each table row's e. */
    private final double[][] columns;

    /** Sorting costs more than drawing, so a column waits until it is asked about. */
    private final BitSet sorted = new BitSet();

    Simulation(int year, Forecast forecast, LifeTable table, int count, long seed) {
        this.year = year;
        this.schedule = forecast.schedule(year);
        this.tableRows = table.isClosed() ? table.rows() : List.of();
        this.scheduleRows = tableRows.stream()
                .mapToInt(row -> schedule.rowAt(row.interval().start()))
                .toArray();
        this.parameters =
                forecast.curve(year).map(curve -> curve.values().length).orElse(0);
        int batches = (count + LARGEST_BATCH - 1) / LARGEST_BATCH;
        int size = (count + batches - 1) / batches;
        Function<RandomGenerator, Outcome> outcomes = forecast.outcomes(year).orElseThrow();
        RandomGenerator random = new SplittableRandom(seed);
        this.columns = batch(outcomes, random, size);
        for (int done = 1; done < batches; done++) {
            double[][] next = batch(outcomes, random, size);
            for (int column = 0; column < columns.length; column++) {
                double[] mean = sorted(column);
                Arrays.sort(next[column]);
                for (int i = 0; i < size; i++) {
                    mean[i] += (next[column][i] - mean[i]) / (done + 1);
                }
            }
        }
    }

    static void checkLevel(double level) {
        if (!(level > 0 && level < 1)) {
            throw new BadInputException("the level of an interval must lie between 0 and 1, as in 0.8.");
        }
    }

    int year() {
        return year;
    }

    ProjectedValue parameter(int index, double central, double level) {
        return summary(central, level, share -> quantile(index, share));
    }

    /** For one row, or a group of rows, whose errors are then taken to move together. */
    ProjectedValue probability(AgeInterval ages, double level) {
        int[] rows = IntStream.rangeClosed(schedule.rowAt(ages.start()), schedule.rowAt(ages.end() - 1))
                .toArray();
        return summary(
                schedule.over(ages),
                level,
                share -> Schedule.probability(Arrays.stream(rows)
                        .mapToDouble(row -> Schedule.hazard(schedule.value(row)) * quantile(parameters + row, share))
                        .sum()));
    }

    ProjectedValue expectation(int age, double level) {
        int row = tableRows.stream().map(own -> own.interval().start()).toList().indexOf(age);
        return summary(tableRows.get(row).ex(), level, share -> quantile(parameters + schedule.size() + row, share));
    }

    /** An interval always holds the central value, which a bound or a narrow level could otherwise leave outside. */
    private static ProjectedValue summary(double central, double level, DoubleUnaryOperator at) {
        double spread =
                at.applyAsDouble((1 + WITHIN_ONE_DEVIATION) / 2) - at.applyAsDouble((1 - WITHIN_ONE_DEVIATION) / 2);
        return new ProjectedValue(
                central,
                Math.min(central, at.applyAsDouble((1 - level) / 2)),
                Math.max(central, at.applyAsDouble((1 + level) / 2)),
                spread / 2);
    }

    private double quantile(int column, double share) {
        double[] values = sorted(column);
        double position = Math.max(0, Math.min(values.length - 1, share * (values.length + 1) - 1));
        int below = (int) position;
        return values[below] + (position - below) * (values[(int) Math.ceil(position)] - values[below]);
    }

    private synchronized double[] sorted(int column) {
        if (!sorted.get(column)) {
            Arrays.sort(columns[column]);
            sorted.set(column);
        }
        return columns[column];
    }

    private double[][] batch(Function<RandomGenerator, Outcome> outcomes, RandomGenerator random, int size) {
        double[][] batch = new double[parameters + schedule.size() + tableRows.size()][size];
        double[] hazards =
                tableRows.stream().mapToDouble(row -> Schedule.hazard(row.qx())).toArray();
        for (int draw = 0; draw < size; draw++) {
            Outcome outcome = outcomes.apply(random);
            double[] ratios = outcome.hazardRatios();
            Arrays.setAll(ratios, row -> Math.max(1 / WIDEST_RATIO, Math.min(WIDEST_RATIO, ratios[row])));
            int column = 0;
            for (double[] part : List.of(outcome.parameters(), ratios, expectations(hazards, ratios))) {
                for (double value : part) {
                    batch[column++][draw] = value;
                }
            }
        }

        return batch;
    }

    /** The central table's e with its hazards multiplied and its ax kept. Its extension takes the last row's ratio. */
    private double[] expectations(double[] hazards, double[] ratios) {
        double[] expectations = new double[tableRows.size()];
        double later = 0;
        for (int i = expectations.length - 1; i >= 0; i--) {
            LifeTableRow row = tableRows.get(i);
            double ratio = ratios[scheduleRows[i]];
            double q = Schedule.probability(ratio * hazards[i]);
            later = row.interval().isOpen()
                    ? row.ex() / ratio
                    : q * row.ax() + (1 - q) * (row.interval().width() + later);
            expectations[i] = later;
        }
        return expectations;
    }
}
