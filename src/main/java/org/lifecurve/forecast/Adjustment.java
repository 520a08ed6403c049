package org.lifecurve.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.lifecurve.rates.AgeRange;

/**
 * How projected rates depart from the projected curve.
 *
 * @param carriesLackOfFit whether each age keeps its recent ratio of observed to fitted mortality
 * @param fadesAfter the age past which improvement fades, if it does
 */
record Adjustment(boolean carriesLackOfFit, OptionalInt fadesAfter) {
    static final Adjustment NONE = new Adjustment(false, OptionalInt.empty());
    static final Adjustment LACK_OF_FIT = new Adjustment(true, OptionalInt.empty());

    private static final int FADES_OVER = 20;

    /** A law would carry the pace of the fitted ages to the oldest, whose mortality has hardly fallen anywhere. */
    static Adjustment fadingAfter(AgeRange fitted) {
        return new Adjustment(true, OptionalInt.of(Math.max(fitted.last(), Assumptions.USUAL_AGES.last())));
    }

    /** The share of the curve's change in log hazard that an age takes. */
    double shareOfChange(int age) {
        return Math.max(0, Math.min(1, 1 - (age - fadesAfter.orElse(age)) / (double) FADES_OVER));
    }

    List<String> notes() {
        List<String> ways = new ArrayList<>();
        if (carriesLackOfFit) {
            ways.add("each age keeps its recent ratio of observed to fitted mortality");
        }
        fadesAfter.ifPresent(
                age -> ways.add("improvement fades from age " + age + " to none at " + (age + FADES_OVER)));
        return ways.isEmpty()
                ? List.of()
                : List.of("the projected rates are not the projected curve alone: " + String.join(", and ", ways)
                        + ". --jump-off fitted turns that off.");
    }
}
