package org.lifecurve.chart;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lifecurve.fit.Fit;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

/** The ages that a figure shows, the rules by which rates become probabilities, and the coverage of intervals. */
record View(@Nullable AgeRange chosen, TableRules rules, OptionalDouble chosenLevel) {
    /** Observed rates above this age rest on few deaths, and would set the scale for all the others. */
    static final int USUAL_LAST_AGE = 100;

    static final double ESTIMATES = 0.95;
    static final double PROJECTIONS = 0.8;

    private static final int FEWEST_AGES = 20;

    /** The ages chosen, or else those of the observed tables, or else those for which the laws are meant. */
    AgeRange ages(List<? extends Labelled> items) {
        if (chosen != null) {
            return chosen;
        }
        List<Rates> tables = items.stream()
                .filter(Rates.class::isInstance)
                .map(Rates.class::cast)
                .toList();
        if (tables.isEmpty()) {
            int first = items.stream()
                    .mapToInt(item -> curve(item).law().defaultAges().first())
                    .min()
                    .orElse(0);
            return new AgeRange(first, Math.max(first + FEWEST_AGES, USUAL_LAST_AGE));
        }
        int first = tables.stream().mapToInt(Rates::firstAge).min().orElseThrow();
        int last = tables.stream()
                .mapToInt(table -> lastClosedAge(table.lastInterval()))
                .max()
                .orElseThrow();
        return upTo(first, last, USUAL_LAST_AGE);
    }

    /** Stops at the usual last age, unless that would leave too few to see. */
    static AgeRange upTo(int first, int last, int usualLast) {
        return new AgeRange(first, Math.max(first, first + FEWEST_AGES > usualLast ? last : Math.min(last, usualLast)));
    }

    /** The ages over which S² is taken. */
    AgeRange scored(Law law) {
        return chosen != null ? chosen : law.defaultAges();
    }

    double level(double usual) {
        return chosenLevel.orElse(usual);
    }

    LifeTable table(Labelled item) {
        if (item instanceof LifeTable table) {
            return table;
        }
        return item instanceof Rates rates ? LifeTable.of(rates, rules) : LifeTable.of(curve(item), rules);
    }

    static BadInputException naming(Labelled item, BadInputException fault) {
        String reason = String.valueOf(fault.getMessage());
        return reason.startsWith(item.describe())
                ? fault
                : new BadInputException(item.describe() + ": " + reason, fault);
    }

    Profile profile(Labelled item, AgeRange ages) {
        try {
            return item instanceof Rates rates ? Profile.of(rates, rules, ages) : Profile.of(curve(item), ages);
        } catch (BadInputException e) {
            throw naming(item, e);
        }
    }

    private static int lastClosedAge(AgeInterval last) {
        return last.isOpen() ? last.start() - 1 : last.end() - 1;
    }

    static boolean isFormula(Labelled item) {
        return item instanceof Curve || item instanceof Fit;
    }

    static Curve curve(Labelled item) {
        if (item instanceof Curve curve) {
            return curve;
        }
        if (item instanceof Fit fit) {
            return fit.curve();
        }
        throw new BadInputException(
                item.describe() + " is neither rates by age nor a curve, so it cannot be drawn here.");
    }
}
