package org.lifecurve.forecast.internal.trend;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.data.TrendWindow;
import org.lifecurve.forecast.internal.simulate.Chance;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeRange;

/** How the observed hazards stand to the fitted curves at each age: lately, from year to year, and over decades. */
public final class LackOfFit {
    /** Five years, as official life tables pool three to five, outlast a hard winter and are still recent. */
    public static final int RECENT_YEARS = 5;

    /** The variance of a lasting error at one age, against which a noisy estimate of it is shrunk toward none. */
    private static final double LASTING_VARIANCE = 0.15 * 0.15;

    /** A law misses in waves about ten years of age long, over which this correlation falls to a third. */
    private static final double NEIGHBOUR_CORRELATION = 0.9;

    /** The years of age between independent points of a wave that has the same correlation at ten years. */
    private static final int WAVE = 15;

    /** In years of age: one age's 30 changes give its variance only to a quarter, and its neighbours' are much the same. */
    private static final double VARIANCE_BANDWIDTH = 3;

    /** About the slow change in a nation's lack of fit over twenty years, in ln q. */
    private static final double SPARSE_MISS = 0.05;

    /** Past this many years the error is taken to wander no further. */
    private static final int LONGEST_WANDER = 40;

    /** About how much faster Heligman-Pollard's hazard rises than a nation's does, for each year of age past 100. */
    private static final double STEP_BY_AGE = 0.03;

    /** Fewer years than this say nothing of their own scatter. */
    private static final int FEWEST_TO_AGREE = 3;

    private final TimeSeries ratios;
    private final boolean sparse;
    private final int width;
    private final double[] noise;
    private final double[] wander;
    private final double[] recent;

    /** The ratios are by single age, as {@link ObservedYear#ratiosTo} gives them. */
    private LackOfFit(TimeSeries ratios, List<double[]> oldest, boolean sparse) {
        this.sparse = sparse;
        this.ratios = ratios;
        this.width = ratios.point(0).length;
        int far = Math.max(1, ratios.size() / 2);
        double yearsApart = (double) ratios.span() / (ratios.size() - 1);
        double[] near = smooth(age -> meanSquareChange(age, 1), VARIANCE_BANDWIDTH);
        double[] distant = smooth(age -> meanSquareChange(age, far), VARIANCE_BANDWIDTH);
        this.wander = byAge(age -> far == 1 ? 0 : Math.max(0, distant[age] - near[age]) / ((far - 1) * yearsApart));
        this.noise = byAge(age -> Math.max(0, near[age] - wander[age] * yearsApart) / 2);
        TimeSeries lately = ratios.recent(RECENT_YEARS);
        double[] excess = smooth(age -> shrunkExcess(lately, age), 1);
        this.recent = continued(byAge(age -> 1 + excess[age]), oldest);
    }

    public static LackOfFit of(
            List<ObservedYear> tables, TimeSeries points, TrendCoordinates coordinates, AgeRange fitted) {
        AgeRange ages = new AgeRange(fitted.first(), Math.max(fitted.last(), AgeSchedule.RELIABLE_BELOW - 1));
        BiFunction<Integer, AgeRange, double[]> ratios = (t, range) -> tables.get(t)
                .ratiosTo(
                        coordinates.hazards(coordinates.values(points.point(t)), range.first(), range.last() + 1),
                        range);
        int[] years = ObservedYear.years(tables);
        return new LackOfFit(
                new TimeSeries(
                        years,
                        IntStream.range(0, years.length)
                                .mapToObj(t -> ratios.apply(t, ages))
                                .toList()),
                IntStream.range(TrendWindow.startOfRecent(years, RECENT_YEARS), years.length)
                        .mapToObj(t -> ratios.apply(t, new AgeRange(ages.first(), Curve.LAST_AGE)))
                        .toList(),
                ObservedYear.areSparse(tables, fitted));
    }

    /** The recent ratio of the observed hazard to the curve's. Ages past the data keep the last. */
    public double recent(int age) {
        return recent[Math.min(age, recent.length - 1)];
    }

    /** The variance of an age's ratio from one year to the next. */
    public double noise(int age) {
        return noise[Math.min(age, width - 1)];
    }

    /** One outcome's error in log hazard by age: sampling noise, and a change in the lack of fit that is smooth. */
    public IntToDoubleFunction draw(Chance chance, int horizon, boolean carriedForward) {
        if (chance.allowsAnyOrder()) {
            // A cohort wants one age of each year, so the wave is drawn at a few ages and joined up.
            return age -> {
                double share = (double) (age % WAVE) / WAVE;
                double wave = Math.sqrt(1 - share) * chance.part(age / WAVE).wander(horizon)
                        + Math.sqrt(share) * chance.part(age / WAVE + 1).wander(horizon);
                return error(
                        age,
                        horizon,
                        carriedForward,
                        wave,
                        chance.part(age).fresh(horizon).nextGaussian());
            };
        }
        double[] errors = new double[Curve.LAST_AGE + 1];
        RandomGenerator random = chance.fresh(horizon);
        double wave = random.nextGaussian();
        double fresh = Math.sqrt(1 - NEIGHBOUR_CORRELATION * NEIGHBOUR_CORRELATION);
        for (int age = 0; age < errors.length; age++) {
            wave = NEIGHBOUR_CORRELATION * wave + fresh * random.nextGaussian();
            errors[age] = error(age, horizon, carriedForward, wave, random.nextGaussian());
        }
        return age -> errors[age];
    }

    private double error(int age, int horizon, boolean carriedForward, double wave, double chance) {
        int at = Math.min(age, width - 1);
        double ignored = carriedForward ? 0 : Math.pow(Math.log(recent[at]), 2);
        if (sparse) {
            // A few deaths show nothing of a slow change, and their noise must not raise the mean.
            double variance = Math.log1p(Math.min(1, noise[at]));
            return wave * Math.sqrt(ignored + SPARSE_MISS * SPARSE_MISS) + chance * Math.sqrt(variance) - variance / 2;
        }
        return wave * Math.sqrt(ignored + ofLogarithm(wander[at] * Math.min(horizon, LONGEST_WANDER)))
                + chance * Math.sqrt(ofLogarithm(noise[at]));
    }

    /** Carries the ratios on through the oldest ages, each moving from the one before as far as the recent years agree on it, so that projected rates join the observed ones. */
    private static double[] continued(double[] reliable, List<double[]> oldest) {
        double[] all = Arrays.copyOf(reliable, Math.max(reliable.length, Curve.LAST_AGE));
        int end = reliable.length;
        for (; end < all.length && oldest.size() >= FEWEST_TO_AGREE; end++) {
            SummaryStatistics known = new SummaryStatistics();
            for (double[] year : oldest) {
                known.addValue(year[end]);
            }
            if (!(known.getMin() > 0) || Double.isNaN(known.getMean())) {
                break;
            }
            double step = Math.pow(STEP_BY_AGE * all[end - 1], 2);
            all[end] = all[end - 1]
                    + (known.getMean() - all[end - 1]) * step / (step + known.getVariance() / oldest.size());
        }
        return Arrays.copyOf(all, end);
    }

    /** A ratio's variance is about its logarithm's until it passes 1, as it does by far where most years have no death. */
    private static double ofLogarithm(double variance) {
        return variance <= 1 ? variance : 1 + Math.log(variance);
    }

    private double shrunkExcess(TimeSeries lately, int age) {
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
