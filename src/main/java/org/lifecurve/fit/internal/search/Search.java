package org.lifecurve.fit.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lifecurve.fit.internal.LevenbergMarquardt.Effort;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter.Role;

/**
 * The search for the lowest of a loss's minima. They differ mostly in what the hump is used for, so after one descent
 * from typical values it tries the hump elsewhere. If that turns up rival minima, or the law has no hump, it goes on
 * to starts spread over all the parameters. A descent is dropped as soon as it can teach nothing new.
 */
final class Search {
    // A loss within this factor of the lowest is worth pursuing, and marks the lowest as contested.
    private static final double CONTENDING = 1.3;
    // A mean squared residual above this is so noisy, or so poor a fit, that minima abound.
    private static final double ROUGH_FIT = 0.03;

    // The same for a likelihood, under which the hump is more easily drawn to old age.
    private static final double ROUGH_LIKELIHOOD = 0.01;

    private static final double IMPROVED = 0.999;
    private static final int SCREENED_STARTS = 4;
    private static final int SPREAD_STARTS_PER_AXIS = 3;
    // Two points are in one basin when they are this close on every axis.
    private static final double SAME_BASIN = 0.15;
    // A descent is allowed this many steps, and then this many times the gain that its linear model promises.
    private static final int STEPS_OF_GRACE = 3;
    private static final double OPTIMISM = 10;

    private final SearchBounds box;
    private final Sample sample;
    private final Objective objective;
    private final Descent descent;
    private final Starts starts;
    private final List<Minimum> found = new ArrayList<>();
    private int steps;

    private Search(SearchBounds box, Sample sample) {
        this.box = box;
        this.sample = sample;
        objective = new Objective(box.law(), sample);
        descent = new Descent(objective, box);
        starts = new Starts(box, sample);
    }

    /** The minima found, lowest first. Only the first is polished. */
    static List<Minimum> minima(SearchBounds box, Sample sample) {
        return new Search(box, sample).run();
    }

    private List<Minimum> run() {
        explore(starts.typical());
        HumpShapes shapes = box.humpShapes().orElse(null);
        if (shapes != null) {
            Minimum typical = best();
            screenHumps(shapes);
            Minimum screened = best();
            starts.unusualHumps(shapes, typical).forEach(this::explore);
            screenAgainIfBetterThan(screened, shapes);
        }
        if (shapes == null || hasBentOldAge() || isContested()) {
            Minimum leader = best();
            int count = SPREAD_STARTS_PER_AXIS * box.axes();
            // Screened starts are surer, so one or two parameters need fewer.
            for (double[] start : box.law().termNames().isEmpty()
                    ? starts.screened(Math.min(count, box.axes() * box.axes()))
                    : starts.spread(count)) {
                explore(start);
            }
            if (shapes != null) {
                screenAgainIfBetterThan(leader, shapes);
            }
        }
        found.set(0, descent.from(best().values(), Effort.FULL));
        return found;
    }

    private Minimum best() {
        return found.get(0);
    }

    // An old-age term that can bend may trade places with the hump in ways that no screen of the hump alone shows.
    private boolean hasBentOldAge() {
        return box.law().find(Role.SHAPE, Law.OLD).isPresent();
    }

    private boolean isContested() {
        return !best().converged()
                || isRough()
                || (found.size() > 1 && found.get(1).loss() < CONTENDING * best().loss());
    }

    // A deviance grows with the population, but each row's over its expected deaths is about its squared relative
    // error.
    private boolean isRough() {
        if (!sample.loss().isLikelihood()) {
            return best().loss() > ROUGH_FIT * sample.size();
        }
        objective.evaluate(best().values());
        double relative = 0;
        for (int row = 0; row < sample.size(); row++) {
            double residual = objective.residuals()[row];
            relative +=
                    residual * residual / sample.rows().get(row).expectedDeaths(sample.loss(), objective.fitted(row));
        }
        return !(relative <= ROUGH_LIKELIHOOD * sample.size());
    }

    private void screenHumps(HumpShapes shapes) {
        Minimum base = best();
        List<HumpScreen.Candidate> candidates = new HumpScreen(box, shapes, objective).around(base);
        for (HumpScreen.Candidate candidate : candidates.subList(0, Math.min(SCREENED_STARTS, candidates.size()))) {
            if (candidate.promise() < CONTENDING * best().loss()) {
                explore(candidate.start());
            }
        }
        screenAgainIfBetterThan(base, shapes);
    }

    private void screenAgainIfBetterThan(Minimum earlier, HumpShapes shapes) {
        if (best().loss() < IMPROVED * earlier.loss()) {
            screenHumps(shapes);
        }
    }

    private void explore(double[] start) {
        steps = 0;
        Minimum minimum = descent.from(start, Effort.ROUGH, this::abandons);
        if (minimum.converged() || found.isEmpty() || minimum.loss() < best().loss()) {
            double[] position = minimum.position();
            found.removeIf(other -> other.loss() > minimum.loss() && isSameBasin(other.position(), position));
            if (!isInKnownBasin(position)) {
                found.add(minimum);
                found.sort(Comparator.comparingDouble(Minimum::loss));
            }
        }
    }

    private boolean abandons(double[] position, double loss, double promise) {
        if (found.isEmpty() || loss < best().loss()) {
            return false;
        }
        double hope = loss - OPTIMISM * (loss - promise);
        return isInKnownBasin(position)
                || (++steps >= STEPS_OF_GRACE && hope > Minimum.nearlyAsGood(sample.loss(), best().loss()));
    }

    private boolean isInKnownBasin(double[] position) {
        for (Minimum minimum : found) {
            if (isSameBasin(minimum.position(), position)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSameBasin(double[] one, double[] other) {
        for (int axis = 0; axis < one.length; axis++) {
            if (Math.abs(one[axis] - other[axis]) > SAME_BASIN) {
                return false;
            }
        }
        return true;
    }
}
