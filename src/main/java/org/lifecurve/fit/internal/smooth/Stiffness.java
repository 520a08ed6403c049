package org.lifecurve.fit.internal.smooth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lifecurve.fit.internal.search.SearchBounds;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;
import org.lifecurve.law.Parameter.Scale;
import org.lifecurve.rates.AgeRange;

/**
 * What it costs a smooth history to move its parameters in one year. Each of the law's coordinates takes a random walk,
 * whose usual step is set by its effect on mortality, so that the same constants serve any law.
 */
final class Stiffness {
    // The usual yearly change in ln q, at the age where it is greatest. Levels are all but free, so that a war shows.
    private static final double LEVEL_STEP = 0.3;
    private static final double SHAPE_STEP = 0.03;
    // A law that names no levels has to follow the years by its shape.
    private static final double UNNAMED_STEP = 0.1;
    // A parameter that hardly matters would wander, so its step is at most this part of the width of its bounds.
    private static final double WIDEST_LEVEL_STEP = 0.05;
    private static final double WIDEST_SHAPE_STEP = 0.015;
    private static final double DIFFERENCE = 1e-6;

    private Stiffness() {}

    /** The matrix P for which a year's move d along the axes costs dᵀPd, as judged at a typical curve. */
    static DMatrixRMaj at(SearchBounds box, double[] values, AgeRange ages) {
        Law law = box.law();
        double[] coordinates = law.toCoordinates(values);
        DMatrixRMaj steps = new DMatrixRMaj(box.axes(), box.axes());
        for (int axis = 0; axis < box.axes(); axis++) {
            double[] moved = values.clone();
            Scale scale = law.parameters().get(box.parameter(axis)).scale();
            moved[box.parameter(axis)] = scale.value(scale.position(values[box.parameter(axis)]) + DIFFERENCE);
            double[] there = law.toCoordinates(moved);
            for (int row = 0; row < box.axes(); row++) {
                steps.set(row, axis, (there[box.parameter(row)] - coordinates[box.parameter(row)]) / DIFFERENCE);
            }
        }
        double[] usual = new double[box.axes()];
        Arrays.setAll(
                usual,
                axis -> usualStep(law, box.parameter(axis), leverage(law, coordinates, box.parameter(axis), ages)));
        CommonOps_DDRM.divideRows(usual, steps);
        return CommonOps_DDRM.multTransA(steps, steps, null);
    }

    private static double usualStep(Law law, int index, double leverage) {
        Parameter parameter = law.parameters().get(index);
        double width = SearchBounds.width(parameter) > 0 ? SearchBounds.width(parameter) : 1;
        if (parameter.role() == Role.LEVEL) {
            return parameter.scale() == Scale.LOG
                    ? LEVEL_STEP
                    : Math.min(LEVEL_STEP / leverage, WIDEST_LEVEL_STEP * width);
        }
        return Math.min((law.termNames().isEmpty() ? UNNAMED_STEP : SHAPE_STEP) / leverage, WIDEST_SHAPE_STEP * width);
    }

    // The greatest change in ln q for a unit change in a coordinate.
    private static double leverage(Law law, double[] coordinates, int index, AgeRange ages) {
        double[] moved = coordinates.clone();
        moved[index] += DIFFERENCE;
        double[] here = new double[ages.last() - ages.first() + 1];
        double[] there = new double[here.length];
        law.tabulate(law.fromCoordinates(coordinates), ages.first(), here);
        law.tabulate(law.fromCoordinates(moved), ages.first(), there);
        return IntStream.range(0, here.length)
                .mapToDouble(age -> Math.abs(Math.log(there[age] / here[age])) / DIFFERENCE)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
