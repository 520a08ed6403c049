package org.lifecurve.forecast.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.TableRules;

/** One member of a history, whether it came as rates, a curve or a fit. */
public record ObservedYear(int year, Input member, Rates rates, AgeSchedule schedule) {
    /** The share of rates that are 0 with about 15,000 people at each age today. */
    private static final double SPARSE = 0.03;

    static ObservedYear of(Labelled given, TableRules rules) {
        Input member = Input.of(given);
        Rates rates = member.observedOrOwn();
        return new ObservedYear(given.label().year().orElseThrow(), member, rates, AgeSchedule.of(rates, rules));
    }

    public static String describe(List<ObservedYear> tables) {
        return tables.size() + " tables from " + tables.get(0).year() + " to "
                + tables.get(tables.size() - 1).year();
    }

    public static int[] years(List<ObservedYear> tables) {
        return tables.stream().mapToInt(ObservedYear::year).toArray();
    }

    /** Whether so many of these rates are 0 that their changes are those of a few deaths, and not of the mortality behind them. */
    public static boolean areSparse(List<ObservedYear> tables, AgeRange ages) {
        return tables.stream()
                        .flatMapToDouble(table ->
                                Arrays.stream(table.rowsIn(ages)).mapToDouble(row -> table.hazard(row) == 0 ? 1 : 0))
                        .average()
                        .orElse(0)
                > SPARSE;
    }

    /** The rows within these ages that have a hazard, and are data and not an extension of it. */
    public int[] rowsIn(AgeRange ages) {
        return IntStream.range(0, schedule.size())
                .filter(row -> schedule.hasHazard(row)
                        && ages(row).start() < rates.extendedFrom().orElse(Integer.MAX_VALUE)
                        && ages.contains(ages(row)))
                .toArray();
    }

    public AgeInterval ages(int row) {
        return schedule.rows().get(row);
    }

    public double hazard(int row) {
        return AgeSchedule.hazard(schedule.value(row));
    }

    /** A model's hazard over one row, from its hazards by single age. */
    private double modelled(int row, double[] hazards) {
        double sum = 0;
        for (int age = ages(row).start(); age < ages(row).end(); age++) {
            sum += hazards[age];
        }
        return sum;
    }

    /** The observed hazard over a model's, by single age: each age has its row's ratio, or NaN. */
    public double[] ratiosTo(double[] hazards, AgeRange ages) {
        double[] ratios = new double[ages.last() + 1];
        Arrays.fill(ratios, Double.NaN);
        for (int row : rowsIn(ages)) {
            double modelled = modelled(row, hazards);
            if (modelled > 0 && Double.isFinite(modelled)) {
                Arrays.fill(ratios, ages(row).start(), ages(row).end(), hazard(row) / modelled);
            }
        }
        return ratios;
    }
}
