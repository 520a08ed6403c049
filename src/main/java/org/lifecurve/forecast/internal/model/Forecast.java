package org.lifecurve.forecast.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.lifecurve.forecast.ModelTerm;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.peers.Terms;
import org.lifecurve.forecast.internal.simulate.PathRatios;
import org.lifecurve.forecast.internal.trend.TimeSeries;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Note;

/** What one model has made of one population. Every year from the last observed one on has the same rows. */
public interface Forecast {
    /** The most years that a projection may run past the end of its history. */
    int MAX_HORIZON = 200;

    /** The central rates. */
    AgeSchedule schedule(int year);

    /** The projected curve, for a model whose rates are its curve. */
    default Optional<Curve> curve(int year) {
        return Optional.empty();
    }

    /** Why the model, or this history, gives no paths. */
    Optional<Note> findReasonForNoPaths();

    /** For each path of a model that has them, each row's hazard as a multiple of the central one. */
    default PathRatios ratios(int year, long seed) {
        throw new IllegalStateException("this model has no paths");
    }

    /** For each path of a model that has them and a curve, the curve's values. */
    default IntFunction<double[]> parameters(int year, long seed) {
        throw new IllegalStateException("this model has no paths of parameters");
    }

    /** How the model was applied, and whatever it left out. */
    List<Note> notes();

    /** The same fitted model under the user's judgment. The methods below are asked only of the model without it. */
    default Forecast judged(Judgment judgment) {
        return LongTermForecast.over(this, judgment);
    }

    /** The share by which a passing excess raised the deaths of the last year, if the model sees one. */
    default OptionalDouble excess() {
        return OptionalDouble.empty();
    }

    /** The curves that the trend went through, each labelled with its year. */
    default List<Curve> pastCurves() {
        return List.of();
    }

    /** The model's own terms, with its indices in these later years. */
    default List<ModelTerm> terms(List<Integer> years) {
        return new Terms().ofCurves(pastCurves()).toList();
    }

    /** The model's rates at its fitted ages, in each year that it was fitted to. */
    default Map<Integer, AgeSchedule> fitted() {
        return Map.of();
    }

    /** The years between the first and last tables from which a trend was estimated; 0 when none was. */
    default int span() {
        return 0;
    }

    /** For a model that measures its own noise: why so few tables, or so few deaths, give no paths. */
    static Optional<Note> findReasonForNoPaths(String method, int tables, boolean sparse) {
        return Optional.of(
                        sparse
                                ? Note.warning(
                                        "no-intervals",
                                        "there are no intervals: deaths are so few that " + method
                                                + " would take their chance for change. Its trend is unsure too.")
                                : Note.information(
                                        "no-intervals",
                                        "there are no intervals: the history is too short for " + method
                                                + " to estimate them. They need " + TimeSeries.FEWEST_FOR_INTERVALS
                                                + " tables in the window."))
                .filter(note -> sparse || tables < TimeSeries.FEWEST_FOR_INTERVALS)
                .map(note -> note.withRemedy("Use a method that has them", "method", "joint-trend"));
    }
}
