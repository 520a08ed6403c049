package org.lifecurve.fit.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.lifecurve.fit.internal.NormalEquations;
import org.lifecurve.law.Law;

/**
 * Finds where else a fit's hump might go, without evaluating the law again. For each shape on a grid it solves one
 * linear least-squares problem, in the hump's level and in the other terms' parameters, linearised at the fit.
 */
final class HumpScreen {
    private static final double RIDGE = 1e-3;
    // Past this, on the log scale, the linear model says nothing about a parameter.
    private static final double LONGEST_STEP = 2;

    /** A start, with the loss that the linear model expects there. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Candidate(double[] start, double promise) {}

    private final SearchBounds box;
    private final HumpShapes shapes;
    private final Objective objective;
    private final NormalEquations equations;
    private final double[] humpless;
    private final double[] response;

    HumpScreen(SearchBounds box, HumpShapes shapes, Objective objective) {
        this.box = box;
        this.shapes = shapes;
        this.objective = objective;
        equations = new NormalEquations(box.axes(), objective.size());
        humpless = new double[objective.size()];
        response = new double[objective.size()];
    }

    /** A start for each shape that promises more than its neighbours, the most promising first. */
    List<Candidate> around(Minimum fit) {
        double[] values = fit.values();
        if (!linearise(values)) {
            return List.of();
        }
        double[] absorbed = equations.explained(humpless);
        double unexplained = NormalEquations.dot(humpless, humpless) - NormalEquations.dot(absorbed, absorbed);
        double[] promises = new double[shapes.size()];
        double[] levels = new double[shapes.size()];
        double[][] overlaps = new double[shapes.size()][];
        for (int shape = 0; shape < promises.length; shape++) {
            objective.fillResponse(shapes.profile(shape), response);
            double[] overlap = equations.explained(response);
            double slope = NormalEquations.dot(response, humpless) - NormalEquations.dot(overlap, absorbed);
            double curvature = NormalEquations.dot(response, response) - NormalEquations.dot(overlap, overlap);
            double level = box.clamp(shapes.level(), curvature > 0 ? -slope / curvature : 0);
            promises[shape] = unexplained + level * (2 * slope + level * curvature);
            levels[shape] = level;
            overlaps[shape] = overlap;
        }
        List<Candidate> candidates = new ArrayList<>();
        for (int shape = 0; shape < promises.length; shape++) {
            if (promises[shape] < unexplained && shapes.isLowestNearby(shape, promises)) {
                double[] start = start(shapes.applied(shape, values), levels[shape], absorbed, overlaps[shape]);
                candidates.add(new Candidate(start, promises[shape]));
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::promise));
        return candidates;
    }

    // Leaves the residuals as they would be with no hump, and the other terms' equations factored.
    private boolean linearise(double[] values) {
        double loss = objective.evaluate(values);
        equations.assemble(objective.along(box), objective.residuals());
        for (int axis = 0; axis < box.axes(); axis++) {
            int parameter = box.parameter(axis);
            if (box.law().parameters().get(parameter).term().equals(Law.HUMP)
                    || box.isOnBound(parameter, values[parameter])) {
                equations.hold(axis);
            }
        }
        objective.fillDerivative(shapes.level(), humpless);
        for (int row = 0; row < humpless.length; row++) {
            humpless[row] = objective.residuals()[row] - values[shapes.level()] * humpless[row];
        }
        return equations.factor(RIDGE * loss + Double.MIN_NORMAL);
    }

    private double[] start(double[] values, double level, double[] absorbed, double[] overlap) {
        double[] explained = new double[absorbed.length];
        Arrays.setAll(explained, axis -> absorbed[axis] + level * overlap[axis]);
        double[] step = equations.step(explained);
        double longest = LONGEST_STEP;
        for (double length : step) {
            longest = Math.max(longest, Math.abs(length));
        }
        values[shapes.level()] = level;
        double[] position = box.position(values);
        for (int axis = 0; axis < position.length; axis++) {
            position[axis] += step[axis] * LONGEST_STEP / longest;
        }
        return box.values(position);
    }
}
