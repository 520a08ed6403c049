package org.lifecurve.forecast;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.BadInputException;

/**
 * A parameter that the user has decided on.
 *
 * @param value its value, or nothing to hold it where it starts
 * @param year the year by which it gets there, or nothing for at once
 */
record Judgment(String parameter, OptionalDouble value, OptionalInt year) {

    /** The coordinates for a year, with each judged parameter fixed. */
    static Coordinates apply(List<Judgment> judgments, Coordinates free, double[] start, int origin, int year) {
        Coordinates fixed = free;
        for (String name :
                judgments.stream().map(Judgment::parameter).distinct().toList()) {
            int index = free.law().indexOf(name);
            List<Judgment> own = judgments.stream()
                    .filter(judgment -> judgment.parameter.equals(name))
                    .sorted(Comparator.comparingInt(judgment -> judgment.year.orElse(origin)))
                    .toList();
            Parameter.Scale scale = free.law().parameters().get(index).scale();
            fixed = fixed.withFixed(index, along(own, scale, start[index], origin, year));
        }
        return fixed;
    }

    void check(Coordinates coordinates, int origin) {
        int index = coordinates.law().indexOf(parameter);
        double lower = coordinates.lower(index);
        double upper = coordinates.upper(index);
        if (value.isPresent() && !(value.getAsDouble() >= lower && value.getAsDouble() <= upper)) {
            throw new BadInputException(parameter + " is set to " + Phrases.number(value.getAsDouble())
                    + ", outside its bounds of " + Phrases.number(lower) + " to " + Phrases.number(upper)
                    + ". Change --set, or widen them with --bound.");
        }
        if (year.isPresent() && year.getAsInt() <= origin) {
            throw new BadInputException(parameter + " is set for " + year.getAsInt() + ", but the history runs to "
                    + origin + ". Give --set a later year.");
        }
    }

    @Override
    public String toString() {
        if (value.isEmpty()) {
            return parameter + " is held";
        }
        return parameter + " is " + Phrases.number(value.getAsDouble())
                + (year.isPresent() ? " by " + year.getAsInt() : "");
    }

    /** Straight lines on the parameter's scale from one judgment to the next, and no change after the last. */
    private static double along(List<Judgment> judgments, Parameter.Scale scale, double start, int origin, int year) {
        double value = start;
        int reached = origin;
        for (Judgment next : judgments) {
            double target = next.value.orElse(start);
            int by = next.year.orElse(origin);
            if (year < by && by > reached) {
                double share = Math.max(0, (double) (year - reached) / (by - reached));
                return scale.value((1 - share) * scale.position(value) + share * scale.position(target));
            }
            value = target;
            reached = by;
        }
        return value;
    }
}
