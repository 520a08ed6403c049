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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Hump;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.PopulationSet;
import org.lifecurve.forecast.internal.filter.StandardDecline;
import org.lifecurve.forecast.internal.model.BaseTableScenario;
import org.lifecurve.forecast.internal.model.Choice;
import org.lifecurve.forecast.internal.model.FilterTrend;
import org.lifecurve.forecast.internal.model.Forecast;
import org.lifecurve.forecast.internal.model.Judgment;
import org.lifecurve.forecast.internal.model.LongTermRate;
import org.lifecurve.forecast.internal.model.ParameterSetting;
import org.lifecurve.forecast.internal.model.ProjectionSettings;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.Expression;
import org.lifecurve.table.TableRules;

/**
 * Projects a population's history of rates, curves or fits, in any mixture. Immutable. A choice that the method has no use for is
 * ignored, so that one projector can be tried with every method.
 */
public final class Projector {
    /** The most years that a projection may run past the end of its history. */
    public static final int MAX_HORIZON = Forecast.MAX_HORIZON;

    /** The most simulations that intervals may be drawn from. */
    public static final int MAX_SIMULATIONS = 1_000_000;

    /** With fewer, the ends of a 90% interval would lie outside the simulations. */
    private static final int FEWEST_SIMULATIONS = 20;

    /** No lasting yearly fall has come near these, so such a rate is a percentage without its sign. */
    private static final double FASTEST_FOR_GOOD = 0.05;

    private static final double FASTEST = 0.099;

    private final ProjectionMethod method;
    private final ProjectionSettings settings;

    private Projector(ProjectionMethod method, ProjectionSettings settings) {
        this.method = method;
        this.settings = new ProjectionSettings(method.toString(), settings.chosen());
    }

    /** {@link ProjectionMethod#JOINT_TREND}, with intervals from 1,000 simulations. */
    public static Projector standard() {
        return new Projector(ProjectionMethod.JOINT_TREND, new ProjectionSettings("", Map.of()));
    }

    /** The method. */
    public ProjectionMethod method() {
        return method;
    }

    /** The law for this history: the one asked for, or else the one that {@link FitChoices} takes for it. */
    public Law law(History<? extends Labelled> history) {
        return settings.fitter(List.of(history)).law();
    }

    /** A copy that uses another method. */
    public Projector withMethod(ProjectionMethod other) {
        return new Projector(other, settings);
    }

    /** A copy that projects this law, fitted in the default way. It replaces any {@link #withFitter}. */
    public Projector withLaw(Law law) {
        return withFitting(FitChoices.standard().withLaws(List.of(law)).withRules(settings.rules()));
    }

    /** A copy that takes its law, ages, loss and bounds from a fitter. The hump is always kept young. */
    public Projector withFitter(Fitter fitter) {
        return with(ProjectionSettings.FITTER, fitter);
    }

    /** A copy that fits its law with these choices, and takes their rules. It replaces any {@link #withFitter}. */
    public Projector withFitting(FitChoices choices) {
        require(
                !choices.hump().equals(Optional.of(Hump.ANY)),
                "projections keep the hump young, since a trend through humps of both kinds means nothing",
                "Drop the choice",
                "hump");
        return without(ProjectionSettings.FITTER)
                .with(ProjectionSettings.FITTING, choices)
                .withRules(choices.rules());
    }

    /** A copy that converts rates and builds life tables by these rules. */
    public Projector withRules(TableRules rules) {
        return with(ProjectionSettings.RULES, rules);
    }

    /** A copy that finds the trend in the last so many years, and not in the method's usual window. */
    public Projector withWindow(int years) {
        require(years >= 2 && years <= 10_000, "the window is " + years, "Give from 2 to 10000 years", "window");
        return with(ProjectionSettings.WINDOW, years);
    }

    /** A copy that leaves these years out of the trend and the jump-off. */
    public Projector withoutYears(Collection<Integer> years) {
        return with(ProjectionSettings.EXCLUDED, Set.copyOf(years));
    }

    /** A copy whose filter allows for a passing excess in these years alone, and not in those of the pandemic and of any war or epidemic that it finds. */
    public Projector withShocks(Collection<Integer> years) {
        return with(FilterTrend.SHOCKS, Set.copyOf(years));
    }

    /** A copy whose filter takes every year for an ordinary one. */
    public Projector withShocksKept() {
        return withShocks(List.of());
    }

    /** A copy in which a shock's excess halves in this many years, and not in 0.72. */
    public Projector withHalfLife(double years) {
        require(
                years > 0 && years <= 100,
                "the half-life is " + Numerals.number(years),
                "Give more than 0 years, and at most 100",
                "half-life");
        return with(FilterTrend.HALF_LIFE, years);
    }

    /** A copy that starts from the observed or the fitted rates, whatever the method's own habit. */
    public Projector withJumpOff(JumpOff jumpOff) {
        return with(ProjectionSettings.JUMP_OFF, jumpOff);
    }

