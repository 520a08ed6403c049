package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say what goes into a figure. One that its kind has no use for is refused, not ignored. */
final class PlotOptions {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--against",
            arity = "1..*",
            paramLabel = "INPUT",
            description = "For fit, arriaga and outcome: the actual or reference tables.")
    List<String> against = new ArrayList<>();

    @Option(names = "--judged", paramLabel = "INPUT", description = "Add future curves that were set by judgment.")
    List<String> judged = new ArrayList<>();

    @Option(names = "--parameter", paramLabel = "NAME", description = "For parameters: draw only this one.")
    @Nullable
    String parameter;

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "AGE",
            description = "Ages for expectation (default: 0,65) and age-at-death (default: 0,20,40,60,80).")
    List<Integer> at = new ArrayList<>();

    @Option(
            names = "--cohort",
            paramLabel = "YEAR",
            description = "The year of birth to mark in lexis, or to draw beside that year's period table by age.")
    @Nullable
    Integer cohort;

    @Option(names = "--bootstrap", paramLabel = "N", description = "For fit: take the band from N refits.")
    @Nullable
    Integer bootstrap;

    @Option(names = "--no-band", description = "For fit: leave out the band.")
    boolean noBand;

    @Option(
            names = {"--origins", "--origin"},
            split = ",",
            paramLabel = "YEARS",
            description = "For outcome and backtest: the last years that the projections see, as in 1970:2000:10.")
    List<String> origins = new ArrayList<>();

    @Mixin
    LevelOption level;

    @Mixin(name = "fitting")
    FitOptions fitting;

    @Mixin(name = "targets")
    TargetOptions targets;

    @Mixin(name = "projecting")
    ProjectOptions projecting;

    /** Whether a law or a way of fitting was asked for. The ages alone only say what to show. */
    boolean fits() {
        return given("fitting").anyMatch(option -> !option.equals("--ages"));
    }

    boolean projects() {
        return Stream.concat(given("targets"), given("projecting")).findAny().isPresent();
    }

    List<Integer> origins() {
        return Years.of("--origins", origins);
    }

    void check(PlotKind kind) {
        given("fitting").filter(option -> !option.equals("--ages")).forEach(option -> check(kind, option, "--law"));
        Stream.concat(given("targets"), given("projecting")).forEach(option -> check(kind, option, "--to"));
        given(spec).forEach(option -> check(kind, option, option));
        if (bootstrap != null && (noBand || fitting.laws().size() > 1)) {
            throw new BadInputException("--bootstrap draws the band of one law. Give one --law, and drop --no-band.");
        }
    }

    private static void check(PlotKind kind, String option, String family) {
        List<PlotKind> kinds = PlotKind.taking(family);
        if (!kinds.isEmpty() && !kinds.contains(kind)) {
            throw new BadInputException(option + " has no effect on the kind " + kind + ". Drop it, or draw "
                    + kinds.stream().map(PlotKind::toString).collect(Collectors.joining(" or ")) + ".");
        }
    }

    private Stream<String> given(String mixin) {
        return given(spec.mixins().get(mixin));
    }

    private static Stream<String> given(@Nullable CommandSpec options) {
        return Stream.ofNullable(options)
                .flatMap(found -> found.options().stream())
                .filter(option -> !option.originalStringValues().isEmpty())
                .map(OptionSpec::longestName);
    }
}
