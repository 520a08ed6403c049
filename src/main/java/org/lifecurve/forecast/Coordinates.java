package org.lifecurve.forecast;

import java.util.Arrays;
import java.util.List;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;

/** A law's parameters as they are trended, and the way back to values within their bounds. */
final class Coordinates {
    private final Law law;
    private final List<Parameter> parameters;
    private final double[] lower;
    private final double[] upper;

    Coordinates(Law law, double[] lower, double[] upper) {
        this.law = law;
        this.parameters = law.parameters();
        this.lower = lower;
        this.upper = upper;
    }

    Law law() {
        return law;
    }

    int size() {
        return lower.length;
    }

    boolean isLevel(int index) {
        return parameters.get(index).role() == Parameter.Role.LEVEL;
    }

    boolean hasLevels() {
        return !law.termNames().isEmpty();
    }

    boolean isFixed(int index) {
        return lower[index] == upper[index];
    }

    double lower(int index) {
        return lower[index];
    }

    double upper(int index) {
        return upper[index];
    }

    /** The same coordinates with one parameter kept at a value. */
    Coordinates withFixed(int index, double value) {
        Coordinates copy = new Coordinates(law, lower.clone(), upper.clone());
        copy.lower[index] = value;
        copy.upper[index] = value;
        return copy;
    }

    double[] of(double[] values) {
        return law.toCoordinates(bounded(values));
    }

    /** The values at a point. A term keeps its level when a bound stops its growth, as G and H move together. */
    double[] values(double[] point) {
        double[] free = law.fromCoordinates(point);
        double[] values = bounded(free);
        if (Arrays.equals(free, values)) {
            return values;
        }
        double[] inside = law.toCoordinates(values);
        Arrays.setAll(inside, i -> isLevel(i) ? point[i] : inside[i]);
        return bounded(law.fromCoordinates(inside));
    }

    /** The move that raises every term of the curve at this point by a factor of e. */
    double[] rise(double[] point) {
        double[] move = new double[size()];
        Arrays.setAll(move, i -> !isLevel(i) ? 0 : parameters.get(i).scale() == Parameter.Scale.LOG ? 1 : point[i]);
        return move;
    }

    /** The hazard within each single age below {@code end}, indexed by age; 0 below {@code first}. */
    double[] hazards(double[] values, int first, int end) {
        double[] q = new double[end - first];
        law.tabulate(values, first, q);
        double[] hazards = new double[end];
        for (int age = first; age < end; age++) {
            hazards[age] = Schedule.hazard(Math.min(1, q[age - first]));
        }
        return hazards;
    }

    private double[] bounded(double[] values) {
        double[] inside = new double[values.length];
        Arrays.setAll(inside, i -> Math.max(lower[i], Math.min(upper[i], values[i])));
        return inside;
    }
}
