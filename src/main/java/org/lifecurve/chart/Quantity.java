package org.lifecurve.chart;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lifecurve.rates.Labelled;

/**
 * A number that can be followed through the years, such as a parameter or an expectation of life.
 *
 * @param value its value for one member of a timeline, or NaN if that has none
 * @param key its name or age among a projection's intervals
 * @param offset what is added to it when it is drawn
 */
record Quantity(ToDoubleFunction<Labelled> value, Fan.Subject subject, Object key, double offset) {
    /** The values by year, without the years that have none. */
    Series over(List<? extends Labelled> members) {
        return new Series(
                        members.stream().mapToDouble(Names::yearOf).toArray(),
                        members.stream()
                                .mapToDouble(member -> offset + value.applyAsDouble(member))
                                .toArray())
                .known();
    }
}
