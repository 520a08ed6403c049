package org.lifecurve.forecast;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.fit.Fitter;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.PopulationSet;
import org.lifecurve.forecast.internal.joint.JointConstants;
import org.lifecurve.forecast.internal.model.LongTermRate;
import org.lifecurve.forecast.internal.model.Models;
import org.lifecurve.forecast.internal.model.ParameterSetting;
import org.lifecurve.forecast.internal.model.ProjectionSettings;
import org.lifecurve.forecast.internal.trend.StandardDecline;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.TableRules;

/**
 * Projects a population's history of rates, curves or fits, in any mixture. Immutable. A choice that the method has no use for is
 * ignored, so that one projector can be tried with every method.
 */
public final class Projector {
    /** The most years that a projection may run past the end of its history. */
    public static final int MAX_HORIZON = 200;

    /** The most simulations that intervals may be drawn from. */
    public static final int MAX_SIMULATIONS = 1_000_000;

    /** With fewer, the ends of a 90% interval would lie outside the simulations. */
    private static final int FEWEST_SIMULATIONS = 20;

    private static final Projector STANDARD = new Projector(new ProjectionSettings());

    private final ProjectionSettings settings;

    private Projector(ProjectionSettings settings) {
        this.settings = settings;
    }

    /** {@link ProjectionMethod#LEVEL_TREND}, with intervals from 1,000 simulations. */
    public static Projector standard() {
        return STANDARD;
    }

    /** The method. */
    public ProjectionMethod method() {
        return settings.method;
    }

    /**
     * The law for this history: the one asked for, or else that of its latest curve or fit, or else Heligman-Pollard. Rates
     * that start at 30 or later, or have too few rows for its eight parameters, take Gompertz's. {@link ProjectionMethod#JOINT_TREND} takes {@link org.lifecurve.law.Laws#HELIGMAN_POLLARD_BEND} for any other law of the whole of life, unless one is asked for, and its old-age term alone for rates that start at 30 to 60.
     */
    public Law law(History<? extends Labelled> history) {
        return settings.law(history);
    }

    /** A copy that uses another method. */
    public Projector withMethod(ProjectionMethod method) {
        return with(copy -> copy.method = method);
    }

    /** A copy that projects this law, fitted in the default way. It replaces any {@link #withFitter}. */
    public Projector withLaw(Law law) {
        return withFitter(Fitter.of(law));
    }

    /** A copy that takes its law, ages, loss and bounds from a fitter. The hump is always kept young. */
    public Projector withFitter(Fitter fitter) {
        return with(copy -> copy.law = Optional.of(fitter.law())).withFitters(law -> fitter);
    }

    /** A copy that asks this function for the fitter of whichever {@link #law} a history takes. */
    public Projector withFitters(Function<Law, Fitter> fitters) {
        return with(copy -> copy.fitters = fitters);
    }

    /** A copy that converts rates and builds life tables by these rules. */
    public Projector withRules(TableRules rules) {
        return with(copy -> copy.rules = rules);
    }

    /** A copy that finds the trend in the last so many years, and not the last 30, or 25 for Lee-Carter. */
    public Projector withWindow(int years) {
        require(years >= 2 && years <= 10_000, "the window is " + years, "Give from 2 to 10000 years", Setting.WINDOW);
        return with(copy -> copy.window = OptionalInt.of(years));
    }

    /** A copy that leaves these years out of the trend and the jump-off. */
    public Projector withoutYears(Collection<Integer> years) {
        return with(copy -> copy.excludedYears = Set.copyOf(years));
    }

    /** A copy whose level trend keeps the years that look like a war or an epidemic. */
    public Projector withShocksKept() {
        return with(copy -> copy.keepsShocks = true);
    }

    /** A copy that starts from the observed or the fitted rates, whatever the method's own habit. */
    public Projector withJumpOff(JumpOff jumpOff) {
        return with(copy -> copy.jumpOff = Optional.of(jumpOff));
    }

    /** A copy whose level trend gives this weight to the history's own trend, and the rest to the standard decline. */
    public Projector withTrendWeight(double weight) {
        require(
                weight >= 0 && weight <= 1,
                "the trend's weight is " + Numerals.number(weight),
                "Give from 0 to 1",
                Setting.TREND_WEIGHT);
        return with(copy -> copy.trendWeight = OptionalDouble.of(weight));
    }

