package org.lifecurve.forecast.internal.simulate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.KthSelector;
import org.apache.commons.math3.util.MathArrays;

/** The quantiles of several quantities over many simulations. */
public final class SimulatedColumns {
    /** More simulations than this come in batches whose order statistics are averaged, so that memory is bounded. */
    private static final int LARGEST_BATCH = 10_000;

    /** The values that place a cut, and the share by which it is placed too far in, so that it seldom has to be undone. */
    private static final int SAMPLE = 50;

    private static final double MARGIN = 0.07;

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
        return share -> share <= 0.5 ? inTail(values, share, 1) : -inTail(values, 1 - share, -1);
    }

    /** Ordering is the dearest part of a limit, so only the values beyond a rough cut are ordered. */
    private static double inTail(double[] values, double share, int sign) {
        double position = Math.max(0, share * (values.length + 1) - 1);
        int rank = (int) position;
        double[] tail = Arrays.copyOf(values, Math.min(values.length, SAMPLE));
        MathArrays.scaleInPlace(sign, tail);
        double cut = new KthSelector().select(tail, null, (int) ((share + MARGIN) * tail.length));
        tail = new double[values.length];
        int count = 0;
        for (; count < rank + 2; cut = Double.POSITIVE_INFINITY) {
            count = 0;
            for (double value : values) {
                if (Double.isNaN(value)) {
                    return Double.NaN;
                }
                tail[count] = sign * value;
                count += sign * value <= cut ? 1 : 0;
            }
        }
        tail = Arrays.copyOf(tail, count);
        double above = new KthSelector().select(tail, null, rank + 1);
        double below = StatUtils.max(tail, 0, rank + 1);
        return below + (position - rank) * (above - below);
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
