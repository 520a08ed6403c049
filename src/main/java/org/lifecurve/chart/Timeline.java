package org.lifecurve.chart;

import java.util.List;
import java.util.stream.Stream;
import org.lifecurve.chart.internal.figure.PastAndFuture;
import org.lifecurve.chart.internal.figure.ProjectionFan;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.Projection;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;

/**
 * What is known and expected of one or more populations, year by year, for the figures that have time across them.
 * Members are sorted into populations as {@link History#populations} does. Immutable.
 */
public final class Timeline {
    final PastAndFuture parts;

    private Timeline(
            List<Input> past, List<Curve> printed, List<PastAndFuture.Judged> judged, List<ProjectionFan> fans) {
        parts = new PastAndFuture(past, printed, judged, fans);
    }

    /**
     * The past. {@link Rates} and a {@link LifeTable} are actual values, a {@link Curve} is a formula, and a
     * {@link Fit} is both.
     */
    public static Timeline of(List<? extends Labelled> past) {
        return new Timeline(Input.all(past), List.of(), List.of(), List.of());
    }

    /** A copy with curves that were printed elsewhere. Each stands in for any other formula of its year. */
    public Timeline withPrinted(List<Curve> curves) {
        return new Timeline(parts.past(), joined(parts.printed(), curves), parts.judged(), parts.fans());
    }

    /** A copy with projections made by judgment, under this name in the legend. Each follows the population of its sex. */
    public Timeline withJudged(String name, List<Curve> curves) {
        return new Timeline(
                parts.past(),
                parts.printed(),
                joined(parts.judged(), List.of(new PastAndFuture.Judged(name, List.copyOf(curves)))),
                parts.fans());
    }

    /**
     * A copy with a projection up to this year, drawn with its fan. It follows the population of its name and sex, or
     * else the first of its sex. Figures of one timeline share the projection's simulations.
     *
     * @throws BadInputException if the year is not one that the projection has
     */
    public Timeline withProjection(Projection projection, int lastYear) {
        return new Timeline(
                parts.past(),
                parts.printed(),
                parts.judged(),
                joined(parts.fans(), List.of(new ProjectionFan(projection, lastYear))));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
