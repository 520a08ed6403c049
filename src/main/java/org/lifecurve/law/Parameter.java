package org.lifecurve.law;

import java.util.Arrays;
import java.util.List;
import org.lifecurve.rates.BadInputException;

/** One parameter of a law: what generic code needs to label, bound, search, plot and project it. Immutable. */
public final class Parameter {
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

    private final String name;
    private final String meaning;
    private final double lower;
    private final double upper;
    private final Scale scale;
    private final Role role;
    private final String term;
    private final List<Double> starts;

    private Parameter(
            String name,
            String meaning,
            double lower,
            double upper,
            Scale scale,
            Role role,
            String term,
            List<Double> starts) {
        if (!Double.isFinite(lower) || !Double.isFinite(upper) || lower > upper) {
            throw new BadInputException("the bounds of " + name + ", " + lower + " to " + upper
                    + ", are not a range. Give two finite numbers, the lower first.");
        }
        this.name = name;
        this.meaning = meaning;
        this.lower = lower;
        this.upper = upper;
        this.scale = scale;
        this.role = role;
        this.term = term;
        this.starts = starts;
    }

    /** A shape parameter within these bounds: on the log scale if both are positive, and linear otherwise. */
    public static Parameter of(String name, String meaning, double lower, double upper) {
        Scale scale = lower > 0 ? Scale.LOG : Scale.LINEAR;
        return new Parameter(name, meaning, lower, upper, scale, Role.SHAPE, "", List.of());
    }

    /** A copy that plays a role in a named term of its law, such as {@link Law#HUMP}. */
    public Parameter withRole(Role newRole, String newTerm) {
        return new Parameter(name, meaning, lower, upper, scale, newRole, newTerm, starts);
    }

    /** A copy whose search starts from these typical values, the likeliest first, and not from across its bounds. */
    public Parameter withStarts(double... typical) {
        return new Parameter(
                name,
                meaning,
                lower,
                upper,
                scale,
                role,
                term,
                Arrays.stream(typical).boxed().toList());
    }

    /** The symbol in the law's formula, and the column's name in files. Letter case matters. */
    public String name() {
        return name;
    }

    /** What the parameter measures, in a few words. */
    public String meaning() {
        return meaning;
    }

    /** The lowest value that a fit or a projection gives it by default. */
    public double lower() {
        return lower;
    }

    /** The highest value that a fit or a projection gives it by default. */
    public double upper() {
        return upper;
    }

    /** The scale on which it is searched and trended. */
    public Scale scale() {
        return scale;
    }

    /** What it does to its term. */
    public Role role() {
        return role;
    }

    /** The term that it belongs to, or an empty string. */
    public String term() {
        return term;
    }

    /** Typical values to start a search from, the likeliest first; empty if none were given. */
    public List<Double> starts() {
        return starts;
    }

    @Override
    public String toString() {
        return name;
    }
}