    /** A copy whose filter gives this weight, for good, to the window's own trend, and the rest to the standard decline. */
    public Projector withTrendWeight(double weight) {
        require(
                weight >= 0 && weight <= 1,
                "the trend's weight is " + Numerals.number(weight),
                "Give from 0 to 1",
                "trend-weight");
        return with(FilterTrend.TREND_WEIGHT, weight);
    }

    /** A copy whose standard decline is these yearly falls, below age 15 and from it, and not the atlas's. */
    public Projector withStandardDecline(double childhood, double later) {
        return with(
                FilterTrend.STANDARD,
                StandardDecline.of(
                        checked(childhood, FASTEST, "standard-decline"),
                        checked(later, FASTEST_FOR_GOOD, "standard-decline")));
    }

    /** A copy whose trend methods keep a parameter at its starting value. */
    public Projector withHeld(String parameter) {
        return with(new ParameterSetting(parameter, OptionalDouble.empty(), OptionalInt.empty()));
    }

    /** A copy whose trend methods give a parameter this value in every projected year. */
    public Projector withValue(String parameter, double value) {
        return with(new ParameterSetting(parameter, OptionalDouble.of(value), OptionalInt.empty()));
    }

    /** A copy whose trend methods move a parameter steadily to this value by a year, and then to its next. After its last it goes on at its own pace. */
    public Projector withValue(String parameter, double value, int year) {
        return with(new ParameterSetting(parameter, OptionalDouble.of(value), OptionalInt.of(year)));
    }

    /** A copy whose filter multiplies each population's paces so that an expression, such as {@code e0}, has this value in a year's period table. */
    public Projector withTarget(String expression, double value, int year) {
        return with(
                Judgment.TARGET,
                new Judgment.Target(Expression.parse(expression).toString(), value, year));
    }

    /** A copy for a second life, such as a spouse: it keeps the held parameters, but none of the values and no target that were meant for the first. */
    public Projector withoutValues() {
        return without(Judgment.TARGET)
                .with(
                        Judgment.PARAMETERS,
                        parameters().stream()
                                .filter(setting -> setting.value().isEmpty())
                                .toList());
    }

    /** A copy without whatever {@link Projection#withJudgmentOf} can put back. */
    public Projector withoutJudgment() {
        return new Projector(method, settings.withJudgmentOf(standard().settings));
    }

