package org.lifecurve.forecast;

import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lifecurve.fit.Fitter;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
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

    private static final int FEWEST_SIMULATIONS = 20;
    private static final int PAST_THE_HUMP = 30;
    private static final Projector STANDARD = new Projector(new Assumptions());

    private final Assumptions assumptions;

    private Projector(Assumptions assumptions) {
        this.assumptions = assumptions;
    }

    /** {@link ProjectionMethod#LEVEL_TREND}, with intervals from 1,000 simulations. */
    public static Projector standard() {
        return STANDARD;
    }

    /** The method. */
    public ProjectionMethod method() {
        return assumptions.method;
    }

    /**
     * The law for this history: the one asked for, or else that of its latest curve or fit, or else Heligman-Pollard. Rates
     * that start at 30 or later, or have too few rows for its eight parameters, take Gompertz's.
     */
    public Law law(History<? extends Labelled> history) {
        if (assumptions.law != null) {
            return assumptions.law;
        }
        return history.members().stream()
                .flatMap(member -> ObservedYear.curveOf(member).stream())
                .map(Curve::law)
                .reduce((earlier, later) -> later)
                .orElseGet(() -> history.last() instanceof Rates rates ? lawFor(rates) : Laws.HELIGMAN_POLLARD);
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
        return with(copy -> copy.law = fitter.law()).withFitters(law -> fitter);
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
        require(years >= 2 && years <= 10_000, "--window is " + years + ". Give from 2 to 10000 years.");
        return with(copy -> copy.window = years);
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
        return with(copy -> copy.jumpOff = jumpOff);
    }

    /** A copy whose level trend gives this weight to the history's own trend, and the rest to the standard decline. */
    public Projector withTrendWeight(double weight) {
        require(weight >= 0 && weight <= 1, "--trend-weight is " + Phrases.number(weight) + ". Give from 0 to 1.");
        return with(copy -> copy.trendWeight = weight);
    }

    /**
     * A copy whose level trend is blended with these yearly falls, in a law's childhood term and in its others. The default is 3.5% and 2% for a history that ends in 1970 or later, fading to none for one that ends by 1850.
     */
    public Projector withStandardDecline(double childhood, double later) {
        checkRate("--standard-decline", childhood);
        checkRate("--standard-decline", later);
        return with(copy -> copy.standardDecline = new StandardDecline(childhood, later));
    }

    /** A copy whose trend methods keep a parameter at its starting value. */
    public Projector withHeld(String parameter) {
        return with(new Judgment(parameter, OptionalDouble.empty(), OptionalInt.empty()));
    }

    /** A copy whose trend methods give a parameter this value in every projected year. */
    public Projector withValue(String parameter, double value) {
        return with(new Judgment(parameter, OptionalDouble.of(value), OptionalInt.empty()));
    }

    /** A copy whose trend methods move a parameter steadily to this value by a year, where it stays until its next. */
    public Projector withValue(String parameter, double value, int year) {
        return with(new Judgment(parameter, OptionalDouble.of(value), OptionalInt.of(year)));
    }

    /** A copy that uses {@link ProjectionMethod#CONSTANT_DECLINE}: m(x, t + 1) = (1 − rate)·m(x, t). */
    public Projector withDecline(double rate) {
        checkRate("--decline", rate);
        return with(copy -> copy.decline = rate).withMethod(ProjectionMethod.CONSTANT_DECLINE);
    }

    /** A copy that uses {@link ProjectionMethod#IMPROVEMENT_SCALE} with this scale. */
    public Projector withScale(ImprovementScale scale) {
        return withScales(List.of(scale));
    }

    /** A copy that uses {@link ProjectionMethod#IMPROVEMENT_SCALE}, with the scale of each population's own sex. */
    public Projector withScales(List<ImprovementScale> scales) {
        require(
                !scales.isEmpty(),
                "--improvement holds no improvement scale. Give a file of ages and yearly rates of improvement.");
        return with(copy -> copy.scales = List.copyOf(scales)).withMethod(ProjectionMethod.IMPROVEMENT_SCALE);
    }

    /** A copy in which the yearly fall in q at every age moves from the method's own to this rate, over some years. */
    public Projector withLongTermRate(double rate, int years) {
        checkRate("--long-term", rate);
        require(
                years >= 1 && years <= MAX_HORIZON,
                "--converge-in is " + years + ". Give from 1 to " + MAX_HORIZON + " years.");
        return with(copy -> copy.longTerm = new Assumptions.LongTerm(rate, years));
    }

    /** A copy that draws its intervals from this many simulations; 0 gives no intervals. */
    public Projector withSimulations(int count) {
        require(
                count == 0 || (count >= FEWEST_SIMULATIONS && count <= MAX_SIMULATIONS),
                "--simulations is " + count + ". Give from " + FEWEST_SIMULATIONS
                        + " to the limit of 1,000,000, or 0 for no intervals.");
        return with(copy -> copy.simulations = count);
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
        return project(history, fits(history, new Fits.Memory()));
    }

    Projection project(History<? extends Labelled> history, Fits fits) {
        return new Projection(history, assumptions, fits);
    }

    Fits fits(History<? extends Labelled> history, Fits.Memory memory) {
        return new Fits(assumptions.fitters.apply(law(history)), assumptions.rules, memory);
    }

    List<ProjectionMethod> usableMethods() {
        return Stream.of(ProjectionMethod.values())
                .filter(method -> method != ProjectionMethod.CONSTANT_DECLINE || assumptions.decline != null)
                .filter(method -> method != ProjectionMethod.IMPROVEMENT_SCALE || !assumptions.scales.isEmpty())
                .toList();
    }

    void checkComplete() {
        switch (method()) {
            case CONSTANT_DECLINE -> assumptions.requiredDecline();
            case IMPROVEMENT_SCALE -> assumptions.requiredScales();
            default -> {}
        }
    }

    boolean excludes(int year) {
        return assumptions.excludedYears.contains(year);
    }

    Projector withSimulationsUnlessChosen(int count) {
        return assumptions.simulations == null ? withSimulations(count) : this;
    }

    TableRules rules() {
        return assumptions.rules;
    }

    private static Law lawFor(Rates rates) {
        long rows = rates.intervals().stream().filter(row -> !row.isOpen()).count();
        boolean wholeLife = rates.firstAge() < PAST_THE_HUMP
                && rows > Laws.HELIGMAN_POLLARD.parameters().size();
        return wholeLife ? Laws.HELIGMAN_POLLARD : Laws.GOMPERTZ;
    }

    private Projector with(Judgment judgment) {
        List<Judgment> earlier = assumptions.judgments;
        require(
                earlier.stream()
                        .noneMatch(other -> other.parameter().equals(judgment.parameter())
                                && other.year().equals(judgment.year())),
                judgment.parameter() + " is held or set twice. Keep one, or give each value a year of its own.");
        return with(copy -> copy.judgments =
                Stream.concat(earlier.stream(), Stream.of(judgment)).toList());
    }

    private Projector with(Consumer<Assumptions> change) {
        Assumptions copy = assumptions.copy();
        change.accept(copy);
        return new Projector(copy);
    }

    private static void checkRate(String option, double rate) {
        require(
                Math.abs(rate) <= 0.5,
                option + " is " + Phrases.number(rate) + ", but a yearly rate lies between -0.5 and 0.5. Write 1.5% a"
                        + " year as 0.015 or 1.5%.");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new BadInputException(message);
        }
    }
}
