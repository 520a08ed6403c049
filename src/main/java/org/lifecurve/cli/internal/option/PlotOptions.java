package org.lifecurve.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.FitRequest;
import org.lifecurve.Mortality;
import org.lifecurve.PlotKind;
import org.lifecurve.PlotRequest;
import org.lifecurve.Results;
import org.lifecurve.chart.Figure;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.forecast.Projector;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.table.Expression;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say what goes into a figure. One that its kind has no use for is refused, not ignored. */
public final class PlotOptions {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--against",
            arity = "1..*",
            paramLabel = "INPUT",
            description = "For fit, arriaga, deaths and outcome: the actual or reference tables.")
    List<String> against = new ArrayList<>();

    @Option(names = "--judged", paramLabel = "INPUT", description = "Add future curves that were set by judgment.")
    List<String> judged = new ArrayList<>();

    @Option(names = "--parameter", split = ",", paramLabel = "NAME", description = "For parameters: draw only these.")
    List<String> parameters = new ArrayList<>();

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "AGE",
            description = "Ages for expectation (default: 0,65) and age-at-death (default: 0,20,40,60,80).")
    List<Integer> at = new ArrayList<>();

    @Option(
            names = {"-e", "--expression"},
            arity = "1..*",
            split = ",",
            paramLabel = "EXPRESSION",
            description = "For expression: what to draw, as in query. Default: mode,edagger")
    List<String> expressions = new ArrayList<>();

    @Option(
            names = "--cohort",
            paramLabel = "YEAR",
            description = "The year of birth to mark in lexis, or to draw beside that year's period table by age.")
    @Nullable
    Integer cohort;

    @Option(names = "--bootstrap", paramLabel = "N", description = "For fit: take the band from N refits.")
    @Nullable
    Integer bootstrap;

    @Option(names = "--smooth", description = "For a history: fit all its years together.")
    boolean smooth;

    @Option(
            names = {"--standardised", "--standardized"},
            description = "For fit: residuals in standard deviations of the deaths.")
    boolean standardised;

    @Option(names = "--no-band", description = "For fit: leave out the band.")
    boolean noBand;

    @Option(
            names = {"--origins", "--origin"},
            split = ",",
            paramLabel = "YEARS",
            description = "For outcome and backtest: the last years that the projections see, as in 1970:2000:10.")
    List<String> origins = new ArrayList<>();

    @Mixin
    AgainstOptions references;

    @Mixin
    NameOption names;

    @Mixin
    LevelOption level;

    @Mixin(name = "fitting")
    FitOptions fitting;

    @Mixin(name = "targets")
    TargetOptions targets;

    @Mixin(name = "projecting")
    ProjectOptions projecting;

    /** Reads the inputs and draws them, once the options are known to suit the kind. */
    public Results<Figure> draw(PlotKind kind, InputOptions inputs, TableOptions tables, Console console) {
        check(kind, console);
        console.refuse(
                List.of(PlotKind.FIT, PlotKind.TERMS, PlotKind.RESIDUALS).contains(kind)
                        && !tables.request().closing().opensLastRow(),
                "the kind " + kind + ", which draws no life table",
                "--close");
        FitChoices choices = fitting.choices(tables.rules(), kind == PlotKind.FIT && !against.isEmpty());
        if (bootstrap != null && (noBand || choices.laws().size() > 1)) {
            throw new BadInputException("--bootstrap draws the band of one law. Give one --law, and drop --no-band.");
        }
        PlotRequest.Details details = new PlotRequest.Details(
                parameters,
                at,
                expressions.stream().map(Expression::parse).toList(),
                cohort == null ? OptionalInt.empty() : OptionalInt.of(cohort),
                !noBand,
                Optional.ofNullable(bootstrap).map(count -> new FitRequest.Resampling(count, console.seed())),
                level.find(),
                standardised,
                smooth,
                fitting.lawNames.stream().anyMatch("reference"::equalsIgnoreCase));
        Optional<PlotRequest.Future> future = future(kind, choices, inputs, console);
        Mortality read = future.isPresent()
                ? inputs.readForProjection(console)
                : inputs.read(kind.followsYears() || cohort != null, console);
        return names.applyTo(read)
                .plot(new PlotRequest(
                        kind,
                        against.isEmpty()
                                ? Optional.empty()
                                : Optional.of(references.read(against, read, inputs, console)),
                        judged.isEmpty()
                                ? List.of()
                                : inputs.others(judged, null, console).all(),
                        choices,
                        tables.request(),
                        future,
                        details));
    }

    private Optional<PlotRequest.Future> future(
            PlotKind kind, FitChoices choices, InputOptions inputs, Console console) {
        if (!PlotKind.taking("origins").contains(kind)
                && projectionOptions().findAny().isEmpty()) {
            return Optional.empty();
        }
        Projector projector = kind == PlotKind.BACKTEST
                ? projecting.forSeveralMethods(console, inputs)
                : projecting.projector(console, inputs);
        if (!PlotKind.taking("simulations").contains(kind)) {
            projector = projecting.withoutSimulations(projector, "the kind " + kind);
        }
        return Optional.of(new PlotRequest.Future(
                projector.withFitting(choices),
                projecting.methods(),
                targets.targets(),
                YearList.of("--origins", origins)));
    }

    private void check(PlotKind kind, Console console) {
        given("fitting").filter(option -> !option.equals("--ages")).forEach(option -> check(kind, option, "law"));
        projectionOptions().forEach(option -> check(kind, option, "to"));
        console.refuse(
                kind == PlotKind.RESIDUALS,
                "residuals, which are of the past",
                "--to",
                "--horizon",
                "--jump-off",
                "--trend-weight",
                "--standard-decline",
                "--hold",
                "--set",
                "--long-term");
        console.refuse(projectionOptions().findAny().isPresent(), "a projection", "--dispersion");
        console.refuse(noBand, "a figure with no band", "--level");
        console.refuse(against.isEmpty(), "a figure with no --against", "--against-year", "--against-sex");
        console.refuse(kind != PlotKind.FIT, "the kind " + kind + ", since only fit has a band", "--no-band");
        console.refuse(
                !kind.followsYears()
                        || List.of(PlotKind.LEXIS, PlotKind.OUTCOME, PlotKind.BACKTEST)
                                .contains(kind),
                "the kind " + kind + ", which draws no history of fits",
                "--smooth");
        console.refuse(
                standardised && kind != PlotKind.FIT,
                "the kind " + kind + ", only on fit",
                "--standardised",
                "--standardized");
        Console.given(console.spec())
                .filter(option -> !option.equals("--simulations"))
                .forEach(option -> check(kind, option, option.substring(2)));
    }

    private static void check(PlotKind kind, String option, String family) {
        List<PlotKind> kinds = PlotKind.taking(family);
        if (!kinds.isEmpty() && !kinds.contains(kind)) {
            throw new BadInputException(option + " has no effect on the kind " + kind + ". Drop it, or draw "
                    + kinds.stream().map(PlotKind::toString).collect(Collectors.joining(" or ")) + ".");
        }
    }

    private Stream<String> projectionOptions() {
        return Stream.concat(given("targets"), given("projecting"));
    }

    private Stream<String> given(String mixin) {
        return Console.given(spec.mixins().get(mixin));
    }
}
