package org.lifecurve.fit.internal.search;

import org.lifecurve.fit.internal.LevenbergMarquardt;
import org.lifecurve.fit.internal.LevenbergMarquardt.Effort;
import org.lifecurve.fit.internal.LevenbergMarquardt.Pruning;

/** The way from a law's starting values to the nearest minimum of a loss inside a box. */
public final class Descent {
    private final SearchBounds box;
    private final LevenbergMarquardt solver;

    public Descent(Objective objective, SearchBounds box) {
        this.box = box;
        solver = new LevenbergMarquardt(objective.along(box), box.lowest(), box.highest());
    }

    public Minimum from(double[] start, Effort effort) {
        return from(start, effort, Pruning.NONE);
    }

    Minimum from(double[] start, Effort effort, Pruning pruning) {
        LevenbergMarquardt.End end = solver.from(box.position(start), effort, pruning);
        return new Minimum(end.position(), box.values(end.position()), end.loss(), end.converged());
    }
}
