package org.lifecurve.cli.internal.option;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifecurve.analysis.internal.input.InputRequest;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.forecast.Projector;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.table.LifetimeEstimate;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The inputs, and the options that make other tables of them: pooled years, cohorts, and rates from lifetimes. */
public final class SourceOptions {
    @Mixin
    public InputOptions inputs;

    @Option(
            names = "--pool",
            paramLabel = "N|all",
            description = "Add up the deaths and exposures of every N consecutive years, or of all the years.")
    @Nullable
    String pool;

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
        if (pool != null) {
            if (!pool.matches("all|[1-9]\\d{0,3}")) {
                throw new BadInputException("--pool " + pool + " is not understood. Give a number of years, or all.");
            }
            request = request.withPool(pool.equals("all") ? InputRequest.ALL_YEARS : Integer.parseInt(pool));
        }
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
