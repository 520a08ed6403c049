package org.lifecurve.analysis.internal.plot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.lifecurve.analysis.internal.fitting.FitRequest;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.input.Inputs;
import org.lifecurve.analysis.internal.input.References;
import org.lifecurve.analysis.internal.projecting.Targets;
import org.lifecurve.analysis.internal.tables.TableRequest;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.table.Expression;

/**
 * What goes into a figure.
 *
 * @param against the actual or reference tables, if any
 * @param judged future curves that were set by judgment
 * @param fitting its ages are both drawn and fitted
 * @param future how to project, if the figure is to
 */
public record PlotRequest(
        PlotKind kind,
        Inputs inputs,
        Optional<References> against,
        List<Input> judged,
        FitChoices fitting,
        TableRequest tables,
        Optional<Future> future,
        Details details) {
    /**
     * How to project.
     *
     * @param methods those that a backtest compares; none for the usual ones
     * @param origins the last years that past projections see; none for the usual ones
     */
    public record Future(Projector projector, List<ProjectionMethod> methods, Targets targets, List<Integer> origins) {}

    /**
     * The choices that only some kinds take.
     *
     * @param parameters those to draw; none for all
     * @param at the ages of the expectations of life; none for the usual ones
     * @param expressions those to draw; none for the usual ones
     */
    public record Details(
            List<String> parameters,
            List<Integer> at,
            List<Expression> expressions,
            OptionalInt cohort,
            boolean band,
            Optional<FitRequest.Resampling> resampling,
            OptionalDouble level,
            boolean standardised,
            boolean smooth,
            boolean byReference) {}
}
