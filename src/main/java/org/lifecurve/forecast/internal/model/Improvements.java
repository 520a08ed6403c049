package org.lifecurve.forecast.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Label;

/** A forecast's yearly falls in q, as a scale that gives its rates again from those of the origin. */
public final class Improvements {
    private Improvements() {}

    /** The ages of a group share its rate. Where there is no fall to measure, as at a rate of 0, it is 0. */
    public static ImprovementScale of(Forecast forecast, Label label, int origin, int lastYear) {
        List<AgeSchedule> years = IntStream.rangeClosed(origin, lastYear)
                .mapToObj(forecast::schedule)
                .toList();
        AgeSchedule start = years.get(0);
        AgeInterval last = start.rows().get(start.size() - 1);
        int first = start.rows().get(0).start();
        double[][] rates = IntStream.range(first, last.isOpen() ? last.start() + 1 : last.end())
                .map(start::rowAt)
                .mapToObj(row -> IntStream.range(1, years.size())
                        .mapToDouble(t -> 1 - yearly(years.get(t), row) / yearly(years.get(t - 1), row))
                        .map(fall -> Math.abs(fall) < 1 ? fall : 0)
                        .toArray())
                .toArray(double[][]::new);
        return ImprovementScale.byAgeAndYear(label, first, origin + 1, rates);
    }

    private static double yearly(AgeSchedule schedule, int row) {
        int width = schedule.rows().get(row).width();
        return width <= 1
                ? schedule.value(row)
                : AgeSchedule.probability(AgeSchedule.hazard(schedule.value(row)) / width);
    }
}
