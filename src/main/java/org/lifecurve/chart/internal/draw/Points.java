package org.lifecurve.chart.internal.draw;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Points in order of x. A y that is NaN leaves a gap. A band or bars run from y to the upper values. */
@SuppressWarnings("ArrayRecordComponent") // Never changed.
public record Points(double[] x, double[] y, double[] upper) {
    public Points(double[] x, double[] y) {
        this(x, y, new double[0]);
    }

    public static Points of(double[] x, DoubleUnaryOperator function) {
        return new Points(x, Arrays.stream(x).map(function).toArray());
    }

    public static <T> Points of(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return new Points(
                items.stream().mapToDouble(x).toArray(),
                items.stream().mapToDouble(y).toArray());
    }

    /** The whole numbers from the first of these to the last. */
    public static double[] range(int first, int last) {
        return IntStream.rangeClosed(first, last).asDoubleStream().toArray();
    }

    /** The outline of a bar that stands on zero. */
    public static Points bar(double from, double to, double height) {
        return new Points(new double[] {from, from, to, to}, new double[] {0, height, height, 0});
    }

    /** The limits of each item that has both. */
    public static <T> Points between(
            List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> lower, ToDoubleFunction<T> upper) {
        return between(of(items, x, lower), of(items, x, upper));
    }

    /** From one series to another at the same x, where both are known. */
    public static Points between(Points lower, Points upper) {
        IntPredicate known = i -> Double.isFinite(lower.y[i] + upper.y[i]);
        return new Points(lower.where(known).x, lower.where(known).y, upper.where(known).y);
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
        return new Points(
                x,
                ys().map(function).toArray(),
                Arrays.stream(upper).map(function).toArray());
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

    public Points followedBy(Points next) {
        return new Points(
                DoubleStream.concat(xs(), next.xs()).toArray(),
                DoubleStream.concat(ys(), next.ys()).toArray());
    }

    public Points known() {
        return where(i -> Double.isFinite(y[i]));
    }

    /** The value at any x, by a straight line between its neighbours, or NaN beyond the ends. */
    public double at(double place) {
        int found = Arrays.binarySearch(x, place);
        int above = -found - 1;
        if (found >= 0 || above == 0 || above == size()) {
            return found >= 0 ? y[found] : Double.NaN;
        }
        return y[above - 1] + (place - x[above - 1]) / (x[above] - x[above - 1]) * (y[above] - y[above - 1]);
    }

    /** The points that a line would not show, having no neighbour to join. */
    Points isolated() {
        return where(i -> !Double.isNaN(y[i])
                && (i == 0 || Double.isNaN(y[i - 1]))
                && (i == size() - 1 || Double.isNaN(y[i + 1])));
    }

    /** Along the lower limits and back along the upper. */
    Points outline() {
        List<Integer> back =
                IntStream.range(0, size()).mapToObj(i -> size() - 1 - i).toList();
        return followedBy(of(back, i -> x[i], i -> upper[i]));
    }

    /** A stroke between each pair of limits, as one line with gaps. */
    Points uprights() {
        return of(
                IntStream.range(0, 3 * size()).boxed().toList(),
                i -> x[i / 3],
                i -> i % 3 == 0 ? y[i / 3] : i % 3 == 1 ? upper[i / 3] : Double.NaN);
    }
}
