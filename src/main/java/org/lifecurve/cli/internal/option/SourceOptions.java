package org.lifecurve.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.lifecurve.Mortality;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.forecast.Projector;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.LifetimeEstimate;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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

    @Spec
    CommandSpec spec;

    @Option(
            names = "--cohort",
            split = ",",
            paramLabel = "YEARS",
            description = "Follow those born in these years through the period tables, as in 1900 or 1900:1950:10.")
    List<String> births = new ArrayList<>();

    @Option(
            names = "--between",
            paramLabel = "HOW",
            description = "A cohort's rates in years with no table: nearest (the default) or interpolated.")
    Cohort.Between between = Cohort.Between.NEAREST;

    @Option(
            names = "--project",
            description = "Project the history as far as --cohort or --to needs. The options that follow say how.")
    boolean project;

    @Option(
            names = "--to",
            split = ",",
            paramLabel = "YEARS",
            description = "Take the period tables of these projected years, as in 2050 or 2030:2070:10.")
    List<String> to = new ArrayList<>();

    @Mixin(name = "projecting")
    ProjectOptions projecting;

    /**
     * The tables to work on. Only a command whose results have limits can use a projection's simulations.
     *
     * @param preparation what to do with the inputs before they are projected or followed by cohort
     */
    public Mortality read(
            TableOptions tables, boolean hasLimits, UnaryOperator<Mortality> preparation, Console console) {
        UnaryOperator<Mortality> following = following(tables, hasLimits, console);
        Mortality read = inputs.whole(projects() || !births.isEmpty(), projects(), console);
        boolean usual = estimator == LifetimeEstimate.Estimator.CONSTANT_FORCE && width == 1;
        return following.apply(preparation.apply(inputs.narrowed(usual ? read : read.estimatedBy(estimator, width))));
    }

    /** Whether any years are projected. */
    public boolean projects() {
        return project
                || !to.isEmpty()
                || Console.given(spec.mixins().get("projecting")).findAny().isPresent();
    }

    public void forEachScenario(Consumer<String> work) {
        projecting.forEachScenario(work);
    }

    public Optional<Projector> findProjector(TableOptions tables, Console console) {
        return projects()
                ? Optional.of(projecting.projector(console, inputs).withRules(tables.rules()))
                : Optional.empty();
    }

    /** The step to any cohorts or projected years. Simulations are refused unless the command has limits to take from them. */
    private UnaryOperator<Mortality> following(TableOptions tables, boolean hasLimits, Console console) {
        if (births.isEmpty() && to.isEmpty() && projects()) {
            throw new BadInputException(
                    "--project and the options of a projection need years to project. Add --cohort YEAR, or --to YEAR for period tables.");
        }
        console.refuse(births.isEmpty(), "period tables, only on --cohort", "--between");
        if (!births.isEmpty() && !to.isEmpty()) {
            throw new BadInputException("--cohort and --to both choose the tables. Give one of them.");
        }
        Optional<Projector> projector = findProjector(tables, console)
                .map(one -> hasLimits ? one : projecting.withoutSimulations(one, "this command"));
        if (!to.isEmpty()) {
            List<Integer> years = YearList.of("--to", to);
            return past -> past.project(projector.orElseThrow()).years(years);
        }
        List<Integer> born = YearList.of("--cohort", births);
        return past -> born.isEmpty()
                ? past
                : projector
                        .map(chosen -> past.project(chosen).cohorts(born, between))
                        .orElseGet(() -> past.cohorts(born, between));
    }
}
