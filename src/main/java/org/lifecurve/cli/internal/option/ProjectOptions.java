package org.lifecurve.cli.internal.option;

import static org.lifecurve.forecast.ProjectionMethod.CONSTANT_DECLINE;
import static org.lifecurve.forecast.ProjectionMethod.IMPROVEMENT_SCALE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.PlotRequest;
import org.lifecurve.Targets;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.JumpOff;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.ImprovementScale;
import picocli.CommandLine.Option;

/** The options that say how a history is projected. One that no chosen method uses is refused, not ignored. */
public final class ProjectOptions {
    private static final int USUAL_CONVERGENCE = 20;

    private static final Pattern SETTING = Pattern.compile("([^=]+)=([^@]+)(?:@(\\d{1,9}))?");
    private static final Pattern TARGET = Pattern.compile("([^=]+)=([^@]+)@(\\d{1,9})");

    @Option(
            names = "--method",
            split = ",",
            paramLabel = "METHOD",
            description =
                    "${COMPLETION-CANDIDATES}. Default: joint-trend. In project and query, each of several is a scenario.")
    List<ProjectionMethod> methods = new ArrayList<>();

    @Option(
            names = "--window",
            paramLabel = "YEARS",
            description =
                    "Find the trend in the last so many years. Default: 50; 30 with --trend-weight or parameter-trend; 25 for a method with no law.")
    @Nullable
    Integer window;

    @Option(
            names = "--exclude",
            split = ",",
            paramLabel = "YEARS",
            description = "Years to leave out of the trend, as in 1914:1918,2020.")
    List<String> excluded = new ArrayList<>();

    @Option(
            names = "--shock",
            split = ",",
            paramLabel = "YEARS",
            description =
                    "The years with a passing excess, or none. Default: 2020:2022, and any war or epidemic that is found.")
    List<String> shocks = new ArrayList<>();

    @Option(names = "--keep-shocks", description = "The same as --shock none.")
    boolean keepShocks;

    @Option(
            names = "--half-life",
            paramLabel = "YEARS",
            description = "The years in which a shock's excess halves. Default: 0.72.")
    @Nullable
    Double halfLife;

    @Option(
            names = "--jump-off",
            paramLabel = "observed|fitted",
            description =
                    "Start from the last year's rates as they were observed, or as the model sees them (the default).")
    @Nullable
    JumpOff jumpOff;

    @Option(
            names = "--trend-weight",
            paramLabel = "WEIGHT",
            converter = Converters.Rate.class,
            description =
                    "Weight, 0 to 1, of the history's own trend against the standard decline, for good. Default: its own pace gives way to the standard.")
    @Nullable
    Double trendWeight;

    @Option(
            names = "--standard-decline",
            converter = Converters.Rate.class,
            split = ",",
            paramLabel = "RATE",
            description =
                    "The standard yearly decline: one rate, or childhood's and the rest's. Default: that of the atlas's leading countries.")
    List<Double> standardDecline = new ArrayList<>();

    @Option(names = "--hold", split = ",", paramLabel = "NAME", description = "Keep a parameter at its last value.")
    List<String> held = new ArrayList<>();

    @Option(
            names = "--set",
            split = ",",
            paramLabel = "NAME=VALUE[@YEAR]",
            description =
                    "Set a parameter by judgment, at once or steadily by a year, as in F=20 or D=0.0003@2050. After that year it goes on at its own pace.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--target",
            paramLabel = "EXPR=VALUE@YEAR",
            description = "Scale the paces so that a value is reached in a year, as in e0=85@2050.")
    @Nullable
    String target;

    @Option(
            names = "--decline",
            converter = Converters.Rate.class,
            paramLabel = "RATE",
            description = "Let m fall by this much a year, as 0.02 or 2%%.")
    @Nullable
    Double decline;

    @Option(
            names = "--improvement",
            paramLabel = "INPUT",
            description = "An improvement scale by age, or by age and year, as CSV or XTbML. Repeat for each sex.")
    List<String> improvements = new ArrayList<>();

    @Option(
            names = "--long-term",
            split = ",",
            paramLabel = "RATE",
            description =
                    "Let the yearly fall in q converge to this rate, as 0.015 or 1.5%%. In project and query, each of several is a scenario.")
    List<String> longTerms = new ArrayList<>();

    @Option(names = "--converge-in", paramLabel = "YEARS", description = "Years to reach --long-term. Default: 20.")
    @Nullable
    Integer convergeIn;

