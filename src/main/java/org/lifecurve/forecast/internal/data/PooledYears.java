package org.lifecurve.forecast.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Amounts;

/** Several years as one table, on the last one's rows and under its label. */
public final class PooledYears {
    /** The usual least count for a rate worth fitting is five deaths, and these years hold at least that. */
    private static final int YEARS_WITH_DEATHS = 5;

    private PooledYears() {}

    /** Deaths and exposures are added where every year has them, so that a likelihood can use them. */
    public static Rates of(List<ObservedYear> tables) {
        ObservedYear last = tables.get(tables.size() - 1);
        Rates.Builder pooled = Rates.builder(last.rates().label(), last.rates().intervals());
        if (tables.stream()
                .map(ObservedYear::rates)
                .allMatch(rates -> rates.hasCounts()
                        && rates.intervals().equals(last.rates().intervals()))) {
            pooled.column(Measure.DEATHS, total(tables, Measure.DEATHS))
                    .column(Measure.EXPOSURE, total(tables, Measure.EXPOSURE));
            if (last.rates().weighting() == Weighting.AMOUNTS) {
                pooled.amounts(
                        MathArrays.ebeDivide(total(tables, Amounts::squaredExposure), total(tables, Measure.EXPOSURE)));
            }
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
    public static boolean lackDeaths(List<ObservedYear> tables, AgeRange ages) {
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
        return total(tables, rates -> rates.values(measure));
    }

    private static double[] total(List<ObservedYear> tables, Function<Rates, double[]> values) {
        List<double[]> columns =
                tables.stream().map(table -> values.apply(table.rates())).toList();
        return IntStream.range(0, columns.get(0).length)
                .mapToDouble(row ->
                        columns.stream().mapToDouble(column -> column[row]).sum())
                .toArray();
    }
}
