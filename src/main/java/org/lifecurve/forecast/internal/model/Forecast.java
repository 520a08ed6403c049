package org.lifecurve.forecast.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lifecurve.forecast.ModelTerm;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.peers.Terms;
import org.lifecurve.forecast.internal.simulate.Chance;
import org.lifecurve.forecast.internal.simulate.SimulatedOutcome;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Note;

/** What one model has made of one population. Every year from the last observed one on has the same rows. */
public interface Forecast {
    /** The central rates. */
    AgeSchedule schedule(int year);

    /** The projected curve, for a model that has one. */
    default Optional<Curve> curve(int year) {
        return Optional.empty();
    }

    /** Whether the rates are the curve's and nothing else. */
    default boolean isCurveAlone() {
        return false;
    }

    /** This year of each path, unless the model or the history is unable to give paths. */
    default Optional<Function<Chance, SimulatedOutcome>> outcomes(int year) {
        return Optional.empty();
    }

    /** Why a model that estimates a trend from enough tables still has no paths. */
    default Optional<Note> findReasonForNoPaths() {
        return Optional.empty();
    }

    /** The same fitted model under the user's judgment. The methods below are asked only of the model without it. */
    default Forecast judged(Judgment judgment) {
        return LongTermForecast.over(this, judgment);
    }

    /** How the model was applied, and whatever it left out. */
    default List<Note> notes() {
        return List.of();
    }

    /** The curves that the trend went through, each labelled with its year. */
    default List<Curve> pastCurves() {
        return List.of();
    }

    /** The model's own terms, with its indices in these later years. By default, the parameters of its past curves. */
    default List<ModelTerm> terms(List<Integer> years) {
        Terms terms = new Terms();
        pastCurves()
                .forEach(curve -> curve.law()
                        .parameters()
                        .forEach(parameter -> terms.inYear(
                                parameter.name(), curve.label().year().orElseThrow(), curve.value(parameter.name()))));
        return terms.toList();
    }

    /** The model's rates at its fitted ages, in each year that it was fitted to. */
    default Map<Integer, AgeSchedule> fitted() {
        return Map.of();
    }

    /** The years between the first and last tables from which a trend was estimated; 0 when none was. */
    default int span() {
        return 0;
    }

    /** Whether a year's limits come from {@link Chance#ofOneYear}, which keeps those that a seed has always given. */
    default boolean drawsYearsApart() {
        return false;
    }
}