    @Option(
            names = "--initial-rate",
            converter = Converters.Rate.class,
            paramLabel = "RATE",
            description = "The yearly fall from which --long-term is approached. Default: the method's own.")
    @Nullable
    Double initialRate;

    @Option(
            names = "--taper",
            paramLabel = "FROM:TO",
            description = "Ages over which --long-term falls to nothing, or none. Default: 85:110.")
    @Nullable
    String taper;

    @Option(
            names = "--simulations",
            paramLabel = "N",
            description = "For intervals; 0 for none. Default: 1000, or 250 in a backtest.")
    @Nullable
    Integer simulations;

    private Optional<Scenario> scenario = Optional.empty();

    private record Scenario(Optional<ProjectionMethod> method, Optional<String> longTerm) {}

    /**
     * Runs the work once for each method and long-term rate, as if that alone had been given.
     *
     * @param work takes the scenario's name, which is empty if there is only one
     */
    public void forEachScenario(Consumer<String> work) {
        List<ProjectionMethod> allMethods = methods.stream().distinct().toList();
        List<String> allRates = longTerms.stream().map(String::strip).distinct().toList();
        for (int method = 0; method < Math.max(1, allMethods.size()); method++) {
            for (int rate = 0; rate < Math.max(1, allRates.size()); rate++) {
                scenario = Optional.of(new Scenario(
                        allMethods.stream().skip(method).findFirst(),
                        allRates.stream().skip(rate).findFirst()));
                work.accept(((allMethods.size() > 1 ? allMethods.get(method) : "") + " "
                                + (allRates.size() > 1 ? allRates.get(rate) : ""))
                        .strip());
            }
        }
    }

    /** The projector of a command that takes one method, or of the scenario in hand. */
    public Projector projector(Console console, InputOptions inputs) {
        Projector assumed = assumed(console, inputs);
        Projector projector = scenario.map(Scenario::method)
                .orElseGet(() -> only("--method", methods))
                .map(assumed::withMethod)
                .orElse(assumed);
        refuseUnused(methods.isEmpty() ? List.of(projector.method()) : methods);
        return projector;
    }

    /** The projector of a backtest, whose methods are {@link #methods()}. */
    public Projector forSeveralMethods(Console console, InputOptions inputs) {
        if (!methods.isEmpty()) {
            refuseUnused(methods);
        }
        return assumed(console, inputs);
    }

    /** The test of the chosen methods from these origins, or of the usual ones where there are none. */
    public Backtester backtester(FitChoices choices, List<Integer> origins, Console console, InputOptions inputs) {
        return new PlotRequest.Future(
                        forSeveralMethods(console, inputs).withFitting(choices), methods(), Targets.USUAL, origins)
                .backtester();
    }

    public OptionalDouble longTerm() {
        return scenario.map(Scenario::longTerm).orElseGet(() -> only("--long-term", longTerms)).stream()
                .mapToDouble(text -> rate("--long-term", text))
                .findFirst();
    }

    public int convergence() {
        return convergeIn == null ? USUAL_CONVERGENCE : convergeIn;
    }

    /** Whether the pace of improvement was given outright, so that no history is needed. */
    public boolean needsNoHistory() {
        return initialRate != null || decline != null || !improvements.isEmpty();
    }

    public List<ProjectionMethod> methods() {
        return List.copyOf(methods);
    }

    /** The projector for a result that has no limits. */
    public Projector withoutSimulations(Projector projector, String result) {
        if (simulations != null && simulations != 0) {
            throw new BadInputException(
                    "--simulations has no effect on " + result + ", which has no limits from them. Drop it.");
        }
        return projector.withSimulations(0);
    }

    private Projector assumed(Console console, InputOptions inputs) {
        Projector projector =
                judged(trended(Projector.standard().withSeed(console.seed()).accepting(console.accepted())));
        projector = simulations == null ? projector : projector.withSimulations(simulations);
        projector = decline == null ? projector : projector.withDecline(decline);
        if (!improvements.isEmpty()) {
            projector = projector.withScales(
                    inputs.readScales(console, improvements).all(ImprovementScale.class));
        }
        if (!longTerms.isEmpty()) {
            projector = initialRate == null ? projector : projector.withInitialRate(initialRate);
            projector = taper == null
                    ? projector
                    : taper.equalsIgnoreCase("none")
                            ? projector.withoutTaper()
                            : projector.withTaper(Converters.ages(taper));
            return projector.withLongTermRate(longTerm().orElseThrow(), convergence());
        }
        if (convergeIn != null || initialRate != null || taper != null) {
            throw new BadInputException(
                    (convergeIn != null ? "--converge-in" : taper != null ? "--taper" : "--initial-rate")
                            + " needs a rate to converge to. Add one, as in --long-term 1.5%.");
        }
        return projector;
    }

