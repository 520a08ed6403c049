package org.lifecurve.analysis.internal.input;

import java.util.List;
import org.lifecurve.forecast.Projector;

/** The years to project each history to, whose period tables then stand in for it. */
public record FutureRequest(List<Integer> years, Projector projector) {}
