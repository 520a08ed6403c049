package org.lifecurve.chart.internal.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.forecast.Input;

/**
 * A number that can be followed through the years, such as a parameter or an expectation of life.
 *
 * @param value its value for one member of a timeline, or NaN if that has none
 * @param key its name or age among a projection's intervals
 * @param offset what is added to it when it is drawn
 * @param measures what gives its intervals, unless it is a parameter or an expectation
 */
record TrackedQuantity(
        ToDoubleFunction<Input> value,
        ProjectionFan.Subject subject,
        Object key,
        double offset,
        Optional<ProjectionFan.Measures> measures) {
    TrackedQuantity(ToDoubleFunction<Input> value, ProjectionFan.Subject subject, Object key, double offset) {
        this(value, subject, key, offset, Optional.empty());
    }

    /** The values by year, without the years that have none. */
    Points over(List<Input> members) {
        return Points.of(members, LegendNames::yearOf, member -> offset + value.applyAsDouble(member))
                .known();
    }
}
