package org.lifecurve.forecast.internal.peers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.lifecurve.forecast.internal.simulate.KeyedRandom;
import org.lifecurve.forecast.internal.trend.TimeSeries;

/** Indices that go on as a random walk, with the drift from their first values to their last. */
public final class IndexWalk {
    private final TimeSeries series;
    private final double[] drift;
    private final TimeSeries.Walk walk;

    public IndexWalk(TimeSeries series) {
        this.series = series;
        this.drift = series.drift();
        this.walk = series.walk(1);
    }

    /** The indices in a year of the series, or in any after it. */
    double[] at(int year) {
        int t = series.size() - 1;
        while (t > 0 && series.year(t) > year) {
            t--;
        }
        double[] point = series.point(t).clone();
        int years = year - series.year(t);
        Arrays.setAll(point, i -> point[i] + drift[i] * years);
        return point;
    }

    /** One path's, with the error in the drift. */
    double[] draw(KeyedRandom chance, int year) {
        int horizon = year - series.lastYear();
        double scale = Math.sqrt(horizon + (double) horizon * horizon / series.span());
        double[] step = drift.length == 1
                ? new double[] {walk.deviation(0) * chance.wander(horizon, series.span())}
                : walk.step(t -> chance.part(t).wander(horizon, series.span()));
        return MathArrays.ebeAdd(at(year), MathArrays.scale(scale, step));
    }

    /** Adds one index, its drift, the standard deviation of its steps, and its values in these later years. */
    public void addTerms(Terms terms, int index, String name, List<Integer> years) {
        IntStream.range(0, series.size()).forEach(t -> terms.inYear(name, series.year(t), series.point(t)[index]));
        terms.constant(name + "_drift", drift[index]).constant(name + "_sd", walk.deviation(index));
        years.forEach(year -> terms.inYear(name + "_projected", year, at(year)[index]));
    }
}
