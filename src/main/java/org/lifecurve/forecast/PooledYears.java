package org.lifecurve.forecast;

import java.util.List;
import java.util.stream.IntStream;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

/** Several years as one table, on the last one's rows and under its label. */
final class PooledYears {
    private PooledYears() {}

    /** Deaths and exposures are added where every year has them, so that a likelihood can use them. */
    static Rates of(List<ObservedYear> tables) {
        ObservedYear last = tables.get(tables.size() - 1);
        Rates.Builder pooled = Rates.builder(last.rates().label(), last.rates().intervals());
        if (tables.stream()
                .map(ObservedYear::rates)
                .allMatch(rates -> rates.hasCounts()
                        && rates.intervals().equals(last.rates().intervals()))) {
            pooled.column(Measure.DEATHS, total(tables, Measure.DEATHS))
                    .column(Measure.EXPOSURE, total(tables, Measure.EXPOSURE));
        }
        double[] q = last.rates().intervals().stream()
                .mapToDouble(ages -> tables.stream()
                        .mapToDouble(table -> table.schedule().over(ages))
                        .filter(value -> !ages.isOpen() && !Double.isNaN(value))
                        .average()
                        .orElse(Double.NaN))
                .toArray();
        return pooled.column(Measure.QX, q).build();
    }

    private static double[] total(List<ObservedYear> tables, Measure measure) {
        List<double[]> columns =
                tables.stream().map(table -> table.rates().values(measure)).toList();
        return IntStream.range(0, columns.get(0).length)
                .mapToDouble(row ->
                        columns.stream().mapToDouble(column -> column[row]).sum())
                .toArray();
    }
}
