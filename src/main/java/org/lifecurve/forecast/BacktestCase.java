package org.lifecurve.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.table.LifeTable;

/** One forecast against what happened. An error is the forecast less the outcome. Immutable. */
public final class BacktestCase implements Labelled {
    static final int PENSION_AGE = 65;

    private final Label label;
    private final ProjectionMethod method;
    private final int origin;
    private final AgeRange ages;
    private final int zeroRates;
    private final double s2;
    private final double logError;
    private final OptionalDouble e0Error;
    private final OptionalDouble e65Error;
    private final OptionalDouble yearsLivedError;
    private final OptionalDouble coverage;
    private final OptionalDouble expectationCoverage;

    BacktestCase(Projection projection, ObservedYear outcome, LifeTable actual, List<AgeInterval> rows, double level) {
        label = projection.label().withYear(outcome.year());
        method = projection.method();
        origin = projection.origin();
        ages = new AgeRange(rows.get(0).start(), rows.get(rows.size() - 1).end() - 1);
        AgeSchedule forecast = projection.schedule(outcome.year());
        List<Double> ratios = new ArrayList<>();
        rows.stream()
                .filter(row -> outcome.schedule().over(row) > 0)
                .forEach(row ->
                        ratios.add(forecast.over(row) / outcome.schedule().over(row)));
        zeroRates = rows.size() - ratios.size();
        s2 = ratios.stream().mapToDouble(ratio -> Math.pow(ratio - 1, 2)).sum();
        logError = ratios.stream()
                .filter(ratio -> ratio > 0)
                .mapToDouble(ratio -> Math.abs(Math.log(ratio)))
                .average()
                .orElse(0);
        LifeTable projected = projection.table(outcome.year());
        e0Error = error(projected, actual, table -> table.expectation(0));
        e65Error = error(projected, actual, table -> table.expectation(PENSION_AGE));
        yearsLivedError =
                error(projected, actual, table -> table.expectation(ages.first(), ages.last() + 1 - ages.first()));
        List<ProjectedValue> limits = projection.probabilities(outcome.year(), rows, level);
        coverage = IntStream.range(0, projection.hasIntervals() ? rows.size() : 0)
                .mapToDouble(row -> limits.get(row).covers(outcome.schedule().over(rows.get(row))) ? 1 : 0)
                .average();
        expectationCoverage = projection.hasIntervals() && e0Error.isPresent()
                ? OptionalDouble.of(
                        Objects.requireNonNull(projection
                                                .expectations(projected, level)
                                                .get(0))
                                        .covers(actual.expectation(0))
                                ? 1
                                : 0)
                : OptionalDouble.empty();
    }

    /** The population, with the year that was forecast. */
    @Override
    public Label label() {
        return label;
    }

    /** The method. */
    public ProjectionMethod method() {
        return method;
    }

    /** The last year that the method saw. */
    public int origin() {
        return origin;
    }

    /** The years from the origin to the outcome. */
    public int horizon() {
        return label.year().orElseThrow() - origin;
    }

    /** The ages scored: 0 to 85 unless the fitter has others, cut to those that every method projects. */
    public AgeRange ages() {
        return ages;
    }

    /** The number of scored rows in which nobody died, which S² and the log error have to leave out. */
    public int zeroRates() {
        return zeroRates;
    }

    /** S² = Σ (q̂/q − 1)². */
    public double s2() {
        return s2;
    }

    /** The mean of |ln(q̂/q)|, over the rows in which neither is 0. */
    public double logError() {
        return logError;
    }

    /** The error in the expectation of life at birth; empty unless both tables have one. */
    public OptionalDouble e0Error() {
        return e0Error;
    }

    /** The error in the expectation of life at 65; empty unless both tables have one. */
    public OptionalDouble e65Error() {
        return e65Error;
    }

    /** The error in the mean years lived within {@link #ages()}: by default, from birth to age 86. */
    public OptionalDouble yearsLivedError() {
        return yearsLivedError;
    }

    /** The share of the scored q that fell within their intervals; empty if there were none. */
    public OptionalDouble coverage() {
        return coverage;
    }

    /** 1 if the expectation of life at birth fell within its interval, and 0 if not; empty if there was none. */
    public OptionalDouble e0Coverage() {
        return expectationCoverage;
    }

    @Override
    public String toString() {
        return label + ": " + method + " from " + origin + ", S2 " + s2;
    }

    private static OptionalDouble error(LifeTable projected, LifeTable actual, ToDoubleFunction<LifeTable> measure) {
        try {
            return ProjectedValue.known(measure.applyAsDouble(projected) - measure.applyAsDouble(actual));
        } catch (BadInputException outsideTheTable) {
            return OptionalDouble.empty();
        }
    }
}
