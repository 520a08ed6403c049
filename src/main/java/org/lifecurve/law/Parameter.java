package org.lifecurve.law;

import java.util.Arrays;
import java.util.List;
import org.lifecurve.rates.BadInputException;

/**
 * One parameter of a law: what generic code needs to label, bound, search, plot and project it. Immutable.
 *
 * @param name the symbol in the law's formula, and the column's name in files. Letter case matters.
 * @param meaning what the parameter measures, in a few words
 * @param lower the lowest value that a fit or a projection gives it by default
 * @param upper the highest such value
 * @param role what it does to its term
 * @param term the term that it belongs to, or an empty string
 * @param starts typical values to start a search from, the likeliest first; empty if none were given
 */
public record Parameter(
        String name, String meaning, double lower, double upper, Role role, String term, List<Double> starts) {
    /** The scale on which a parameter is searched and trended. */
    public enum Scale {
        /** The natural logarithm, for a positive parameter. */
        LOG,
        /** The value itself. */
        LINEAR;

        /** A value's position on this scale. */
        public double position(double value) {
            return this == LOG ? Math.log(value) : value;
        }

        /** The value at a position on this scale. */
        public double value(double position) {
            return this == LOG ? Math.exp(position) : position;
        }
    }

    /** What a parameter does to its term. */
    public enum Role {
        /** Sets the term's size. The term vanishes when it is 0. */
        LEVEL,
        /** Multiplies the term for each year of age, as H does in G·H^x. */
        GROWTH,
        /** The age at which a hump peaks. */
        HUMP_AGE,
        /** Anything else. */
        SHAPE
    }

    /** Checks the bounds, and copies the starts. */
    public Parameter {
        if (!Double.isFinite(lower) || !Double.isFinite(upper) || lower > upper) {
            throw new BadInputException("the bounds of " + name + ", " + lower + " to " + upper
                    + ", are not a range. Give two finite numbers, the lower first.");
        }
        starts = List.copyOf(starts);
    }

    /** A shape parameter within these bounds: on the log scale if both are positive, and linear otherwise. */
    public static Parameter of(String name, String meaning, double lower, double upper) {
        return new Parameter(name, meaning, lower, upper, Role.SHAPE, "", List.of());
    }

    /** A copy that plays a role in a named term of its law, such as {@link Law#HUMP}. */
    public Parameter withRole(Role newRole, String newTerm) {
        return new Parameter(name, meaning, lower, upper, newRole, newTerm, starts);
    }

    /** A copy whose search starts from these typical values, the likeliest first, and not from across its bounds. */
    public Parameter withStarts(double... typical) {
        List<Double> values = Arrays.stream(typical).boxed().toList();
        return new Parameter(name, meaning, lower, upper, role, term, values);
    }

    /** The scale on which it is searched and trended. */
    public Scale scale() {
        return lower > 0 ? Scale.LOG : Scale.LINEAR;
    }

    @Override
    public String toString() {
        return name;
    }
}
