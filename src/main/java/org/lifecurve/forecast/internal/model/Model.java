package org.lifecurve.forecast.internal.model;

import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.PopulationSet;

/** Forecasts one of a set of populations, with whatever help it takes from the others. */
public interface Model {
    /** The fitted model, before any judgment. */
    Forecast fit(ObservedHistory history, PopulationSet company, ProjectionSettings settings);
}
