package org.lifecurve.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;

/**
 * ln q(x, t) = a(x) + b(x)·k(t), with k from the first singular vector of the centred log rates at the fitted ages and
 * its drift from its first and last values. Other ages are regressed on the same k.
 */
final class LeeCarter implements Forecast {
    private static final int MOST_ROUNDS = 200;
    private static final double SETTLED = 1e-9;

    private final Schedule rows;
    private final Series index;
    private final double[] jumpOff;
    private final double[] slopes;
    private final double[] scatter;
    private final List<String> notes = new ArrayList<>();

    LeeCarter(List<ObservedYear> tables, AgeRange ages, boolean fromObserved) {
        Schedule last = tables.get(tables.size() - 1).schedule();
        this.rows = usableRows(last, tables, ages);
        double[][] logs = rows.rows().stream().map(row -> logRates(tables, row)).toArray(double[][]::new);
        double[] k = index(IntStream.range(0, logs.length)
                .filter(row -> ages.contains(rows.rows().get(row)))
                .mapToObj(row -> logs[row])
                .toArray(double[][]::new));
        this.index = new Series(
                ObservedYear.years(tables),
                Arrays.stream(k).mapToObj(value -> new double[] {value}).toList());
        this.jumpOff = new double[logs.length];
        this.slopes = new double[logs.length];
        this.scatter = new double[logs.length];
        int end = k.length - 1;
        for (int row = 0; row < logs.length; row++) {
            Line line = Line.through(k, logs[row]);
            slopes[row] = line.slope();
            scatter[row] = line.scatter();
            jumpOff[row] = fromObserved && Double.isFinite(logs[row][end]) ? logs[row][end] : line.at(k[end]);
        }
        notes.add("lee-carter at ages " + ages + ", from " + Phrases.tables(tables) + ", starting from the "
                + (fromObserved ? "observed" : "fitted") + " rates.");
        noteWhatIsLeftOut(logs, last);
    }

    @Override
    public Schedule schedule(int year) {
        double change = index.drift()[0] * (year - index.lastYear());
        return rows.with(row -> Math.exp(jumpOff[row] + slopes[row] * change));
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public int span() {
        return index.span();
    }

    @Override
    public Optional<Function<RandomGenerator, Outcome>> outcomes(int year) {
        if (index.size() < Series.FEWEST_FOR_INTERVALS) {
            return Optional.empty();
        }
        Series.Walk walk = index.walk(1);
        double horizon = year - index.lastYear();
        double deviation = walk.deviation(0) * Math.sqrt(horizon + horizon * horizon / index.span());
        return Optional.of(random -> {
            double change = deviation * walk.doubt(random) * random.nextGaussian();
            double[] ratios = new double[slopes.length];
            Arrays.setAll(ratios, row -> Math.exp(slopes[row] * change + scatter[row] * random.nextGaussian()));
            return new Outcome(new double[0], ratios);
        });
    }

    private void noteWhatIsLeftOut(double[][] logs, Schedule last) {
        long gaps = Arrays.stream(logs)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isNaN)
                .count();
        if (gaps > 0) {
            notes.add("rates that are 0 or missing have no logarithm and are left out (" + gaps + " of them). Leaving"
                    + " out zeros biases Lee-Carter upward; level-trend uses them.");
        }
        if (rows.size() < last.size()) {
            notes.add("some years have no usable rate at the oldest ages, so the projected rates stop before age "
                    + last.rows().get(rows.size()).start() + ".");
        }
    }

    /** Every fitted row, and the older ones as far as every year has a rate for them. */
    private static Schedule usableRows(Schedule last, List<ObservedYear> tables, AgeRange ages) {
        if (last.rows().stream().noneMatch(ages::contains)) {
            throw new BadInputException("there are no rates at ages " + ages + ". Choose other ages with --ages.");
        }
        for (int row = 0; row < last.size(); row++) {
            AgeInterval interval = last.rows().get(row);
            long known = Arrays.stream(logRates(tables, interval))
                    .filter(Double::isFinite)
                    .count();
            boolean atTheEnd = interval.end() > ages.last() + 1 || (row > 0 && row == last.size() - 1);
            if (atTheEnd && known < tables.size()) {
                return last.below(Math.min(interval.start(), Math.max(ages.last() + 1, Schedule.RELIABLE_BELOW)));
            }
            if (known < 2) {
                throw new BadInputException("Lee-Carter needs a rate above 0 in at least two years, but age " + interval
                        + " has " + known + ". Group the ages, or use --method level-trend.");
            }
        }
        return last;
    }

    private static double[] logRates(List<ObservedYear> tables, AgeInterval row) {
        return tables.stream()
                .mapToDouble(table -> table.schedule().over(row))
                .map(value -> value > 0 && (value < 1 || row.isOpen()) ? Math.log(value) : Double.NaN)
                .toArray();
    }

    /** Gaps are filled from the model, in turn with its decomposition, until they no longer affect it. */
    private static double[] index(double[][] logs) {
        double[] k = new double[logs[0].length];
        DMatrixRMaj filled = new DMatrixRMaj(logs.length, k.length);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            DMatrixRMaj before = filled.copy();
            for (int row = 0; row < logs.length; row++) {
                Line line = Line.through(k, logs[row]);
                double[] values = logs[row].clone();
                for (int t = 0; t < values.length; t++) {
                    values[t] = Double.isNaN(values[t]) ? line.at(k[t]) : values[t];
                }
                double mean = Arrays.stream(values).average().orElseThrow();
                for (int t = 0; t < values.length; t++) {
                    filled.set(row, t, values[t] - mean);
                }
            }
            if (MatrixFeatures_DDRM.isIdentical(filled, before, SETTLED)) {
                break;
            }
            DMatrixRMaj byYear = new DMatrixRMaj(1, 1);
            SingularOps_DDRM.svd(filled, null, new DGrowArray(), byYear);
            k = CommonOps_DDRM.extractRow(byYear, 0, null).getData();
        }
        return k;
    }

    /** The least-squares line of one age's known log rates on the index, and their scatter about it. */
    private record Line(double intercept, double slope, double scatter) {
        static Line through(double[] k, double[] logs) {
            SimpleRegression line = new SimpleRegression();
            IntStream.range(0, k.length).filter(t -> !Double.isNaN(logs[t])).forEach(t -> line.addData(k[t], logs[t]));
            if (Double.isNaN(line.getSlope())) {
                return new Line(
                        Arrays.stream(logs).filter(Double::isFinite).average().orElseThrow(), 0, 0);
            }
            return new Line(
                    line.getIntercept(), line.getSlope(), line.getN() > 2 ? Math.sqrt(line.getMeanSquareError()) : 0);
        }

        double at(double k) {
            return intercept + slope * k;
        }
    }
}
