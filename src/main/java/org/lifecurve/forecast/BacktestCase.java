package org.lifecurve.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.table.LifeTable;

/**
 * One forecast against what happened. An error is the forecast less the outcome, and is empty unless both tables have the value.
 *
 * @param label the population, with the year that was forecast
 * @param origin the last year that the method saw
 * @param ages those scored: 0 to 85 unless others were chosen, cut to those that every method projects
 * @param zeroRates the scored rows in which nobody died, which S² and the log error have to leave out
 * @param s2 Σ (q̂/q − 1)²
 * @param logError the mean of |ln(q̂/q)|
 * @param yearsLivedError the error in the mean years lived within the ages
 * @param coverage the share of the scored q that fell within their intervals
 * @param e0Coverage 1 if the expectation of life at birth fell within its interval, and 0 if not
 */
public record BacktestCase(
        Label label,
        ProjectionMethod method,
        int origin,
        AgeRange ages,
        int zeroRates,
        double s2,
        double logError,
        OptionalDouble e0Error,
        OptionalDouble e65Error,
        OptionalDouble yearsLivedError,
        OptionalDouble coverage,
        OptionalDouble e0Coverage)
        implements Labelled {
    static final int PENSION_AGE = 65;

    static BacktestCase of(
            Projection projection, ObservedYear outcome, LifeTable actual, List<AgeInterval> rows, double level) {
        AgeRange ages =
                new AgeRange(rows.get(0).start(), rows.get(rows.size() - 1).end() - 1);
        List<ProjectedValue> q = projection.probabilities(outcome.year(), rows, level);
        double[] came = rows.stream().mapToDouble(outcome.schedule()::over).toArray();
        double[] ratios = IntStream.range(0, came.length)
                .filter(row -> came[row] > 0)
                .mapToDouble(row -> q.get(row).value() / came[row])
                .toArray();
        LifeTable table = projection.table(outcome.year());
        OptionalDouble e0Error = error(table, actual, 0, Double.POSITIVE_INFINITY);
        return new BacktestCase(
                table.label(),
                projection.method(),
                projection.origin(),
                ages,
                came.length - ratios.length,
                Arrays.stream(ratios).map(ratio -> Math.pow(ratio - 1, 2)).sum(),
                Arrays.stream(ratios)
                        .filter(ratio -> ratio > 0)
                        .map(ratio -> Math.abs(Math.log(ratio)))
                        .average()
                        .orElse(0),
                e0Error,
                error(table, actual, PENSION_AGE, Double.POSITIVE_INFINITY),
                error(table, actual, ages.first(), ages.last() + 1 - ages.first()),
                IntStream.range(0, projection.hasIntervals() ? came.length : 0)
                        .map(row -> q.get(row).covers(came[row]) ? 1 : 0)
                        .average(),
                e0Error.stream()
                        .filter(any -> projection.hasIntervals())
                        .map(any -> Objects.requireNonNull(projection
                                                .expectations(table, level)
                                                .get(0))
                                        .covers(actual.expectation(0))
                                ? 1
                                : 0)
                        .average());
    }

    /** The years from the origin to the outcome. */
    public int horizon() {
        return label.year().orElseThrow() - origin;
    }

    private static OptionalDouble error(LifeTable projected, LifeTable actual, int age, double years) {
        try {
            return ProjectedValue.known(projected.expectation(age, years) - actual.expectation(age, years));
        } catch (BadInputException outsideTheTable) {
            return OptionalDouble.empty();
        }
    }
}
