package org.lifecurve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.Input;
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

        Optional<References> against,
        List<Input> judged,
        FitChoices fitting,
        Tabulator tables,
        Optional<Future> future,
        Details details) {
    /** A figure with no choice but its kind. Those that judge projections take the default method. */
    public static PlotRequest of(PlotKind kind, FitChoices fitting, Tabulator tables) {
        Future usual = new Future(Projector.standard().withFitting(fitting), List.of(), Targets.USUAL, List.of());
        boolean judges = kind == PlotKind.OUTCOME || kind == PlotKind.BACKTEST;
        Optional<Future> future = judges ? Optional.of(usual) : Optional.empty();
        Details none = new Details(
                List.of(),
                List.of(),
                List.of(),
                OptionalInt.empty(),
                true,
                Optional.empty(),
                OptionalDouble.empty(),
                false,
                false,
                false);
        return new PlotRequest(kind, Optional.empty(), List.of(), fitting, tables, future, none);
    }

    PlotRequest projected(Projector projector, int lastYear) {
        Future upTo = new Future(projector, List.of(), new Targets(List.of(lastYear), List.of()), List.of());
        return new PlotRequest(kind, against, judged, fitting, tables, Optional.of(upTo), details);
    }

    /**
     * How to project.
     *
     * @param methods those that a backtest compares; none for the usual ones
     * @param origins the last years that past projections see; none for the usual ones
     */
    public record Future(Projector projector, List<ProjectionMethod> methods, Targets targets, List<Integer> origins) {
        /** The test of these methods from these origins. */
        public Backtester backtester() {
            Backtester backtester = methods.isEmpty()
                    ? Backtester.of(projector)
                    : Backtester.of(projector).withMethods(methods);
            return origins.isEmpty() ? backtester : backtester.withOrigins(origins);
        }
    }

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