    private Projector trended(Projector standard) {
        Projector projector = standard.withoutYears(YearList.of("--exclude", excluded));
        projector = window == null ? projector : projector.withWindow(window);
        if (keepShocks && !shocks.isEmpty()) {
            throw new BadInputException("--shock and --keep-shocks both choose the shocks. Give one of them.");
        }
        projector = keepShocks || shocks.equals(List.of("none"))
                ? projector.withShocksKept()
                : shocks.isEmpty() ? projector : projector.withShocks(YearList.of("--shock", shocks));
        projector = halfLife == null ? projector : projector.withHalfLife(halfLife);
        projector = trendWeight == null ? projector : projector.withTrendWeight(trendWeight);
        if (standardDecline.size() > 2) {
            throw new BadInputException("--standard-decline takes one rate, or two as in 3.5%,2%.");
        }
        if (!standardDecline.isEmpty()) {
            projector = projector.withStandardDecline(
                    standardDecline.get(0), standardDecline.get(standardDecline.size() - 1));
        }
        return jumpOff == null ? projector : projector.withJumpOff(jumpOff);
    }

    private Projector judged(Projector free) {
        Projector projector = free;
        for (String name : held) {
            projector = projector.withHeld(name.strip());
        }
        for (String text : settings) {
            Matcher setting = SETTING.matcher(text.replace(" ", ""));
            if (!setting.matches()) {
                throw new BadInputException(
                        "--set " + text + " is not understood. Write it as in F=20, or D=0.0003@2050.");
            }
            double value = Converters.number(setting.group(2));
            projector = setting.group(3) == null
                    ? projector.withValue(setting.group(1), value)
                    : projector.withValue(setting.group(1), value, Integer.parseInt(setting.group(3)));
        }
        if (target == null) {
            return projector;
        }
        Matcher aim = TARGET.matcher(target.replace(" ", ""));
        if (!aim.matches()) {
            throw new BadInputException("--target " + target + " is not understood. Write it as in e0=85@2050.");
        }
        return projector.withTarget(aim.group(1), Converters.number(aim.group(2)), Integer.parseInt(aim.group(3)));
    }

    private void refuseUnused(List<ProjectionMethod> methods) {
        refuseUnused(methods, "--window", window != null, ProjectionMethod::estimatesTrend);
        refuseUnused(methods, "--jump-off", jumpOff != null, ProjectionMethod::estimatesTrend);
        refuseUnused(methods, "--shock", !shocks.isEmpty(), ProjectionMethod::isFilter);
        refuseUnused(methods, "--half-life", halfLife != null, ProjectionMethod::isFilter);
        refuseUnused(methods, "--target", target != null, ProjectionMethod::isFilter);
        refuseUnused(methods, "--keep-shocks", keepShocks, ProjectionMethod::isFilter);
        refuseUnused(methods, "--trend-weight", trendWeight != null, ProjectionMethod::isFilter);
        refuseUnused(methods, "--standard-decline", !standardDecline.isEmpty(), ProjectionMethod::isFilter);
        refuseUnused(methods, "--hold", !held.isEmpty(), ProjectionMethod::trendsParameters);
        refuseUnused(methods, "--set", !settings.isEmpty(), ProjectionMethod::trendsParameters);
        refuseUnused(methods, "--decline", decline != null, CONSTANT_DECLINE::equals);
        refuseUnused(methods, "--improvement", !improvements.isEmpty(), IMPROVEMENT_SCALE::equals);
    }

    private static void refuseUnused(
            List<ProjectionMethod> methods, String option, boolean given, Predicate<ProjectionMethod> uses) {
        if (given && methods.stream().noneMatch(uses)) {
            throw new BadInputException(option + " has no effect on " + either(methods.stream())
                    + ". Drop it, or use --method "
                    + either(Stream.of(ProjectionMethod.values()).filter(uses)) + ".");
        }
    }

    private static String either(Stream<ProjectionMethod> methods) {
        return methods.map(Object::toString).collect(Collectors.joining(" or "));
    }

    private static <T> Optional<T> only(String option, List<T> values) {
        if (values.size() > 1) {
            throw new BadInputException(
                    "this command takes one " + option + " at a time. Use project or query to compare several.");
        }
        return values.stream().findFirst();
    }

    private static double rate(String option, String text) {
        try {
            return Converters.rate(text);
        } catch (BadInputException e) {
            throw new BadInputException(option + " " + e.getMessage(), e);
        }
    }
}
