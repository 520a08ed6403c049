package org.lifecurve.fit.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Scale;

/** The bounds of a search. A parameter whose bounds meet is fixed; the others move on their own scales. Immutable. */
public final class SearchBounds {
    private static final int EVENLY_SPREAD = 12;

    private final Law law;
    private final double[] lower;
    private final double[] upper;
    private final int[] free;
    private final Scale[] scales;
    private final double[] lowest;
    private final double[] highest;
    private @Nullable HumpShapes humpShapes;

    private SearchBounds(Law law, double[] lower, double[] upper) {
        this.law = law;
        this.lower = lower;
        this.upper = upper;
        free = IntStream.range(0, lower.length).filter(i -> lower[i] < upper[i]).toArray();
        scales = new Scale[free.length];
        lowest = new double[free.length];
        highest = new double[free.length];
        for (int axis = 0; axis < free.length; axis++) {
            scales[axis] = law.parameters().get(free[axis]).scale();
            lowest[axis] = scales[axis].position(lower[free[axis]]);
            highest[axis] = scales[axis].position(upper[free[axis]]);
        }
    }

    public static SearchBounds of(Law law) {
        List<Parameter> parameters = law.parameters();
        double[] lower = parameters.stream().mapToDouble(Parameter::lower).toArray();
        double[] upper = parameters.stream().mapToDouble(Parameter::upper).toArray();
        return new SearchBounds(law, lower, upper);
    }

    public SearchBounds with(int parameter, double newLower, double newUpper) {
        double[] lowers = lower.clone();
        double[] uppers = upper.clone();
        lowers[parameter] = newLower;
        uppers[parameter] = newUpper;
        return new SearchBounds(law, lowers, uppers);
    }

    public Law law() {
        return law;
    }

    public double lower(int parameter) {
        return lower[parameter];
    }

    public double upper(int parameter) {
        return upper[parameter];
    }

    /** The lower bounds and then the upper, as a value that can be compared. */
    public List<Double> limits() {
        return DoubleStream.concat(DoubleStream.of(lower), DoubleStream.of(upper))
                .boxed()
                .toList();
    }

    boolean isFixed(int parameter) {
        return lower[parameter] == upper[parameter];
    }

    public boolean isOnBound(int parameter, double value) {
        return !isFixed(parameter) && (value <= lower[parameter] || value >= upper[parameter]);
    }

    double clamp(int parameter, double value) {
        return Math.max(lower[parameter], Math.min(upper[parameter], value));
    }

    /** The value that lies this fraction of the way between a parameter's bounds, on its scale. */
    double between(int parameter, double fraction) {
        if (isFixed(parameter)) {
            return lower[parameter];
        }
        Scale scale = law.parameters().get(parameter).scale();
        double from = scale.position(lower[parameter]);
        return clamp(parameter, scale.value(from + fraction * (scale.position(upper[parameter]) - from)));
    }

    /** A parameter's first typical value, or failing that the middle of its bounds. */
    double likeliest(int parameter) {
        List<Double> starts = law.parameters().get(parameter).starts();
        return starts.isEmpty() ? between(parameter, 0.5) : clamp(parameter, starts.get(0));
    }

    /** A parameter's typical values brought inside its bounds, in rising order; evenly spread if it has none. */
    double[] typicalValues(int parameter) {
        List<Double> starts = law.parameters().get(parameter).starts();
        DoubleStream values = starts.isEmpty()
                ? IntStream.range(0, EVENLY_SPREAD).mapToDouble(i -> between(parameter, (i + 0.5) / EVENLY_SPREAD))
                : starts.stream().mapToDouble(value -> clamp(parameter, value));
        return values.sorted().distinct().toArray();
    }

    /** The humps that the bounds allow, tabulated when first wanted; empty if the law has none. */
    synchronized Optional<HumpShapes> humpShapes() {
        if (humpShapes == null) {
            humpShapes = HumpShapes.of(this).orElse(null);
        }
        return Optional.ofNullable(humpShapes);
    }

    /** The number of free parameters, each of which is an axis of the search. */
    public int axes() {
        return free.length;
    }

    /** The parameter that moves along an axis. */
    public int parameter(int axis) {
        return free[axis];
    }

    /** The derivative of a parameter's value by its position on its axis. */
    public double stretch(int axis, double[] values) {
        return scales[axis] == Scale.LOG ? values[free[axis]] : 1;
    }

    /** The point nearest to these values that lies inside the box. */
    public double[] position(double[] values) {
        double[] position = new double[free.length];
        for (int axis = 0; axis < free.length; axis++) {
            position[axis] = scales[axis].position(clamp(free[axis], values[free[axis]]));
        }
        return position;
    }

    /** The lower bounds as a point. */
    public double[] lowest() {
        return lowest.clone();
    }

    /** The upper bounds as a point. */
    public double[] highest() {
        return highest.clone();
    }

    /** Every parameter's value at a point. A point on or past a bound gives exactly that bound. */
    public double[] values(double[] position) {
        double[] values = lower.clone();
        for (int axis = 0; axis < free.length; axis++) {
            int parameter = free[axis];
            if (position[axis] >= highest[axis]) {
                values[parameter] = upper[parameter];
            } else if (position[axis] > lowest[axis]) {
                values[parameter] = clamp(parameter, scales[axis].value(position[axis]));
            }
        }
        return values;
    }

    public static double width(Parameter parameter) {
        return parameter.scale().position(parameter.upper()) - parameter.scale().position(parameter.lower());
    }
}
