package org.lifecurve.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;

/** Several years as one table, on the last one's rows and under its label. */
final class PooledYears {
    private static final int YEARS_WITH_DEATHS = 5;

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

    /** Whether one of the last table's rows has a rate of 0 in some year, and deaths in only a few. */
    static boolean lackDeaths(List<ObservedYear> tables, AgeRange ages) {
        ObservedYear last = tables.get(tables.size() - 1);
        return Arrays.stream(last.rowsIn(ages)).mapToObj(last::ages).anyMatch(row -> {
            double[] q = tables.stream()
                    .mapToDouble(table -> table.schedule().over(row))
                    .toArray();
            return Arrays.stream(q).anyMatch(value -> value == 0)
                    && Arrays.stream(q).filter(value -> value > 0).count() < YEARS_WITH_DEATHS;
        });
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
