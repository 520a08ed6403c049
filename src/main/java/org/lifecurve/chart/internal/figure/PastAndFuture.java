package org.lifecurve.chart.internal.figure;

import java.util.List;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Curve;

/** What a timeline holds. */
public record PastAndFuture(List<Input> past, List<Curve> printed, List<Judged> judged, List<ProjectionFan> fans) {
    /** Future curves that someone chose. */
    public record Judged(String name, List<Curve> curves) {}
}
