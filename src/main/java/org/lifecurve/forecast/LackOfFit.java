package org.lifecurve.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeRange;

/** How the observed hazards stand to the fitted curves at each age: lately, from year to year, and over decades. */
final class LackOfFit {
    static final int RECENT_YEARS = 5;

    /** The variance of a lasting error at one age, against which a noisy estimate of it is shrunk toward none. */
    private static final double LASTING_VARIANCE = 0.15 * 0.15;

    private static final double NEIGHBOUR_CORRELATION = 0.9;
    private static final double VARIANCE_BANDWIDTH = 3;

    /** Past this many years the error is taken to wander no further. */
    private static final int LONGEST_WANDER = 40;

    private final Series ratios;
    private final int width;
    private final double[] noise;
    private final double[] wander;
    private final double[] recent;

    /** The ratios are by single age, as {@link ObservedYear#ratiosTo} gives them. */
    private LackOfFit(Series ratios) {
        this.ratios = ratios;
        this.width = ratios.point(0).length;
        int far = Math.max(1, ratios.size() / 2);
        double yearsApart = (double) ratios.span() / (ratios.size() - 1);
        double[] near = smooth(age -> meanSquareChange(age, 1), VARIANCE_BANDWIDTH);
        double[] distant = smooth(age -> meanSquareChange(age, far), VARIANCE_BANDWIDTH);
        this.wander = byAge(age -> far == 1 ? 0 : Math.max(0, distant[age] - near[age]) / ((far - 1) * yearsApart));
        this.noise = byAge(age -> Math.max(0, near[age] - wander[age] * yearsApart) / 2);
        Series lately = ratios.recent(RECENT_YEARS);
        double[] excess = smooth(age -> shrunkExcess(lately, age), 1);
        this.recent = byAge(age -> 1 + excess[age]);
    }

    static LackOfFit of(List<ObservedYear> tables, Series points, Coordinates coordinates, AgeRange fitted) {
        AgeRange ages = new AgeRange(fitted.first(), Math.max(fitted.last(), Schedule.RELIABLE_BELOW - 1));
        List<double[]> ratios = IntStream.range(0, tables.size())
                .mapToObj(t -> {
                    double[] values = coordinates.values(points.point(t));
                    return tables.get(t).ratiosTo(coordinates.hazards(values, ages.first(), ages.last() + 1), ages);
                })
                .toList();
        return new LackOfFit(new Series(ObservedYear.years(tables), ratios));
    }

    /** The recent ratio of the observed hazard to the curve's. Ages past the data keep the last. */
    double recent(int age) {
        return recent[Math.min(age, width - 1)];
    }

    /** One outcome's error in log hazard by age: sampling noise, and a change in the lack of fit that is smooth. */
    double[] draw(RandomGenerator random, int horizon, boolean carriedForward) {
        double[] errors = new double[Curve.LAST_AGE + 1];
        double smooth = random.nextGaussian();
        double fresh = Math.sqrt(1 - NEIGHBOUR_CORRELATION * NEIGHBOUR_CORRELATION);
        for (int age = 0; age < errors.length; age++) {
            int at = Math.min(age, width - 1);
            double ignored = carriedForward ? 0 : Math.pow(Math.log(recent[at]), 2);
            smooth = NEIGHBOUR_CORRELATION * smooth + fresh * random.nextGaussian();
            errors[age] = smooth * Math.sqrt(ignored + ofLogarithm(wander[at] * Math.min(horizon, LONGEST_WANDER)))
                    + random.nextGaussian() * Math.sqrt(ofLogarithm(noise[at]));
        }
        return errors;
    }

    /** A ratio's variance is about its logarithm's until it passes 1, as it does by far where most years have no death. */
    private static double ofLogarithm(double variance) {
        return variance <= 1 ? variance : 1 + Math.log(variance);
    }

    private double shrunkExcess(Series lately, int age) {
        double[] known = IntStream.range(0, lately.size())
                .mapToDouble(t -> lately.point(t)[age])
                .filter(Double::isFinite)
                .toArray();
        double mean = Arrays.stream(known).average().orElse(Double.NaN);
        // A year with no deaths shows that about one is expected at most, however steady the zeros are.
        double variance = Math.max(noise[age], Arrays.stream(known).anyMatch(ratio -> ratio == 0) ? 1 : 0);
        return (mean - 1) * LASTING_VARIANCE / (LASTING_VARIANCE + variance / known.length);
    }

    /** Relative to the age's mean ratio where that is above 1, so that a law's steady error is not taken for noise. */
    private double meanSquareChange(int age, int tablesApart) {
        double scale = Math.max(
                1,
                IntStream.range(0, ratios.size())
                        .mapToDouble(t -> ratios.point(t)[age])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(1));
        return IntStream.range(tablesApart, ratios.size())
                .mapToDouble(t -> Math.pow((ratios.point(t)[age] - ratios.point(t - tablesApart)[age]) / scale, 2))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    /** A normal kernel that narrows to nothing at birth, where mortality changes fastest, and spans any gap. */
    private double[] smooth(IntToDoubleFunction valueAtAge, double bandwidth) {
        double[] values = byAge(valueAtAge);
        double[] smoothed = new double[width];
        for (int age = 0; age < width; age++) {
            double reach = Math.min(bandwidth, 0.02 + age / 5.0);
            double sum = 0;
            double weights = 0;
            for (int near = (int) Math.max(0, Math.ceil(age - 3 * reach));
                    near <= Math.min(width - 1, age + 3 * reach);
                    near++) {
                if (Double.isFinite(values[near])) {
                    double weight = Math.exp(-Math.pow((near - age) / reach, 2) / 2);
                    sum += weight * values[near];
                    weights += weight;
                }
            }
            smoothed[age] = weights > 0 ? sum / weights : age > 0 ? smoothed[age - 1] : 0;
        }
        return smoothed;
    }

    private double[] byAge(IntToDoubleFunction value) {
        return IntStream.range(0, width).mapToDouble(value).toArray();
    }
}
