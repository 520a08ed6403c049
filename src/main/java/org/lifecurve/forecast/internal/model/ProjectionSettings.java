package org.lifecurve.forecast.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.lifecurve.fit.Fitter;
import org.lifecurve.forecast.JumpOff;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.forecast.internal.data.HistoryMember;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.joint.JointConstants;
import org.lifecurve.forecast.internal.trend.StandardDecline;
import org.lifecurve.forecast.internal.trend.YearlyFits;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Setting;
import org.lifecurve.table.TableRules;

/** A {@link Projector}'s choices. Fields are set only on a fresh copy, before its projector is made. */
public final class ProjectionSettings implements Cloneable {
    /** From this age a table shows too little of childhood and the hump to fit them. */
    private static final int PAST_THE_HUMP = 30;

    /** A table that starts after this age shows too little of the pace from 40 to 60. */
    private static final int MIDDLE_AGE = 50;

    public ProjectionMethod method = ProjectionMethod.LEVEL_TREND;
    public TableRules rules = TableRules.standard();
    public Set<Integer> excludedYears = Set.of();
    public List<ParameterSetting> parameters = List.of();
    public List<ImprovementScale> scales = List.of();
    public Function<Law, Fitter> fitters = Fitter::of;
    public boolean keepsShocks;
    public long seed = 1;
    public Optional<Law> law = Optional.empty();
    public OptionalInt simulations = OptionalInt.empty();
    public OptionalInt window = OptionalInt.empty();
    public Optional<JumpOff> jumpOff = Optional.empty();
    public OptionalDouble trendWeight = OptionalDouble.empty();
    public Optional<StandardDecline> standardDecline = Optional.empty();
    public OptionalDouble decline = OptionalDouble.empty();
    public Optional<LongTermRate> longTerm = Optional.empty();
    public OptionalDouble initialRate = OptionalDouble.empty();
    public Optional<AgeRange> taper = Optional.empty();
    public JointConstants jointConstants = JointConstants.CHOSEN;

    @Override
    public ProjectionSettings clone() {
        try {
            return (ProjectionSettings) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** A thousand put the ends of an 80% interval within about 2% of its width. */
    public int simulationCount() {
        return simulations.orElse(1000);
    }

    public Judgment judgment(int origin) {
        return new Judgment(
                method.trendsParameters() ? parameters : List.of(),
                longTerm.map(rate -> new LongTermRate(rate.rate(), rate.years(), initialRate, taper)),
                origin);
    }

    /** A copy with the other's judgment and simulations, none of which needs the model fitted again. */
    public ProjectionSettings withJudgmentOf(ProjectionSettings other) {
        ProjectionSettings copy = clone();
        copy.parameters = other.parameters;
        copy.longTerm = other.longTerm;
        copy.initialRate = other.initialRate;
        copy.taper = other.taper;
        copy.simulations = other.simulations;
        copy.seed = other.seed;
        return copy;
    }

    public Law law(History<? extends Labelled> history) {
        Optional<Law> given = history.members().stream()
                .flatMap(member -> HistoryMember.of(member).curve().stream())
                .map(Curve::law)
                .reduce((earlier, later) -> later);
        boolean joint = method == ProjectionMethod.JOINT_TREND;
        Law wholeLife = joint ? Laws.HELIGMAN_POLLARD_BEND : Laws.HELIGMAN_POLLARD;
        return law.or(() -> given.filter(own -> !joint || !own.hasChildhood()))
                .orElseGet(() -> suits(wholeLife, history) ? wholeLife : Laws.GOMPERTZ);
    }

    public YearlyFits fits(ObservedHistory history) {
        Fitter fitter = fitters.apply(law(history.given())).withRules(rules);
        HistoryMember last = HistoryMember.of(history.given().last());
        int firstAge = Math.max(
                last.observed().map(Rates::firstAge).orElse(0),
                fitter.ages().map(AgeRange::first).orElse(0));
        boolean adults = method == ProjectionMethod.JOINT_TREND
                && fitter.law().equals(Laws.HELIGMAN_POLLARD_BEND)
                && last.curve().isEmpty()
                && firstAge >= PAST_THE_HUMP;
        return new YearlyFits(adults ? withOldTermAlone(fitter, firstAge) : fitter, history);
    }

    /** A generation for a law's trend, and for the others the 25 years that are usual with Lee-Carter. */
    int windowLength() {
        return window.orElse(method.trendsParameters() ? 30 : 25);
    }

    boolean startsFromObserved() {
        return jumpOff.map(JumpOff.OBSERVED::equals)
                .orElse(method == ProjectionMethod.LEVEL_TREND || method == ProjectionMethod.LEE_CARTER_OBSERVED);
    }

    public void checkComplete() {
        switch (method) {
            case CONSTANT_DECLINE -> requiredDecline();
            case IMPROVEMENT_SCALE -> requiredScales();
            default -> {}
        }
    }

    double requiredDecline() {
        return decline.orElseThrow(() -> new BadInputException(method + " needs a rate.")
                .withRemedy("Give one, such as 2% a year", Setting.DECLINE, "0.02"));
    }

    List<ImprovementScale> requiredScales() {
        if (scales.isEmpty()) {
            throw new BadInputException(method + " needs a scale.")
                    .withRemedy("Give a file that holds one", Setting.IMPROVEMENT);
        }
        return scales;
    }

    /** Left free, the terms of youth would take any values that helped at the first fitted ages. */
    private static Fitter withOldTermAlone(Fitter free, int firstAge) {
        Fitter fitter = free;
        for (Parameter parameter : free.law().parameters()) {
            String name = parameter.name();
            boolean unseen = !parameter.term().equals(Law.OLD) || (name.equals("H1") && firstAge > MIDDLE_AGE);
            if (unseen && free.lower(name) == parameter.lower() && free.upper(name) == parameter.upper()) {
                fitter = fitter.withFixed(
                        name,
                        parameter.role() == Parameter.Role.LEVEL
                                ? parameter.lower()
                                : parameter.starts().get(0));
            }
        }
        return fitter;
    }

    private boolean suits(Law wholeLife, History<? extends Labelled> history) {
        Rates rates = HistoryMember.of(history.last()).rates();
        long rows = rates.intervals().stream().filter(row -> !row.isOpen()).count();
        if (rates.firstAge() >= PAST_THE_HUMP) {
            return method == ProjectionMethod.JOINT_TREND
                    && rates.firstAge() <= Law.LEVEL_AGE
                    && rows > wholeLife.parameters().size();
        }
        return rows > wholeLife.parameters().size();
    }
}
