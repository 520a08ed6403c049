package org.lifecurve.forecast.internal.trend;

import java.util.Arrays;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.internal.Numerals;

/**
 * The yearly falls in mortality with which a population's own trends are blended.
 *
 * @param childhood the fall in a law's {@link Law#CHILD} term
 * @param later the fall in each of its other terms
 */
public record StandardDecline(double childhood, double later) {
    /** The round figures for rich countries in the fifty years from 1970. */
    private static final StandardDecline MODERN = new StandardDecline(0.035, 0.02);

    /** The ages over which a fall passes from that of childhood to the later one. */
    private static final AgeRange GROWING_UP = new AgeRange(10, 20);

    private static final int MODERN_FROM = 1970;
    private static final int NONE_UNTIL = 1850;

    /** The modern pace is no guide to earlier times, so it fades in a straight line to none in 1850. */
    public static StandardDecline usualIn(int year) {
        double share = share(year, NONE_UNTIL, MODERN_FROM);
        return new StandardDecline(share * MODERN.childhood, share * MODERN.later);
    }

    /** The yearly move of each coordinate, from this point. */
    public double[] pace(TrendCoordinates coordinates, double[] point) {
        double[] pace = coordinates.rise(point);
        Arrays.setAll(pace, i -> pace[i] * Math.log1p(-(isChildhood(coordinates.law(), i) ? childhood : later)));
        return pace;
    }

    /** The fall at an age. */
    public double at(int age) {
        return childhood + share(age, GROWING_UP.first(), GROWING_UP.last()) * (later - childhood);
    }

    public String describe(Law law) {
        return law.hasChildhood()
                ? Numerals.percent(childhood) + " a year in childhood and " + Numerals.percent(later) + " later"
                : Numerals.percent(later) + " a year";
    }

    private static boolean isChildhood(Law law, int parameter) {
        return law.parameters().get(parameter).term().equals(Law.CHILD);
    }

    private static double share(int value, int from, int to) {
        return Math.max(0, Math.min(1, (double) (value - from) / (to - from)));
    }
}
