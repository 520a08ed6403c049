package org.lifecurve.forecast.internal.simulate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/** The quantiles of several quantities over many simulations. */
public final class SimulatedColumns {
    /** More simulations than this come in batches whose order statistics are averaged, so that memory is bounded. */
    private static final int LARGEST_BATCH = 10_000;

    private final double[][] columns;

    /** Sorting costs more than drawing, so a column waits until it is asked about. */
    private final BitSet sorted = new BitSet();

    /** Asks for each simulation's quantities once, in order. */
    public SimulatedColumns(int count, int width, IntFunction<double[]> simulation) {
        int batches = (count + LARGEST_BATCH - 1) / LARGEST_BATCH;
        int size = (count + batches - 1) / batches;
        this.columns = batch(simulation, 0, size, width);
        for (int done = 1; done < batches; done++) {
            double[][] next = batch(simulation, done * size, size, width);
            for (int column = 0; column < width; column++) {
                double[] mean = sorted(column);
                Arrays.sort(next[column]);
                for (int i = 0; i < size; i++) {
                    mean[i] += (next[column][i] - mean[i]) / (done + 1);
                }
            }
        }
    }

    /** Whether every simulation gave this quantity a value. */
    public boolean isKnown(int column) {
        return Arrays.stream(sorted(column)).allMatch(Double::isFinite);
    }

    /** One quantity's value at each share of the simulations. */
    public DoubleUnaryOperator quantiles(int column) {
        return share -> {
            double[] values = sorted(column);
            double position = Math.max(0, Math.min(values.length - 1, share * (values.length + 1) - 1));
            int below = (int) position;
            return values[below] + (position - below) * (values[(int) Math.ceil(position)] - values[below]);
        };
    }

    private synchronized double[] sorted(int column) {
        if (!sorted.get(column)) {
            Arrays.sort(columns[column]);
            sorted.set(column);
        }
        return columns[column];
    }

    private static double[][] batch(IntFunction<double[]> simulation, int first, int size, int width) {
        double[][] batch = new double[width][size];
        for (int draw = 0; draw < size; draw++) {
            double[] values = simulation.apply(first + draw);
            for (int column = 0; column < width; column++) {
                batch[column][draw] = values[column];
            }
        }
        return batch;
    }
}
