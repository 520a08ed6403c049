package org.lifecurve.forecast.internal.trend;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;

/**
 * How projected rates depart from the projected curve.
 *
 * @param carriesLackOfFit whether each age keeps its recent ratio of observed to fitted mortality
 * @param fadesAfter the age past which improvement fades, if it does
 */
public record RateAdjustment(boolean carriesLackOfFit, OptionalInt fadesAfter) {
    public static final RateAdjustment NONE = new RateAdjustment(false, OptionalInt.empty());
    public static final RateAdjustment LACK_OF_FIT = new RateAdjustment(true, OptionalInt.empty());

    /** From 85 this ends at 105, where national tables show no fall. */
    private static final int FADES_OVER = 20;

    /** A law would carry the pace of the fitted ages to the oldest, whose mortality has hardly fallen anywhere. */
    public static RateAdjustment fadingAfter(AgeRange fitted) {
        return new RateAdjustment(true, OptionalInt.of(Math.max(fitted.last(), YearlyFits.USUAL_AGES.last())));
    }

    /** The share of the curve's change in log hazard that an age takes. */
    public double shareOfChange(int age) {
        return Math.max(0, Math.min(1, 1 - (age - fadesAfter.orElse(age)) / (double) FADES_OVER));
    }

    public List<Note> notes() {
        List<String> ways = new ArrayList<>();
        if (carriesLackOfFit) {
            ways.add("each age keeps its recent ratio of observed to fitted mortality");
        }
        fadesAfter.ifPresent(
                age -> ways.add("improvement fades from age " + age + " to none at " + (age + FADES_OVER)));
        return ways.isEmpty()
                ? List.of()
                : List.of(Note.information(
                                "rates-adjusted",
                                "the projected rates are not the projected curve alone: " + String.join(", and ", ways)
                                        + ".")
                        .withRemedy("Start from the fitted rates to turn that off", Setting.JUMP_OFF, "fitted"));
    }
}
