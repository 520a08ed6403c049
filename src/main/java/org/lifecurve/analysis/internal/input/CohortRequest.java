package org.lifecurve.analysis.internal.input;

import java.util.List;
import java.util.Optional;
import org.lifecurve.forecast.Projector;
import org.lifecurve.table.Cohort;

/** The years of birth to follow through each history, and how to project the years that it lacks. */
public record CohortRequest(List<Integer> births, Cohort.Between between, Optional<Projector> projector) {}
