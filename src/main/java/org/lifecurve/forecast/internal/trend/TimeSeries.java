package org.lifecurve.forecast.internal.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Several quantities through time, evenly spaced or not: their straight lines, and how they wander about them. */
public final class TimeSeries {
    /** Two tables fix a line, and a third alone says next to nothing of the scatter about it. */
    public static final int FEWEST_FOR_INTERVALS = 4;

    private final int[] years;
    private final List<double[]> points;

    public TimeSeries(int[] years, List<double[]> points) {
        this.years = years;
        this.points = points;
    }

    public int size() {
        return years.length;
    }

    public int year(int position) {
        return years[position];
    }

    public int lastYear() {
        return years[size() - 1];
    }

    public int span() {
        return lastYear() - years[0];
    }

    public double[] point(int position) {
        return points.get(position);
    }

    /** The least-squares slope of each quantity, per year. */
    public double[] slopes() {
        return IntStream.range(0, point(0).length)
                .mapToDouble(i -> {
                    SimpleRegression line = new SimpleRegression();
                    IntStream.range(0, size()).forEach(t -> line.addData(years[t], point(t)[i]));
                    return line.getSlope();
                })
                .toArray();
    }

    /** The mean of the points, each carried to the last year along these slopes. */
    public double[] atLastYear(double[] slopes) {
        double[] mean = new double[slopes.length];
        for (int t = 0; t < size(); t++) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] += (point(t)[i] + slopes[i] * (lastYear() - years[t])) / size();
            }
        }
        return mean;
    }

    /** The yearly change from the first point to the last. */
    public double[] drift() {
        double[] drift = new double[point(0).length];
        Arrays.setAll(drift, i -> (point(size() - 1)[i] - point(0)[i]) / span());
        return drift;
    }

    /** The series as a random walk with drift, judged by its changes over {@code lag} years or the next table on. */
    public Walk walk(int lag) {
        double[] drift = drift();
        List<double[]> steps = new ArrayList<>();
        double independent = 0;
        for (int from = 0, to = 1; from < size() - 1; from++) {
            while (to < size() && years[to] - years[from] < lag) {
                to++;
            }
            int gap = to < size() ? years[to] - years[from] : span();
            if (gap < span()) {
                // The drift has taken gap/span of the change's variance.
                double scale = Math.sqrt(gap * (1 - (double) gap / span()));
                double[] start = point(from);
                double[] end = point(to);
                steps.add(IntStream.range(0, drift.length)
                        .mapToDouble(i -> (end[i] - start[i] - drift[i] * gap) / scale)
                        .toArray());
                independent += 1.0 / (to - from);
            }
        }
        return new Walk(steps, drift.length, Math.max(1, (int) Math.round(independent) - 1));
    }

    /** The observed steps of a random walk, each scaled to one year. */
    public record Walk(List<double[]> steps, int width, int degreesOfFreedom) {
        /** The standard deviation of one quantity's yearly step; 0 with no steps to go on. */
        public double deviation(int index) {
            return Math.sqrt(steps.stream()
                    .mapToDouble(step -> step[index] * step[index])
                    .average()
                    .orElse(0));
        }

        /** A normal step with the observed covariance, which may be singular: a random sum of the observed steps. */
        public double[] step(IntToDoubleFunction normals) {
            double[] sum = new double[width];
            for (int t = 0; t < steps.size(); t++) {
                double[] step = steps.get(t);
                double weight = normals.applyAsDouble(t) / Math.sqrt(steps.size());
                for (int i = 0; i < width; i++) {
                    sum[i] += weight * step[i];
                }
            }
            return sum;
        }
    }
}
