package org.lifecurve.forecast.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The central parameters of one sex or both, year by year. Each year is found from the one before, when first asked for. */
public final class JointPath {
    private final List<Course> courses;
    private final Steering steering;
    private final NearestCurves nearest;
    private final List<double[]> targets;
    private final List<double[]> points = new ArrayList<>();

    /** Turns a course's own change in ln q, at an age in a year, into the one to follow. */
    public interface Steering {

        double change(int age, int year, double own);
    }

    /** The courses start from one origin. */
    public JointPath(List<Course> courses, Steering steering) {
        this.courses = courses;
        this.steering = steering;
        this.nearest = new NearestCurves(courses);
        this.targets = courses.stream().map(Course::start).toList();
    }

    /** One sex's coordinates in a year from the origin on. */
    public synchronized double[] at(int sex, int year) {
        int horizon = year - courses.get(0).origin();
        while (points.size() <= horizon) {
            int step = points.size();
            if (step > 0) {
                IntStream.range(0, courses.size())
                        .forEach(each ->
                                advance(targets.get(each), courses.get(each).pace(), step));
            }
            points.add(nearest.solve(targets, step == 0 ? nearest.lastPoints() : points.get(step - 1)));
        }
        int width = points.get(0).length / courses.size();
        return Arrays.copyOfRange(points.get(horizon), sex * width, (sex + 1) * width);
    }

    private void advance(double[] logRates, AgePace pace, int step) {
        Arrays.setAll(
                logRates,
                age -> Math.min(
                        0,
                        logRates[age] + steering.change(age, courses.get(0).origin() + step, pace.change(age, step))));
    }
}
