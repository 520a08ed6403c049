package org.lifecurve.table.internal.rows;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Weighting;

/**
 * One row's q, m and a, which always agree with one another; NaN where they are not known.
 *
 * @param rule how a was found, in words
 */
public record RowRates(AgeInterval interval, double q, double m, double a, String rule, Counts counts) {
    /** The rule of a row that comes from the closing. */
    public static final String EXTENSION = "extension";

    public static final AgeInterval INFANTS = AgeInterval.single(0);

    public static Rates toRates(Label label, String source, List<RowRates> rows) {
        Rates.Builder rates =
                Rates.builder(label, rows.stream().map(RowRates::interval).toList());
        rows.stream().filter(RowRates::isExtension).findFirst().ifPresent(row -> rates.extendedFrom(row.start()));
        if (rows.stream().anyMatch(row -> row.counts.weighting() == Weighting.AMOUNTS)) {
            rates.amounts(column(rows, row -> row.exposure() > 0 ? row.counts.varianceRatio() : Double.NaN));
        }
        return rates.source(source)
                .column(Measure.QX, column(rows, RowRates::q))
                .column(Measure.MX, column(rows, RowRates::m))
                .column(Measure.AX, column(rows, RowRates::a))
                .column(Measure.DEATHS, column(rows, RowRates::deaths))
                .column(Measure.EXPOSURE, column(rows, RowRates::exposure))
                .build();
    }

    private static double[] column(List<RowRates> rows, ToDoubleFunction<RowRates> value) {
        return rows.stream()
                .mapToDouble(value)
                .map(number -> Double.isInfinite(number) ? Double.NaN : number)
                .toArray();
    }

    public static RowRates unknown(AgeInterval interval) {
        return of(interval, Double.NaN, Double.NaN, Double.NaN, "");
    }

    public static RowRates open(int start, double m) {
        return of(AgeInterval.open(start), 1, m, 1 / m, "");
    }

    public static RowRates fromRate(AgeInterval interval, double m, double a, String rule) {
        int n = interval.width();
        return of(interval, n * m / (1 + (n - a) * m), m, a, rule);
    }

    public static RowRates fromProbability(AgeInterval interval, double q, double a, String rule) {
        return of(interval, q, q / (interval.width() * (1 - q) + a * q), a, rule);
    }

    static RowRates underConstantForce(AgeInterval interval, double m, String rule) {
        int n = interval.width();
        return of(interval, -Math.expm1(-n * m), m, RowRates.axUnderConstantForce(n, m), rule);
    }

    private static RowRates of(AgeInterval interval, double q, double m, double a, String rule) {
        return new RowRates(interval, q, m, a, rule, Counts.UNKNOWN);
    }

    public double deaths() {
        return counts.deaths();
    }

    public double exposure() {
        return counts.exposure();
    }

    public RowRates withCounts(Counts newCounts) {
        return new RowRates(interval, q, m, a, rule, newCounts);
    }

    RowRates withInterval(AgeInterval moved) {
        return new RowRates(moved, q, m, a, rule, counts);
    }

    public RowRates withRule(String newRule) {
        return new RowRates(interval, q, m, a, newRule, counts);
    }

    public RowRates withoutAx() {
        return new RowRates(interval, q, m, Double.NaN, rule, counts);
    }

    /** The row with its hazard multiplied, and its ax kept. */
    public RowRates withHazardTimes(double factor) {
        if (interval.isOpen()) {
            return open(start(), m * factor);
        }
        return factor == 1 || q == 1 ? this : fromProbability(interval, 1 - Math.pow(1 - q, factor), a, rule);
    }

    public boolean isExtension() {
        return rule.equals(EXTENSION);
    }

    RowRates withRate(double sameRate) {
        return new RowRates(interval, q, sameRate, a, rule, counts);
    }

    /** Whether a life table can use the row. An open group in which nobody dies would live for ever. */
    public boolean isKnown() {
        return Double.isFinite(q) && Double.isFinite(m) && Double.isFinite(a);
    }

    public int start() {
        return interval.start();
    }

    public double endAge() {
        return interval.isOpen() ? Double.POSITIVE_INFINITY : interval.end();
    }

    /** The years lived in the row for each person who enters it. */
    public double yearsLived() {
        return YearsLived.within(interval.width(), q, a);
    }

    public static double axUnderConstantForce(double width, double m) {
        double hazard = width * m;
        // The closed form is a difference of two large numbers when the hazard is small.
        return width * (hazard < 1e-3 ? 0.5 - hazard / 12 : 1 / hazard - 1 / Math.expm1(hazard));
    }
}
