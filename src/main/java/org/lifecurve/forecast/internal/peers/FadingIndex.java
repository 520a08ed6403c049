package org.lifecurve.forecast.internal.peers;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.lifecurve.forecast.internal.simulate.KeyedRandom;

/** An index that dies away: a first-order autoregression about 0, fitted by least squares. */
final class FadingIndex {
    /** An estimate of 1 or more would never die away. This halves in 34 years. */
    private static final double MOST_PERSISTENT = 0.98;

    private final NavigableMap<Integer, Double> values;
    private final double persistence;
    private final double deviation;

    /** The values by year, whose gaps may be uneven. The commonest gap is used. */
    FadingIndex(NavigableMap<Integer, Double> values) {
        this.values = values;
        int gap = values.headMap(values.lastKey()).keySet().stream()
                .collect(Collectors.groupingBy(
                        year -> values.higherKey(year) - year, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        SimpleRegression line = new SimpleRegression(false);
        List<Integer> starts = values.keySet().stream()
                .filter(year -> values.containsKey(year + gap))
                .toList();
        starts.forEach(year -> line.addData(known(year), known(year + gap)));
        this.persistence = line.getSlope() > 0 ? Math.min(MOST_PERSISTENT, Math.pow(line.getSlope(), 1.0 / gap)) : 0;
        double squares = starts.stream()
                .mapToDouble(year -> Math.pow(known(year + gap) - Math.pow(persistence, gap) * known(year), 2))
                .average()
                .orElseThrow();
        this.deviation = Math.sqrt(squares * (1 - persistence * persistence) / (1 - Math.pow(persistence, 2 * gap)));
    }

    int last() {
        return values.lastKey();
    }

    double persistence() {
        return persistence;
    }

    double deviation() {
        return deviation;
    }

    NavigableMap<Integer, Double> values() {
        return values;
    }

    /** The value in any year: its own, or what is left of the one before. */
    double at(int year) {
        Map.Entry<Integer, Double> before = values.floorEntry(year);
        return before == null ? 0 : before.getValue() * Math.pow(persistence, year - before.getKey());
    }

    /** One path, as far as this year. */
    IntToDoubleFunction draw(KeyedRandom chance, int until) {
        double[] errors = new double[Math.max(0, until - last()) + 1];

        for (int step = 1; step < errors.length; step++) {
            errors[step] = persistence * errors[step - 1] + deviation * chance.normal(step);
        }
        return year -> at(year) + errors[Math.max(0, year - last())];
    }

    private double known(int year) {
        return values.getOrDefault(year, 0.0);
    }
}
