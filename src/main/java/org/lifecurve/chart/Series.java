package org.lifecurve.chart;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Points in order of x. A y that is NaN leaves a gap. */
@SuppressWarnings("ArrayRecordComponent") // Never shared outside the package, and never changed.
record Series(double[] x, double[] y) {
    static Series of(double[] x, DoubleUnaryOperator function) {
        return new Series(x, Arrays.stream(x).map(function).toArray());
    }

    /** The outline of the area between two series at the same x, where both are known. */
    static Series between(Series lower, Series upper) {
        int[] known = IntStream.range(0, lower.size())
                .filter(i -> Double.isFinite(lower.y[i] + upper.y[i]))
                .toArray();
        double[] x = new double[2 * known.length];
        double[] y = new double[x.length];
        for (int i = 0; i < known.length; i++) {
            x[i] = lower.x[known[i]];
            y[i] = lower.y[known[i]];
            x[x.length - 1 - i] = upper.x[known[i]];
            y[x.length - 1 - i] = upper.y[known[i]];
        }
        return new Series(x, y);
    }

    int size() {
        return x.length;
    }

    DoubleStream xs() {
        return Arrays.stream(x);
    }

    DoubleStream ys() {
        return Arrays.stream(y);
    }

    Series map(DoubleUnaryOperator function) {
        return new Series(x, ys().map(function).toArray());
    }

    Series where(IntPredicate kept) {
        int[] rows = IntStream.range(0, size()).filter(kept).toArray();
        return new Series(
                Arrays.stream(rows).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(rows).mapToDouble(i -> y[i]).toArray());
    }

    Series within(double from, double to) {
        return where(i -> x[i] >= from && x[i] <= to);
    }

    boolean spans(double value) {
        return size() > 0 && x[0] <= value && value <= x[size() - 1];
    }

    Series followedBy(Series next) {
        return new Series(
                DoubleStream.concat(xs(), next.xs()).toArray(),
                DoubleStream.concat(ys(), next.ys()).toArray());
    }

    Series known() {
        return where(i -> Double.isFinite(y[i]));
    }

    /** The points that a line would not show, having no neighbour to join. */
    Series isolated() {
        return where(i -> !Double.isNaN(y[i])
                && (i == 0 || Double.isNaN(y[i - 1]))
                && (i == size() - 1 || Double.isNaN(y[i + 1])));
    }
}
