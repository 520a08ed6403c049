package org.lifecurve.forecast.internal.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;

/** The central parameters of one sex or both, year by year. Each year is found from the one before, when first asked for. */
public final class CurvePath {
    private final List<ExpectedRates> courses;
    private final Steering steering;
    private final NearestCurves nearest;
    private final List<double[]> own = new ArrayList<>();
    private final List<double[]> steered = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();

    /** Turns a course's own change in ln q, at an age in its {@code step}th year, into the one to follow. */
    public interface Steering {
        double change(int age, int step, double own);
    }

    public CurvePath(List<ExpectedRates> courses, TrendCoordinates coordinates, Steering steering) {
        this.courses = courses;
        this.steering = steering;
        this.nearest = new NearestCurves(courses, coordinates);
        for (ExpectedRates course : courses) {
            own.add(course.logRates(0, false));
            steered.add(course.logRates(0, false));
        }
    }

    /** One sex's coordinates, so many years after the origin. */
    public synchronized double[] at(int sex, int years) {
        while (points.size() <= years) {
            int step = points.size();
            List<double[]> targets = IntStream.range(0, courses.size())
                    .mapToObj(each -> advance(each, step))
                    .toList();
            points.add(nearest.solve(targets, step == 0 ? nearest.anchorPoints() : points.get(step - 1)));
        }
        int width = points.get(0).length / courses.size();
        return Arrays.copyOfRange(points.get(years), sex * width, (sex + 1) * width);
    }

    // Judgment steers the trend alone: the excess fades beside it.
    private double[] advance(int sex, int step) {
        double[] now = courses.get(sex).logRates(step, false);
        double[] before = own.set(sex, now);
        double[] trend = steered.get(sex);
        double[] target = courses.get(sex).logRates(step, true);
        for (int age = 0; age < target.length; age++) {
            trend[age] += step == 0 ? 0 : steering.change(age, step, now[age] - before[age]);
            target[age] = Math.min(0, trend[age] + target[age] - now[age]);
        }
        return target;
    }
}
