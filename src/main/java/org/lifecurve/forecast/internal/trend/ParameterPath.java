package org.lifecurve.forecast.internal.trend;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.lifecurve.forecast.internal.simulate.Chance;

/** Where a law's coordinates go after the last year of their series, and how far they may stray from it. */
public final class ParameterPath {

    /** Each year a damped trend keeps this share of its pace, so in all it goes on for nine years' worth. */
    private static final double DAMPING = 0.9;

    /** Changes over this many years show a level's wandering, where yearly ones show mostly noise. */
    private static final int LAG = 5;

    /** One year carries its own winter into the whole projection, and many lag behind a change of pace. */
    private static final int JUMP_OFF_YEARS = 2;

    /** The trends of three nested windows lean toward the recent pace without resting on it. */
    private static final int WINDOWS = 3;

    /** Standard errors of a yearly trend: far below the first it is exact, and far above the second it is noise. */
    private static final double EXACT = 0.001;

    private static final double NOISE = 0.02;
    /** With fewer degrees of freedom than this, a few tables can fall near a line by chance. */
    private static final double ENOUGH_FREEDOM = 4;

    /** A history shorter than this wanders by at least {@link #USUAL_STEP} a year, unless it is a ruled line. */
    private static final int SHORT_SPAN = 10;

    /** About the yearly step in the log level of a national population. */
    private static final double USUAL_STEP = 0.03;

    /** The standard deviation of a lasting change in the pace of improvement, which no window of the past shows. */
    private static final double CHANGE_OF_PACE = 0.005;

    private final TrendCoordinates coordinates;
    private final TimeSeries series;
    private final TimeSeries.Walk walk;
    private final double[] start;
    private final double[] pace;
    private final double[] weights;
    private final boolean dampsShape;

    private ParameterPath(
            TrendCoordinates coordinates,
            TimeSeries series,
            TimeSeries.Walk walk,
            double[] start,
            double[] pace,
            double[] weights,
            boolean dampsShape) {
        this.coordinates = coordinates;
        this.series = series;
        this.walk = walk;
        this.start = start;
        this.pace = pace;
        this.weights = weights;
        this.dampsShape = dampsShape;
    }

    /** The least-squares line through each coordinate. */
    public static ParameterPath straight(TrendCoordinates coordinates, TimeSeries series) {
        double[] slopes = series.slopes();
        double[] weights = new double[slopes.length];
        Arrays.fill(weights, 1);
        return new ParameterPath(coordinates, series, walk(series), series.atLastYear(slopes), slopes, weights, false);
    }

    /**
     * The mean of the slopes over the last third, two thirds and whole of the window, given these weights against the
     * standard decline, from the last two years, or from as many more as a coordinate's yearly noise is larger than a usual step.
     */
    public static ParameterPath blended(
            TrendCoordinates coordinates, TimeSeries series, double[] weights, double[] standard, double[] leverage) {
        double[] own = new double[weights.length];
        for (int part = 1; part <= WINDOWS; part++) {
            double[] slopes = series.window((int) Math.ceil((series.span() + 1.0) * part / WINDOWS))
                    .slopes();
            Arrays.setAll(own, i -> own[i] + slopes[i] / WINDOWS);
        }

        double[] pace = new double[own.length];
        Arrays.setAll(pace, i -> weights[i] * own[i] + (1 - weights[i]) * standard[i]);
        TimeSeries.Walk yearly = series.walk(1);
        double[] start = new double[pace.length];
        Arrays.setAll(start, i -> {
            double noise = yearly.deviation(i) * leverage[i];
            return series.recent((int) Math.max(JUMP_OFF_YEARS, noise / USUAL_STEP))
                    .atLastYear(pace)[i];
        });
        return new ParameterPath(coordinates, series, walk(series), start, pace, weights, coordinates.hasLevels());
    }

    /**
     * The weight that each coordinate's own trend deserves. It is about a half for a national population, however
     * large, since its pace has changed before; it falls to 0 for noise, and rises to 1 for an exact line.
     */
    public static double[] credibility(TimeSeries series, double[] leverage) {
        TimeSeries.Walk walk = walk(series);
        double least = series.span() < SHORT_SPAN || series.size() == 2 ? USUAL_STEP : 0;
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

    /** The same path for a population of few deaths, whose fits move by chance: no coordinate wanders by more than a nation's level does, and no shape by more than a third of that. */
    public ParameterPath calmed(double[] leverage) {
        return new ParameterPath(
                coordinates,
                series,
                walk.scaled(i -> Math.min(
                        1,
                        (coordinates.isLevel(i) ? USUAL_STEP : USUAL_STEP / 3)
                                / (walk.deviation(i) * Math.max(1, leverage[i])))),
                start,
                pace,
                weights,
                dampsShape);
    }

    public TrendCoordinates coordinates() {
        return coordinates;
    }

    public TimeSeries series() {
        return series;
    }

    public double[] at(int year) {
        double[] point = new double[start.length];
        Arrays.setAll(point, i -> start[i] + pace[i] * yearsOfTrend(i, year));
        return point;
    }

    /** One possible point: the walk's own steps, the error in its trend, and a change in the pace of all terms. */
    public double[] draw(Chance chance, int year) {
        RandomGenerator random = chance.lasting();
        double doubt = walk.doubt(random);
        double[] step = walk.step(t -> chance.part(t).wander(year - series.lastYear()));
        double[] trendError = walk.step(t -> random.nextGaussian());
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

    private static TimeSeries.Walk walk(TimeSeries series) {
        return series.walk(Math.max(1, Math.min(LAG, series.span() / 3)));
    }
}
