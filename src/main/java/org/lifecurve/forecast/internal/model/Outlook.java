package org.lifecurve.forecast.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.lifecurve.forecast.internal.filter.CurvePath;
import org.lifecurve.forecast.internal.filter.Deviations;
import org.lifecurve.forecast.internal.filter.ExpectedRates;
import org.lifecurve.forecast.internal.filter.LevelFilter;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.rates.Note;
import org.lifecurve.table.TableRules;

/**
 * What one run of the filter expects of a population's sexes. Their forecasts, under every judgment, share its paths.
 *
 * @param halfLife that of the excess, if a shock is recent enough to have left any
 * @param latest the central paths by long-term rate, and the simulated ones by seed
 */
record Outlook(
        List<ExpectedRates> courses,
        TrendCoordinates coordinates,
        LevelFilter filter,
        TableRules rules,
        OptionalDouble halfLife,
        List<Note> notes,
        Map<Object, Object> latest) {
    private static final int MOST_KEPT = 16;

    /** One sex's coordinates, by the years after the origin. */
    IntFunction<double[]> path(int sex, Optional<LongTermRate> longTerm) {
        CurvePath path =
                kept(longTerm, CurvePath.class, () -> new CurvePath(courses, coordinates, steering(longTerm, 1)));
        return years -> path.at(sex, years);
    }

    /** The same with every pace multiplied. The other sex has a factor of its own, so it sets no bound on this one. */
    IntFunction<double[]> scaledPath(int sex, Optional<LongTermRate> longTerm, double factor) {
        CurvePath path = new CurvePath(List.of(courses.get(sex)), coordinates, steering(longTerm, factor));
        return years -> path.at(0, years);
    }

    Deviations deviations(long seed) {
        return kept(seed, Deviations.class, () -> new Deviations(filter, seed));
    }

    private static CurvePath.Steering steering(Optional<LongTermRate> longTerm, double factor) {
        return (age, step, own) ->
                factor * (longTerm.isPresent() ? longTerm.get().change(age, step, own) : own);
    }

    private <V> V kept(Object key, Class<V> type, Supplier<V> work) {
        if (latest.size() > MOST_KEPT) {
            latest.clear();
        }
        return type.cast(latest.computeIfAbsent(key, unused -> work.get()));
    }
}
