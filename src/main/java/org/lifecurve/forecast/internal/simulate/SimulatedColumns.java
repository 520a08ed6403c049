package org.lifecurve.forecast.internal.simulate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The quantiles of several quantities over many simulations. */
public final class SimulatedColumns {
    /** More simulations than this come in batches whose order statistics are averaged, so that memory is bounded. */
    private static final int LARGEST_BATCH = 10_000;

    private final double[][] columns;

    /** Asks for each simulation's quantities once, in several threads. */
    public SimulatedColumns(int count, int width, IntFunction<double[]> simulation) {
        int batches = (count + LARGEST_BATCH - 1) / LARGEST_BATCH;
        int size = (count + batches - 1) / batches;
        this.columns = batch(simulation, 0, size, width);
        for (int done = 1; done < batches; done++) {
            double[][] next = batch(simulation, done * size, size, width);
            for (int column = 0; column < width; column++) {
                double[] mean = columns[column];
                Arrays.sort(mean);
                Arrays.sort(next[column]);
                for (int i = 0; i < size; i++) {
                    mean[i] += (next[column][i] - mean[i]) / (done + 1);
                }
            }
        }
    }

    /** One quantity's value at each share of the simulations; NaN unless every one gave it a value. Nothing is ordered until it is asked for. */
    public DoubleUnaryOperator quantiles(int column) {
        double[] values = columns[column];
        Percentile percentile = new Percentile();
        return share -> {
            synchronized (percentile) {
                if (percentile.getData() == null) {
                    percentile.setData(Arrays.stream(values).anyMatch(Double::isNaN) ? new double[0] : values);
                }
                return percentile.evaluate(100 * share);
            }
        };
    }

    private static double[][] batch(IntFunction<double[]> simulation, int first, int size, int width) {
        double[][] rows = IntStream.range(first, first + size)
                .parallel()
                .mapToObj(simulation)
                .toArray(double[][]::new);
        double[][] batch = new double[width][size];
        for (int draw = 0; draw < size; draw++) {
            for (int column = 0; column < width; column++) {
                batch[column][draw] = rows[draw][column];
            }
        }
        return batch;
    }
}
