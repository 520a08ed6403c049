package org.lifecurve.forecast.internal.trend;

import java.util.Arrays;
import java.util.List;
import org.lifecurve.fit.internal.LevenbergMarquardt;
import org.lifecurve.fit.internal.SumOfSquares;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;

/** A law's parameters as they are trended, and the way back to values within their bounds. */
public final class TrendCoordinates {
    private final Law law;
    private final List<Parameter> parameters;
    private final double[] lower;
    private final double[] upper;

    public TrendCoordinates(Law law, double[] lower, double[] upper) {
        this.law = law;
        this.parameters = law.parameters();
        this.lower = lower;
        this.upper = upper;
    }

    public Law law() {
        return law;
    }

    public int size() {
        return lower.length;
    }

    public boolean isLevel(int index) {
        return parameters.get(index).role() == Parameter.Role.LEVEL;
    }

    /** Whether a parameter is neither a term's level nor its growth, in a law that names such. */
    public boolean isShape(int index) {
        return !law.termNames().isEmpty()
                && !isLevel(index)
                && parameters.get(index).role() != Parameter.Role.GROWTH;
    }

    public boolean isFixed(int index) {
        return lower[index] == upper[index];
    }

    public double lower(int index) {
        return lower[index];
    }

    public double upper(int index) {
        return upper[index];
    }

    /** The same coordinates with one parameter kept at a value. */
    public TrendCoordinates withFixed(int index, double value) {
        TrendCoordinates copy = new TrendCoordinates(law, lower.clone(), upper.clone());
        copy.lower[index] = value;
        copy.upper[index] = value;
        return copy;
    }

    public double[] of(double[] values) {
        return law.toCoordinates(bounded(values));
    }

    /** The values at a point. A term keeps its level when a bound stops its growth, as G and H move together. */
    public double[] values(double[] point) {
        double[] free = law.fromCoordinates(point);
        double[] values = bounded(free);
        if (Arrays.equals(free, values)) {
            return values;
        }
        double[] inside = law.toCoordinates(values);
        Arrays.setAll(inside, i -> isLevel(i) ? point[i] : inside[i]);
        return bounded(law.fromCoordinates(inside));
    }

    /** A solver, for some curves' points end to end, that keeps the shapes within their bounds. A level's bounds depend on its growth, so {@link #values} keeps those. */
    public LevenbergMarquardt solver(SumOfSquares problem, int curves) {
        double[] least = new double[curves * size()];
        double[] most = new double[least.length];
        for (int axis = 0; axis < least.length; axis++) {
            int i = axis % size();
            boolean grows = isLevel(i)
                    && law.find(Parameter.Role.GROWTH, parameters.get(i).term()).isPresent();
            least[axis] =
                    grows ? Double.NEGATIVE_INFINITY : parameters.get(i).scale().position(lower[i]);
            most[axis] =
                    grows ? Double.POSITIVE_INFINITY : parameters.get(i).scale().position(upper[i]);
        }
        return new LevenbergMarquardt(problem, least, most);
    }

    /** The move that raises every term of the curve at this point by a factor of e. */
    public double[] rise(double[] point) {
        double[] move = new double[size()];
        Arrays.setAll(move, i -> !isLevel(i) ? 0 : parameters.get(i).scale() == Parameter.Scale.LOG ? 1 : point[i]);
        return move;
    }

    private double[] bounded(double[] values) {
        double[] inside = new double[values.length];
        Arrays.setAll(inside, i -> Math.max(lower[i], Math.min(upper[i], values[i])));
        return inside;
    }
}
