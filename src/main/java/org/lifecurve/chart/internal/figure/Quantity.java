package org.lifecurve.chart.internal.figure;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.forecast.Projection;

/**
 * A number that can be followed through the years, such as a parameter or an expectation of life.
 *
 * @param value its value for one member of a timeline, or NaN if that has none
 * @param key its name or age among the limits
 * @param offset what is added to it when it is drawn
 */
record Quantity(ToDoubleFunction<Input> value, Limits limits, Object key, double offset) {
    static final Limits PARAMETERS = (projection, year, level) ->
            projection.projectsParameters() ? projection.parameters(year, level) : Map.of();
    static final Limits EXPECTATIONS = (projection, year, level) ->
            projection.table(year).isClosed() ? projection.expectations(year, level) : Map.of();

    /** The limits of several quantities in one year, which one pass over the paths gives together. */
    interface Limits {
        Map<?, ProjectedValue> of(Projection projection, int year, double level);
    }

    boolean isParameter() {
        return limits.equals(PARAMETERS);
    }

    /** The values by year, without the years that have none. */
    Points over(List<Input> members) {
        return Points.of(members, LegendNames::yearOf, member -> offset + value.applyAsDouble(member))
                .known();
    }
}