    /** A copy that uses {@link ProjectionMethod#CONSTANT_DECLINE}: m(x, t + 1) = (1 − rate)·m(x, t). */
    public Projector withDecline(double rate) {
        return with(BaseTableScenario.DECLINE, checked(rate, FASTEST, "decline"))
                .withMethod(ProjectionMethod.CONSTANT_DECLINE);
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
                "improvement");
        return with(BaseTableScenario.SCALES, List.copyOf(scales)).withMethod(ProjectionMethod.IMPROVEMENT_SCALE);
    }

    /** A copy in which the yearly fall in q moves from the method's own to this rate, over some years. It tapers from age 85 to none at 110. */
    public Projector withLongTermRate(double rate, int years) {

        require(
                years >= 1 && years <= MAX_HORIZON,
                "the time to converge is " + years + " years",
                "Give from 1 to " + MAX_HORIZON + " years",
                "converge-in");
        return with(LongTermRate.RATE, checked(rate, FASTEST_FOR_GOOD, "long-term"))
                .with(LongTermRate.YEARS, years);
    }

    /** A copy whose {@link #withLongTermRate long-term rate} is approached from this yearly fall in q, and not from the method's own. It can then project a single table. */
    public Projector withInitialRate(double rate) {
        return with(LongTermRate.INITIAL, checked(rate, FASTEST, "initial-rate"));
    }

    /** A copy whose {@link #withLongTermRate long-term rate} falls in a straight line, from its full size at the first of these ages to nothing at the last. */
    public Projector withTaper(AgeRange ages) {
        require(
                ages.first() < ages.last(),
                "the taper starts and ends at age " + ages.first(),
                "Give two ages, such as 85:110",
                "taper");
        return with(LongTermRate.TAPER, Optional.of(ages));
    }

    /** A copy whose {@link #withLongTermRate long-term rate} is the same at every age. */
    public Projector withoutTaper() {
        return with(LongTermRate.TAPER, Optional.empty());
    }

    /** A copy that draws its intervals from this many simulations; 0 gives no intervals. */
    public Projector withSimulations(int count) {
        require(
                count == 0 || (count >= FEWEST_SIMULATIONS && count <= MAX_SIMULATIONS),
                "the number of simulations is " + count,
                "Give from " + FEWEST_SIMULATIONS + " to the limit of 1,000,000, or 0 for no intervals",
                "simulations");
        return with(ProjectionSettings.SIMULATIONS, count);
    }

    /** A copy whose simulations start from another seed than 1. */
    public Projector withSeed(long seed) {
        return with(ProjectionSettings.SEED, seed);
    }

    /** A copy that goes on past refusals of these kinds. */
    public Projector accepting(Set<Refusal> kinds) {
        return with(BaseTableScenario.ACCEPTED, Set.copyOf(kinds));
    }

    /**
     * Projects a history from its last year.
     *
     * @throws BadInputException if a trend is asked of a single year, or the tables cannot be fitted
     */
    public Projection project(History<? extends Labelled> history) {
        ObservedHistory alone = observe(history);
        return projectWhole(alone, new PopulationSet(List.of(alone)));
    }

    /**
     * Projects a set of populations, in their order. A method that links populations projects them jointly; with any other,
     * each result is that of {@link #project}.
     *
     * @param failures is told of each population that could not be projected, which is left out of the result
     */
    public List<Projection> projectTogether(
            List<? extends History<? extends Labelled>> histories, Consumer<Note> failures) {
        return forEach(histories, this::projectWhole, failures);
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
        if (history.tables().size() > 1 || !method.estimatesTrend()) {
            require(
                    method.isFilter() || settings.find(Judgment.TARGET).isEmpty(),
                    method + " takes no target",
                    "Use joint-trend or level-trend",
                    "method");
            return new Projection(history, company, this, method.model().fit(history, company, settings));
        }
        // An initial and a long-term rate say all that a trend would, so a base table needs no history.
        if (method.isFilter()
                && settings.find(LongTermRate.RATE).isPresent()
                && settings.find(LongTermRate.INITIAL).isPresent()
                && parameters().isEmpty()) {
            return withMethod(ProjectionMethod.NO_CHANGE).project(history, company);
        }
        throw new BadInputException(method + " needs at least two years to find a trend, but there is only "
                        + history.last().year() + ".")
                .withRemedy("Give more years, or assume a fall in mortality", "decline", "0.015")
                .withRemedy("Or, with a long-term rate, the fall to start from", "initial-rate");
    }

    /** Unlike a backtest's early origin, a whole history must reach any shock that is named. */
    private Projection projectWhole(ObservedHistory history, PopulationSet company) {
        Set<Integer> shocks = settings.find(FilterTrend.SHOCKS)
                .filter(years -> method.isFilter())
                .orElse(Set.of());
        require(
                shocks.isEmpty() || Collections.min(shocks) <= history.origin(),
                "the shocks come after the history, which ends in " + history.origin(),
                "Name years that have passed",
                "shock");
        return project(history, company);
    }

    ObservedHistory observe(History<? extends Labelled> history) {
        return ObservedHistory.of(
                history,
                settings.rules(),
                settings.find(ProjectionSettings.EXCLUDED).orElse(Set.of()));
    }

    /** For one of several rivals: only the filter takes a target, the baseline never moves, and a method that is named for its jump-off keeps it. */
    Projector asRival(ProjectionMethod rival, List<ProjectionMethod> rivals) {
        Projector own = rival.isFilter() ? withMethod(rival) : withMethod(rival).without(Judgment.TARGET);
        boolean named = rival == ProjectionMethod.LEE_CARTER_OBSERVED
                || (rival == ProjectionMethod.LEE_CARTER && rivals.contains(ProjectionMethod.LEE_CARTER_OBSERVED));
        return rival == ProjectionMethod.NO_CHANGE
                ? own.without(LongTermRate.RATE)
                : named ? own.without(ProjectionSettings.JUMP_OFF) : own;
    }

    Projector withJudgmentOf(Projector other) {
        return new Projector(method, settings.withJudgmentOf(other.settings));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Projector that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    ProjectionSettings settings() {
        return settings;
    }

    private Projector with(ParameterSetting judgment) {
        List<ParameterSetting> earlier = parameters();
        require(
                earlier.stream()
                        .noneMatch(other -> other.parameter().equals(judgment.parameter())
                                && other.year().equals(judgment.year())),
                judgment.parameter() + " is held or set twice",
                "Keep one, or give each value a year of its own",
                "set");
        return with(
                Judgment.PARAMETERS,
                Stream.concat(earlier.stream(), Stream.of(judgment)).toList());
    }

    <T> Projector with(Choice<T> choice, T value) {
        return new Projector(method, settings.with(choice, value));
    }

    private Projector without(Choice<?> choice) {
        return new Projector(method, settings.without(choice));
    }

    private List<ParameterSetting> parameters() {
        return settings.find(Judgment.PARAMETERS).orElse(List.of());
    }

    private static double checked(double rate, double most, String setting) {
        require(
                Math.abs(rate) <= most,
                "a rate of " + Numerals.number(rate) + " is " + Numerals.percent(rate) + " a year, and the limit is "
                        + Numerals.percent(most),
                "For " + Numerals.number(rate) + " per cent, write " + Numerals.number(rate) + "% or "
                        + Numerals.number(rate / 100),
                setting);
        return rate;
    }

    private static void require(boolean condition, String fault, String advice, String setting) {
        if (!condition) {
            throw new BadInputException(fault + ".").withRemedy(advice, setting);
        }
    }
}
