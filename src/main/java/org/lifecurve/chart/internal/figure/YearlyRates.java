package org.lifecurve.chart.internal.figure;

import static org.lifecurve.chart.description.Series.Role.ACTUAL;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.ActualToExpected;
import org.lifecurve.table.TableRules;

/**
 * The yearly probability of death by age, on which single ages, age groups and curves can be compared. A group has the
 * level yearly q that gives its own probability, and is placed at the middle of its whole ages.
 */
public record YearlyRates(List<AgeInterval> intervals, Points q) {
    static final String AXIS = "Probability of death within a year, q(x)";
    public static final String GROUPS =
            "An age group is drawn at its middle, as the level yearly rate that matches it.";
    static final double LEVEL = 0.95;

    public static YearlyRates of(Rates rates, TableRules rules, AgeRange ages) {
        Rates converted = rules.probabilities(rates);
        List<AgeInterval> rows =
                converted.intervals().stream().filter(ages::contains).toList();
        return of(rows, row -> converted.find(Measure.QX, row.start()).orElse(Double.NaN));
    }

    static YearlyRates of(Curve curve, AgeRange ages) {
        return of(singles(ages), row -> row.start() < curve.firstAge() ? Double.NaN : curve.q(row.start()));
    }

    /** From the probability of dying within each closed interval. */
    static YearlyRates of(List<AgeInterval> rows, ToDoubleFunction<AgeInterval> probability) {
        ToDoubleFunction<AgeInterval> yearly =
                row -> -Math.expm1(Math.log1p(-probability.applyAsDouble(row)) / row.width());
        return new YearlyRates(rows, Points.of(rows, YearlyRates::middle, yearly));
    }

    static List<AgeInterval> singles(AgeRange ages) {
        return IntStream.rangeClosed(ages.first(), ages.last())
                .mapToObj(AgeInterval::single)
                .toList();
    }

    /** An open group has no middle, and stands at its first age. */
    static double middle(AgeInterval row) {
        return row.start() + (row.isOpen() ? 0 : (row.width() - 1) / 2.0);
    }

    /** Draws them as the actual rates, under any formula. */
    void plot(PanelDraft panel) {
        panel.plot("actual", ACTUAL, q, Pen.actual(q.size()));
        notes(List.of(this)).forEach(panel.chart::note);
    }

    /** The limits of each rate above zero, from the deaths that it was made from and their variance. */
    public Points limits(Rates counts) {
        double[] ratios = counts.varianceRatios();
        double[] lower = new double[q.size()];
        double[] upper = new double[q.size()];
        for (int row = 0; row < q.size(); row++) {
            AgeInterval ages = intervals.get(row);
            double rate = q.y()[row];
            double deaths = counts.find(Measure.DEATHS, ages.start()).orElse(0);
            double exposure = counts.find(Measure.EXPOSURE, ages.start()).orElse(0);
            lower[row] = Double.NaN;
            if (deaths > 0 && exposure > 0 && rate < 1) {
                // The limits are on the deaths, and the hazard is in proportion to them.
                var count = new ActualToExpected.Deaths(
                        ages, exposure, deaths, 1, ratios[counts.intervals().indexOf(ages)]);
                double hazardOfOne = -Math.log1p(-rate) / deaths;
                // The limit on one small amount rounds to 0, which a log scale could not draw.
                lower[row] = Math.max(1e-6 * rate, -Math.expm1(-hazardOfOne * count.lower(LEVEL)));
                upper[row] = -Math.expm1(-hazardOfOne * count.upper(LEVEL));
            }
        }
        return Points.between(new Points(q.x(), lower), new Points(q.x(), upper));
    }

    /** What a reader of these profiles on a log scale needs to be told. */
    static List<String> notes(List<YearlyRates> profiles) {
        boolean grouped =
                profiles.stream().flatMap(one -> one.intervals.stream()).anyMatch(row -> row.width() > 1);
        return List.of(grouped ? GROUPS : "", zeros(profiles.stream().map(YearlyRates::q)));
    }

    static String zeros(Stream<Points> all) {
        long zeros = all.flatMapToDouble(Points::ys).filter(value -> value == 0).count();
        return zeros == 0
                ? ""
                : (zeros == 1 ? "One value" : zeros + " values") + " of zero cannot be shown on a log scale.";
    }
}
