package org.lifecurve.cli.internal.option;

import java.util.Optional;
import org.lifecurve.analysis.internal.input.InputRequest;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.forecast.Projector;
import org.lifecurve.table.LifetimeEstimate;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The inputs, and the options that make other tables of them: cohorts, and rates from lifetimes. */
public final class SourceOptions {
    @Mixin
    public InputOptions inputs;

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description = "For lifetimes: constant-force (the default), discrete or actuarial.")
    LifetimeEstimate.Estimator estimator = LifetimeEstimate.Estimator.CONSTANT_FORCE;

    @Option(names = "--width", paramLabel = "YEARS", description = "For lifetimes: the width of a row. Default: 1.")
    int width = 1;

    @Mixin
    CohortOptions cohorts;

    /** What to gather. Only a command whose results have limits can use a projection's simulations. */
    public InputRequest request(TableOptions tables, boolean hasLimits, Console console) {
        InputRequest request = inputs.request(console);
        if (estimator != LifetimeEstimate.Estimator.CONSTANT_FORCE || width != 1) {
            request = request.withEstimator(estimator, width);
        }
        return cohorts.applyTo(request, inputs, tables, hasLimits, console);
    }

    /** Whether any years are projected. */
    public boolean projects() {
        return cohorts.projects();
    }

    public Optional<Projector> findProjector(TableOptions tables, Console console) {
        return cohorts.findProjector(inputs, tables, console);
    }
}
