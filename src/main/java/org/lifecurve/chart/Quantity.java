package org.lifecurve.chart;

import java.util.List;
import org.lifecurve.rates.Labelled;

/** A number that can be followed through the years, such as a parameter or an expectation of life. */
interface Quantity {
    /** The value for one member of a timeline, or NaN if it has none. */
    double of(Labelled member);

    /** The values by year, without the years that have none. */
    default Series over(List<? extends Labelled> members) {
        return new Series(
                        members.stream()
                                .mapToDouble(member -> member.label().year().orElseThrow())
                                .toArray(),
                        members.stream().mapToDouble(this::of).toArray())
                .known();
    }
}