    /**
     * A copy whose level trend is blended with these yearly falls, in a law's childhood term and in its others. The default is 3.5% and 2% for a history that ends in 1970 or later, fading to none for one that ends by 1850.
     */
    public Projector withStandardDecline(double childhood, double later) {
        checkRate(Setting.STANDARD_DECLINE, childhood);
        checkRate(Setting.STANDARD_DECLINE, later);
        return with(copy -> copy.standardDecline = Optional.of(new StandardDecline(childhood, later)));
    }

    /** A copy whose trend methods keep a parameter at its starting value. */
    public Projector withHeld(String parameter) {
        return with(new ParameterSetting(parameter, OptionalDouble.empty(), OptionalInt.empty()));
    }

    /** A copy whose trend methods give a parameter this value in every projected year. */
    public Projector withValue(String parameter, double value) {
        return with(new ParameterSetting(parameter, OptionalDouble.of(value), OptionalInt.empty()));
    }

    /** A copy whose trend methods move a parameter steadily to this value by a year, where it stays until its next. */
    public Projector withValue(String parameter, double value, int year) {
        return with(new ParameterSetting(parameter, OptionalDouble.of(value), OptionalInt.of(year)));
    }

    /** A copy that uses {@link ProjectionMethod#CONSTANT_DECLINE}: m(x, t + 1) = (1 − rate)·m(x, t). */
    public Projector withDecline(double rate) {
        checkRate(Setting.DECLINE, rate);
        return with(copy -> copy.decline = OptionalDouble.of(rate)).withMethod(ProjectionMethod.CONSTANT_DECLINE);
    }

    /** A copy that uses {@link ProjectionMethod#IMPROVEMENT_SCALE} with this scale. */
    public Projector withScale(ImprovementScale scale) {
        return withScales(List.of(scale));
    }

    /** A copy that uses {@link ProjectionMethod#IMPROVEMENT_SCALE}, with the scale of each population's own sex. */
    public Projector withScales(List<ImprovementScale> scales) {
        require(
                !scales.isEmpty(),
                "there is no improvement scale",
                "Give a file of ages and yearly rates of improvement",
                Setting.IMPROVEMENT);
        return with(copy -> copy.scales = List.copyOf(scales)).withMethod(ProjectionMethod.IMPROVEMENT_SCALE);
    }

    /** A copy in which the yearly fall in q at every age moves from the method's own to this rate, over some years. */
    public Projector withLongTermRate(double rate, int years) {
        checkRate(Setting.LONG_TERM, rate);
        require(
                years >= 1 && years <= MAX_HORIZON,
                "the time to converge is " + years + " years",
                "Give from 1 to " + MAX_HORIZON + " years",
                Setting.CONVERGE_IN);
        return with(copy ->
                copy.longTerm = Optional.of(new LongTermRate(rate, years, OptionalDouble.empty(), Optional.empty())));
    }

    /** A copy whose {@link #withLongTermRate long-term rate} is approached from this yearly fall in q, and not from the method's own. It can then project a single table. */
    public Projector withInitialRate(double rate) {
        checkRate(Setting.INITIAL_RATE, rate);
        return with(copy -> copy.initialRate = OptionalDouble.of(rate));
    }

    /** A copy whose {@link #withLongTermRate long-term rate} falls in a straight line, from its full size at the first of these ages to nothing at the last. */
    public Projector withTaper(AgeRange ages) {
        require(
                ages.first() < ages.last(),
                "the taper starts and ends at age " + ages.first(),
                "Give two ages, such as 85:110",
                Setting.TAPER);
        return with(copy -> copy.taper = Optional.of(ages));
    }

    /** A copy that draws its intervals from this many simulations; 0 gives no intervals. */
    public Projector withSimulations(int count) {
        require(
                count == 0 || (count >= FEWEST_SIMULATIONS && count <= MAX_SIMULATIONS),
                "the number of simulations is " + count,
                "Give from " + FEWEST_SIMULATIONS + " to the limit of 1,000,000, or 0 for no intervals",
                Setting.SIMULATIONS);
        return with(copy -> copy.simulations = OptionalInt.of(count));
    }

