package org.lifecurve.forecast;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lifecurve.fit.Fitter;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.table.TableRules;

/** A {@link Projector}'s choices. Fields are set only on a fresh copy, before its projector is made. */
final class Assumptions {
    /** The ages that Lee-Carter is fitted to and forecasts are scored on, unless others are asked for. */
    static final AgeRange USUAL_AGES = new AgeRange(0, 85);

    ProjectionMethod method = ProjectionMethod.LEVEL_TREND;
    TableRules rules = TableRules.standard();
    Set<Integer> excludedYears = Set.of();
    List<Judgment> judgments = List.of();
    List<ImprovementScale> scales = List.of();
    Function<Law, Fitter> fitters = Fitter::of;
    boolean keepsShocks;

    long seed = 1;

    @Nullable
    Law law;

    @Nullable
    Integer simulations;

    @Nullable
    Integer window;

    @Nullable
    JumpOff jumpOff;

    @Nullable
    Double trendWeight;

    @Nullable
    StandardDecline standardDecline;

    @Nullable
    Double decline;

    @Nullable
    LongTerm longTerm;

    record LongTerm(double rate, int years) {}

    Assumptions copy() {
        Assumptions copy = new Assumptions();
        copy.method = method;
        copy.rules = rules;
        copy.excludedYears = excludedYears;
        copy.judgments = judgments;
        copy.keepsShocks = keepsShocks;
        copy.simulations = simulations;
        copy.seed = seed;
        copy.law = law;
        copy.fitters = fitters;
        copy.window = window;
        copy.jumpOff = jumpOff;
        copy.trendWeight = trendWeight;
        copy.standardDecline = standardDecline;
        copy.decline = decline;
        copy.scales = scales;
        copy.longTerm = longTerm;
        return copy;
    }

    int simulationCount() {
        return simulations != null ? simulations : 1000;
    }

    int windowLength() {
        return window != null ? window : method.trendsParameters() ? 30 : 25;
    }

    boolean startsFromObserved() {
        return jumpOff != null
                ? jumpOff == JumpOff.OBSERVED
                : method != ProjectionMethod.PARAMETER_TREND && method != ProjectionMethod.LEE_CARTER;
    }

    double requiredDecline() {
        if (decline == null) {
            throw new BadInputException(method + " needs a rate. Give one, as in --decline 0.02 for 2% a year.");
        }
        return decline;
    }

    List<ImprovementScale> requiredScales() {
        if (scales.isEmpty()) {
            throw new BadInputException(method + " needs a scale. Give one with --improvement FILE.");
        }
        return scales;
    }
}
