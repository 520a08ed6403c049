package org.lifecurve.forecast;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Where a law's coordinates go after the last year of their series, and how far they may stray from it. */
final class ParameterPath {

    /** Each year a damped trend keeps this share of its pace, so in all it goes on for nine years' worth. */
    private static final double DAMPING = 0.9;

    /** Changes over this many years show a level's wandering, where yearly ones show mostly noise. */
    private static final int LAG = 5;

    private static final int JUMP_OFF_YEARS = 2;
    private static final int WINDOWS = 3;

    /** Standard errors of a yearly trend: far below the first it is exact, and far above the second it is noise. */
    private static final double EXACT = 0.001;

    private static final double NOISE = 0.02;
    private static final double ENOUGH_FREEDOM = 4;

    /** A history shorter than this wanders by at least {@link #USUAL_STEP} a year, unless it is a ruled line. */
    private static final int SHORT_SPAN = 10;

    private static final double USUAL_STEP = 0.03;

    /** The standard deviation of a lasting change in the pace of improvement, which no window of the past shows. */
    private static final double CHANGE_OF_PACE = 0.005;

    private final Coordinates coordinates;
    private final Series series;
    private final Series.Walk walk;
    private final double[] start;
    private final double[] pace;
    private final double[] weights;
    private final boolean dampsShape;

    private ParameterPath(
            Coordinates coordinates,
            Series series,
            double[] start,
            double[] pace,
            double[] weights,
            boolean dampsShape) {
        this.coordinates = coordinates;
        this.series = series;
        this.walk = walk(series);
        this.start = start;
        this.pace = pace;
        this.weights = weights;
        this.dampsShape = dampsShape;
    }

    /** The least-squares line through each coordinate. */
    static ParameterPath straight(Coordinates coordinates, Series series) {
        double[] slopes = series.slopes();
        double[] weights = new double[slopes.length];
        Arrays.fill(weights, 1);
        return new ParameterPath(coordinates, series, series.atLastYear(slopes), slopes, weights, false);
    }

    /**
     * The mean of the slopes over the last third, two thirds and whole of the window, given these weights against the
     * standard decline, from the last two years, or from as many more as a coordinate's yearly noise is larger than a usual step.
     */
    static ParameterPath blended(
            Coordinates coordinates, Series series, double[] weights, double[] standard, double[] leverage) {
        double[] own = new double[weights.length];
        for (int part = 1; part <= WINDOWS; part++) {
            double[] slopes = series.window((int) Math.ceil((series.span() + 1.0) * part / WINDOWS))
                    .slopes();
            Arrays.setAll(own, i -> own[i] + slopes[i] / WINDOWS);
        }

        double[] pace = new double[own.length];
        Arrays.setAll(pace, i -> weights[i] * own[i] + (1 - weights[i]) * standard[i]);
        Series.Walk yearly = series.walk(1);
        double[] start = new double[pace.length];
        Arrays.setAll(start, i -> {
            double noise = yearly.deviation(i) * leverage[i];
            return series.recent((int) Math.max(JUMP_OFF_YEARS, noise / USUAL_STEP))
                    .atLastYear(pace)[i];
        });
        return new ParameterPath(coordinates, series, start, pace, weights, coordinates.hasLevels());
    }

    /**
     * The weight that each coordinate's own trend deserves. It is about a half for a national population, however
     * large, since its pace has changed before; it falls to 0 for noise, and rises to 1 for an exact line.
     */
    static double[] credibility(Series series, double[] leverage) {
        Series.Walk walk = walk(series);
        double least = series.span() < SHORT_SPAN || series.size() == 2 ? USUAL_STEP : 0;
        // A few tables can fall near a line by chance.
        double exact = EXACT * Math.min(1, walk.degreesOfFreedom() / ENOUGH_FREEDOM);
        double[] weights = new double[leverage.length];
        for (int i = 0; i < weights.length; i++) {
            double step = walk.deviation(i) * leverage[i];
            boolean ruled = series.size() > 2 && step < exact;
            double error = (ruled ? step : Math.max(least, step)) / Math.sqrt(series.span());
            weights[i] = 0.5 / (1 + Math.pow(error / exact, 2)) + 0.5 / (1 + Math.pow(error / NOISE, 2));
        }
        return weights;
    }

    Series series() {
        return series;
    }

    double[] at(int year) {
        double[] point = new double[start.length];
        Arrays.setAll(point, i -> start[i] + pace[i] * yearsOfTrend(i, year));
        return point;
    }

    /** One possible point: the walk's own steps, the error in its trend, and a change in the pace of all terms. */
    double[] draw(RandomGenerator random, int year) {
        double doubt = walk.doubt(random);
        double[] step = walk.step(random);
        double[] trendError = walk.step(random);
        double change = CHANGE_OF_PACE * random.nextGaussian();
        double[] rise = coordinates.rise(start);
        double[] point = at(year);
        for (int i = 0; i < point.length; i++) {
            double years = yearsOfTrend(i, year);
            double paceError = doubt * weights[i] * trendError[i] / Math.sqrt(series.span()) + change * rise[i];
            point[i] += doubt * step[i] * Math.sqrt(years) + paceError * years;
        }
        return point;
    }

    private double yearsOfTrend(int index, int year) {
        int horizon = year - series.lastYear();
        return dampsShape && !coordinates.isLevel(index)
                ? DAMPING * (1 - Math.pow(DAMPING, horizon)) / (1 - DAMPING)
                : horizon;
    }

    private static Series.Walk walk(Series series) {
        return series.walk(Math.max(1, Math.min(LAG, series.span() / 3)));
    }
}