    /** A copy whose simulations start from another seed than 1. */
    public Projector withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /**
     * Projects a history from its last year.
     *
     * @throws BadInputException if a trend is asked of a single year, or the tables cannot be fitted
     */
    public Projection project(History<? extends Labelled> history) {
        ObservedHistory alone = observe(history);
        return project(alone, new PopulationSet(List.of(alone)));
    }

    /**
     * Projects a set of populations, in their order. A method that links populations projects them jointly; with any other,
     * each result is that of {@link #project}.
     *
     * @param failures is told of each population that could not be projected, which is left out of the result
     */
    public List<Projection> projectTogether(
            List<? extends History<? extends Labelled>> histories, Consumer<Note> failures) {
        return forEach(histories, this::project, failures);
    }

    /** Works on each population in the company of the others, in parallel, and reports in their order. */
    <T> List<T> forEach(
            List<? extends History<? extends Labelled>> histories,
            BiFunction<ObservedHistory, PopulationSet, T> work,
            Consumer<Note> failures) {
        List<ObservedHistory> members = histories.stream().map(this::observe).toList();
        PopulationSet company = new PopulationSet(members);
        Map<Integer, Note> failed = Collections.synchronizedMap(new TreeMap<>());
        List<T> results = IntStream.range(0, members.size()).boxed().toList().parallelStream()
                .flatMap(i -> {
                    try {
                        return Stream.of(work.apply(members.get(i), company));
                    } catch (BadInputException e) {
                        failed.put(i, e.note().withTable(members.get(i).label()));
                        return Stream.empty();
                    }
                })
                .toList();
        failed.values().forEach(failures);
        return results;
    }

    Projection project(ObservedHistory history, PopulationSet company) {
        // An initial and a long-term rate say all that a trend would, so a base table needs no history.
        boolean baseTable = method() == ProjectionMethod.LEVEL_TREND
                && history.given().members().size() == 1
                && settings.longTerm.isPresent()
                && settings.initialRate.isPresent()
                && settings.parameters.isEmpty();
        ProjectionSettings chosen = baseTable ? withMethod(ProjectionMethod.NO_CHANGE).settings : settings;
        return new Projection(history, chosen, Models.fit(history, company, chosen));
    }

    ObservedHistory observe(History<? extends Labelled> history) {
        return ObservedHistory.of(history, settings.rules, settings.excludedYears);
    }

    /** For one of several rivals: the baseline never moves, and a method that is named for its jump-off keeps it. */
    Projector asRival(ProjectionMethod method, List<ProjectionMethod> rivals) {
        return with(copy -> {
            copy.method = method;
            if (method == ProjectionMethod.NO_CHANGE) {
                copy.longTerm = Optional.empty();
            }
            if (method == ProjectionMethod.LEE_CARTER_OBSERVED
                    || (method == ProjectionMethod.LEE_CARTER
                            && rivals.contains(ProjectionMethod.LEE_CARTER_OBSERVED))) {
                copy.jumpOff = Optional.empty();
            }
        });
    }

    Projector withConstants(JointConstants constants) {
        return with(copy -> copy.jointConstants = constants);
    }

    ProjectionSettings settings() {
        return settings;
    }

    private Projector with(ParameterSetting judgment) {
        List<ParameterSetting> earlier = settings.parameters;
        require(
                earlier.stream()
                        .noneMatch(other -> other.parameter().equals(judgment.parameter())
                                && other.year().equals(judgment.year())),
                judgment.parameter() + " is held or set twice",
                "Keep one, or give each value a year of its own",
                Setting.SET);
        return with(copy -> copy.parameters =
                Stream.concat(earlier.stream(), Stream.of(judgment)).toList());
    }

    private Projector with(Consumer<ProjectionSettings> change) {
        ProjectionSettings copy = settings.clone();
        change.accept(copy);
        return new Projector(copy);
    }

    private static void checkRate(Setting setting, double rate) {
        require(
                Math.abs(rate) <= 0.5,
                "the rate is " + Numerals.number(rate) + ", but a yearly rate lies between -0.5 and 0.5",
                "Write 1.5% a year as 0.015 or 1.5%",
                setting);
    }

    private static void require(boolean condition, String fault, String advice, Setting setting) {
        if (!condition) {
            throw new BadInputException(fault + ".").withRemedy(advice, setting);
        }
    }
}
