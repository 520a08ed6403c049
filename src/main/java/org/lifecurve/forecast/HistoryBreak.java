package org.lifecurve.forecast;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.model.Forecast;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/**
 * Warnings that a model does not carry on from its history. Lines through parameters that can stand in for each other
 * do this: every year fits well, and the curve of the lines is like none of them.
 *
 * <p>The measure is the chance of dying between 65 and 85, where most deaths fall and no closing of a table reaches.
 */
record HistoryBreak(Forecast model, int origin, List<ObservedYear> tables, AgeInterval ages) {
    private static final int LAST_AGE = 85;

    /** A start is set against this many years, so that neither an epidemic nor a small population's chance is a break. */
    private static final int RECENT_YEARS = 5;

    /** A gap in the log hazard that is about a year of e65. */
    private static final double FALSE_START = 0.12;

    /** A change in the log hazard that is more than one hard winter's. */
    private static final double TURN = 0.05;

    /** The warnings for a model that is taken as far as this year. */
    static List<Note> upTo(int year, Forecast model, ObservedHistory history) {
        List<Integer> edges = history.last().schedule().rows().stream()
                .map(AgeInterval::start)
                .filter(age -> age >= BacktestCase.PENSION_AGE && age <= LAST_AGE)
                .toList();
        if (model.span() == 0 || edges.size() < 2) {
            return List.of();
        }
        int first = edges.get(0);
        HistoryBreak check = new HistoryBreak(
                model, history.origin(), history.tables(), new AgeInterval(first, edges.get(edges.size() - 1) - first));
        return check.findFalseStart().or(() -> check.findTurn(year)).stream().toList();
    }

    private Optional<Note> findFalseStart() {
        DoubleSummaryStatistics recent = logHazards(since(origin + 1 - RECENT_YEARS));
        double start = logHazard(model.schedule(origin));
        ObservedYear last = tables.get(tables.size() - 1);
        return recent.getCount() > 0 && (start < recent.getMin() - FALSE_START || start > recent.getMax() + FALSE_START)
                ? warning(
                        "false-start",
                        "the projection does not start from the data: " + measure() + " is "
                                + percent(model.schedule(origin)) + " in its own " + origin + ", and "
                                + percent(last.schedule()) + " in the table of " + last.year() + ".")
                : Optional.empty();
    }

    private Optional<Note> findTurn(int year) {
        List<ObservedYear> window = since(origin - model.span());
        int half = window.size() / 2;
        double fallen = logHazards(window.subList(0, half)).getAverage()
                - logHazards(window.subList(half, window.size())).getAverage();
        return half > 0 && fallen > TURN && logHazard(model.schedule(year)) > logHazard(model.schedule(origin)) + TURN
                ? warning(
                        "trend-reversed",
                        "the projection turns against its history: " + measure() + " has been falling, and rises from "
                                + percent(model.schedule(origin)) + " to " + percent(model.schedule(year)) + " by "
                                + year + ".")
                : Optional.empty();
    }

    private static Optional<Note> warning(String kind, String text) {
        return Optional.of(Note.warning(kind, text)
                .withRemedy("Try another method", "method")
                .withRemedy("Or another law", "law"));
    }

    private List<ObservedYear> since(int year) {
        return tables.stream().filter(table -> table.year() >= year).toList();
    }

    private DoubleSummaryStatistics logHazards(List<ObservedYear> years) {
        return years.stream().mapToDouble(table -> logHazard(table.schedule())).summaryStatistics();
    }

    /** NaN, which passes every check, unless the rows make up the ages. */
    private double logHazard(AgeSchedule schedule) {
        return Math.log(AgeSchedule.hazard(schedule.over(ages)));
    }

    private String measure() {
        return "the chance of dying between ages " + ages.start() + " and " + ages.end();
    }

    private String percent(AgeSchedule schedule) {
        return Numerals.percent(schedule.over(ages), 2);
    }
}
