package org.lifecurve.chart.internal.draw;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Points in order of x. A y that is NaN leaves a gap. */
@SuppressWarnings("ArrayRecordComponent") // Never shared outside the package, and never changed.
public record Points(double[] x, double[] y) {
    public static Points of(double[] x, DoubleUnaryOperator function) {
        return new Points(x, Arrays.stream(x).map(function).toArray());
    }

    /** The outline of the area between two series at the same x, where both are known. */
    public static Points between(Points lower, Points upper) {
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
        return new Points(x, y);
    }

    /** An upright stroke for each item, as one line with gaps. */
    public static <T> Points bars(
            List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> lower, ToDoubleFunction<T> upper) {
        return new Points(
                items.stream()
                        .mapToDouble(x)
                        .flatMap(at -> DoubleStream.of(at, at, at))
                        .toArray(),
                items.stream()
                        .flatMapToDouble(item ->
                                DoubleStream.of(lower.applyAsDouble(item), upper.applyAsDouble(item), Double.NaN))
                        .toArray());
    }

    public int size() {
        return x.length;
    }

    public DoubleStream xs() {
        return Arrays.stream(x);
    }

    public DoubleStream ys() {
        return Arrays.stream(y);
    }

    public Points map(DoubleUnaryOperator function) {
        return new Points(x, ys().map(function).toArray());
    }

    public Points where(IntPredicate kept) {
        int[] rows = IntStream.range(0, size()).filter(kept).toArray();
        return new Points(
                Arrays.stream(rows).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(rows).mapToDouble(i -> y[i]).toArray());
    }

    public Points within(double from, double to) {
        return where(i -> x[i] >= from && x[i] <= to);
    }

    public boolean spans(double value) {
        return size() > 0 && x[0] <= value && value <= x[size() - 1];
    }

    public Points followedBy(Points next) {
        return new Points(
                DoubleStream.concat(xs(), next.xs()).toArray(),
                DoubleStream.concat(ys(), next.ys()).toArray());
    }

    public Points known() {
        return where(i -> Double.isFinite(y[i]));
    }

    /** The points that a line would not show, having no neighbour to join. */
    Points isolated() {
        return where(i -> !Double.isNaN(y[i])
                && (i == 0 || Double.isNaN(y[i - 1]))
                && (i == size() - 1 || Double.isNaN(y[i + 1])));
    }
}
