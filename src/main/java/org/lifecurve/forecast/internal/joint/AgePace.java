package org.lifecurve.forecast.internal.joint;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.trend.TimeSeries;
import org.lifecurve.rates.AgeRange;

/**
 * The yearly change in ln q at each age: a standard decline, a departure from it that the sexes share, and one that is
 * this sex's own. The first departure fades slowly and the second fast, so the sexes come to move together.
 */
public final class AgePace {
    /** The trends of three nested windows, weighted 3, 2 and 1 from the shortest, lean toward the recent pace without resting on it. */
    private static final int WINDOWS = 3;

    /** Over these ages a trend comes to have its full weight. The young's have been swayed by roads, drugs and AIDS, and did not last. */
    private static final AgeRange MATURING = new AgeRange(35, 60);

    /** The ages whose trends are pooled, since a pace that shows at one of them moves on to the others with its cohorts. */
    private static final AgeRange POOLED = new AgeRange(45, 84);

    /** The share of the gap between the sexes' paces that each keeps at first, and from each year to the next. Backtests hardly tell one choice from another. */
    private static final double SEX_SHARE = 0.6;

    private static final double SEX_PERSISTENCE = 0.9;

    /** Standard errors of a yearly trend: far below the first it is a ruled line, and far above the second it is noise. */
    private static final double EXACT = 0.0005;

    private static final double NOISE = 0.02;

    /** A history shorter than this can lie on a line by chance, and its trend is as unsure as a nation's steps make it. */
    private static final int SHORT_SPAN = 10;

    private static final double USUAL_STEP = 0.03;

    private final double[] standard;
    private final double[] shared;
    private final double[] own;
    private final double weight;
    private final double persistence;

    private AgePace(double[] standard, double[] shared, double[] own, double weight, double persistence) {
        this.standard = standard;
        this.shared = shared;
        this.own = own;
        this.weight = weight;
        this.persistence = persistence;
    }

    /**
     * The pace of the first of these sexes.
     *
     * @param standard the yearly change in ln q that trends are blended with, by age
     * @param weight the weight that the user gives their own trend, if any
     */
    public static AgePace of(
            List<SmoothPast> sexes, IntToDoubleFunction standard, OptionalDouble weight, JointConstants constants) {
        double usual = weight.orElseGet(() -> sexes.stream()
                .mapToDouble(sex -> constants.ownWeight() + (1 - constants.ownWeight()) * exactness(sex))
                .average()
                .orElseThrow());
        // The nearer the weight is to 1, the more a trend is taken age by age, as it stands, and for good.
        double doubt = Math.min(1, (1 - usual) / (1 - constants.ownWeight()));
        List<double[]> departures = sexes.stream()
                .map(sex -> {
                    double[] departure = departure(sex, standard, doubt, constants);
                    return byAge(age -> usual
                            * (weight.isPresent()
                                    ? 1
                                    : credibility(sex, age)
                                            * (1
                                                    - doubt
                                                            * (1 - constants.youngShare())
                                                            * (1
                                                                    - JointConstants.ramp(
                                                                            age, MATURING.first(), MATURING.last()))))
                            * departure[age]);
                })
                .toList();
        double[] shared = byAge(age -> departures.stream()
                .mapToDouble(departure -> departure[age])
                .average()
                .orElseThrow());

        return new AgePace(
                byAge(standard),
                shared,
                byAge(age -> SEX_SHARE * (departures.get(0)[age] - shared[age])),
                usual,
                Math.pow(JointConstants.PERSISTENCE, doubt));
    }

    /** The change in ln q in the {@code step}th year of the projection. */
    public double change(int age, int step) {
        return standard[age] + shared[age] * Math.pow(persistence, step) + own[age] * Math.pow(SEX_PERSISTENCE, step);
    }

    /** The weight of the population's own trend, at the ages where it is not noisy. */
    public double weight() {
        return weight;
    }

    /** The years in which half of its departure from the standard fades. */
    public double halfLife() {
        return Math.log(2) / Math.abs(Math.log(persistence));
    }

    private static double[] trend(SmoothPast past) {
        double[] trend = new double[SmoothPast.LAST_AGE + 1];
        for (int part = 1; part <= WINDOWS; part++) {
            double[] slopes = past.logRates()
                    .window((int) Math.ceil((past.logRates().span() + 1.0) * part / WINDOWS))
                    .slopes();
            double share = (WINDOWS + 1.0 - part) / (WINDOWS * (WINDOWS + 1) / 2.0);
            Arrays.setAll(trend, age -> trend[age] + slopes[age] * share);
        }
        return trend;
    }

    private static double credibility(SmoothPast past, int age) {
        double least = isShort(past) ? USUAL_STEP / Math.sqrt(past.logRates().span()) : 0;
        return 1 / (1 + Math.pow(Math.max(least, past.trendError(age)) / NOISE, 2));
    }

    /** The trend less the standard. Past the fitted ages it is the law's and not the data's, so it falls to nothing. */
    private static double[] departure(
            SmoothPast past, IntToDoubleFunction standard, double doubt, JointConstants constants) {
        double[] trend = trend(past);
        int last = Math.min(past.ages().last(), SmoothPast.LAST_AGE - 1);
        double[] own = byAge(age -> (trend[age] - standard.applyAsDouble(age))
                * (1 - doubt * JointConstants.ramp(age, last, SmoothPast.LAST_AGE)));
        OptionalDouble adults = IntStream.rangeClosed(
                        Math.max(past.ages().first(), POOLED.first()), Math.min(last, POOLED.last()))
                .mapToDouble(age -> own[age])
                .average();
        return byAge(age -> own[age]
                + doubt
                        * constants.pooling()
                        * JointConstants.ramp(age, MATURING.first(), POOLED.first())
                        * (adults.orElse(own[age]) * constants.taper(age) - own[age]));
    }

    private static double exactness(SmoothPast past) {
        double error = IntStream.rangeClosed(
                        past.ages().first(), Math.min(past.ages().last(), SmoothPast.LAST_AGE))
                .mapToDouble(past::trendError)
                .average()
                .orElseThrow();
        return isShort(past) ? 0 : 1 / (1 + Math.pow(error / EXACT, 4));
    }

    private static boolean isShort(SmoothPast past) {
        return past.logRates().span() < SHORT_SPAN || past.logRates().size() < TimeSeries.FEWEST_FOR_INTERVALS;
    }

    static double[] byAge(IntToDoubleFunction value) {
        return IntStream.rangeClosed(0, SmoothPast.LAST_AGE).mapToDouble(value).toArray();
    }
}
