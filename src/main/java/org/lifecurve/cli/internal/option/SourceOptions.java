package org.lifecurve.cli.internal.option;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.lifecurve.Mortality;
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

    /**
     * The tables to work on. Only a command whose results have limits can use a projection's simulations.
     *
     * @param preparation what to do with the inputs before they are projected or followed by cohort
     */
    public Mortality read(
            TableOptions tables, boolean hasLimits, UnaryOperator<Mortality> preparation, Console console) {
        UnaryOperator<Mortality> following = cohorts.following(inputs, tables, hasLimits, console);
        Mortality read = inputs.whole(projects() || !cohorts.births.isEmpty(), projects(), console);
        boolean usual = estimator == LifetimeEstimate.Estimator.CONSTANT_FORCE && width == 1;
        return following.apply(preparation.apply(inputs.narrowed(usual ? read : read.estimatedBy(estimator, width))));
    }

    /** Whether any years are projected. */
    public boolean projects() {
        return cohorts.projects();
    }

    public void forEachScenario(Consumer<String> work) {
        cohorts.projecting.forEachScenario(work);
    }

    public Optional<Projector> findProjector(TableOptions tables, Console console) {
        return cohorts.findProjector(inputs, tables, console);
    }
}
