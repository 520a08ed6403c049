package org.lifecurve.forecast;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.lifecurve.law.Curve;

/** What one method has made of one history. Every year from the last observed one on has the same rows. */
interface Forecast {
    /** The central rates. */
    Schedule schedule(int year);

    /** How the method was applied, and whatever it left out. */
    List<String> notes();

    /** The projected curve, for a method that has one. */
    default Optional<Curve> curve(int year) {
        return Optional.empty();
    }

    /** The curves that the trend went through, each labelled with its year. */
    default List<Curve> pastCurves() {
        return List.of();
    }

    /** The parameters that the user has decided on, with their values in this year. */
    default Map<String, Double> judgedValues(int year) {
        return Map.of();
    }

    /** The years between the first and last tables from which a trend was estimated; 0 when none was. */
    default int span() {
        return 0;
    }

    /** A source of possible outcomes, unless the method or the history is unable to give them. */
    default Optional<Function<RandomGenerator, Outcome>> outcomes(int year) {
        return Optional.empty();
    }

    /** One simulated year: the law's parameters, if any, and each row's hazard as a multiple of the central one. */
    @SuppressWarnings("ArrayRecordComponent")
    record Outcome(double[] parameters, double[] hazardRatios) {}
}
