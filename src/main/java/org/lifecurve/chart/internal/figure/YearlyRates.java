package org.lifecurve.chart.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.TableRules;

/**
 * The yearly probability of death by age, on which single ages, age groups and curves can be compared. A group has the
 * level yearly q that gives its own probability, and is placed at the middle of its whole ages.
 */
public record YearlyRates(List<AgeInterval> intervals, Points q) {
    static final String AXIS = "Probability of death within a year, q(x)";
    public static final String GROUPS =
            "An age group is drawn at its middle, as the level yearly rate that matches it.";

    static YearlyRates of(Rates rates, TableRules rules, AgeRange ages) {
        Rates converted = rules.probabilities(rates);
        double[] q = converted.values(Measure.QX);
        List<AgeInterval> all = converted.intervals();
        int[] rows = IntStream.range(0, all.size())
                .filter(row -> ages.contains(all.get(row)))
                .toArray();
        return of(IntStream.of(rows).mapToObj(all::get).toList(), i -> q[rows[i]]);
    }

    static YearlyRates of(Curve curve, AgeRange ages) {
        return of(
                IntStream.rangeClosed(ages.first(), ages.last())
                        .mapToObj(AgeInterval::single)
                        .toList(),
                row -> ages.first() + row < curve.firstAge() ? Double.NaN : curve.q(ages.first() + row));
    }

    /** From the probability of dying within each closed interval, by its position. */
    static YearlyRates of(List<AgeInterval> intervals, IntToDoubleFunction probability) {
        double[] yearly = IntStream.range(0, intervals.size())
                .mapToDouble(row -> -Math.expm1(Math.log1p(-probability.applyAsDouble(row))
                        / intervals.get(row).width()))
                .toArray();
        return new YearlyRates(intervals, new Points(middles(intervals), yearly));
    }

    static double[] middles(List<AgeInterval> intervals) {
        return intervals.stream()
                .mapToDouble(row -> row.start() + (row.width() - 1) / 2.0)
                .toArray();
    }

    /** What a reader of these profiles on a log scale needs to be told. */
    static List<String> notes(List<YearlyRates> profiles) {
        List<String> notes = new ArrayList<>();
        if (profiles.stream().flatMap(profile -> profile.intervals.stream()).anyMatch(row -> row.width() > 1)) {
            notes.add(GROUPS);
        }
        notes.addAll(zeros(profiles.stream().map(YearlyRates::q).toList()));
        return notes;
    }

    static List<String> zeros(List<Points> all) {
        long zeros = all.stream()
                .flatMapToDouble(Points::ys)
                .filter(value -> value == 0)
                .count();
        return zeros == 0
                ? List.of()
                : List.of((zeros == 1 ? "One value" : zeros + " values") + " of zero cannot be shown on a log scale.");
    }
}
