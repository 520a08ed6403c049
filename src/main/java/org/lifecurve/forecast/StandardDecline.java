package org.lifecurve.forecast;

import java.util.Arrays;
import org.lifecurve.law.Law;

/**
 * The yearly falls in mortality with which a population's own trends are blended.
 *
 * @param childhood the fall in a law's {@link Law#CHILD} term
 * @param later the fall in each of its other terms
 */
record StandardDecline(double childhood, double later) {
    /** The round figures for rich countries in the fifty years from 1970. */
    private static final StandardDecline MODERN = new StandardDecline(0.035, 0.02);

    private static final int MODERN_FROM = 1970;
    private static final int NONE_UNTIL = 1850;

    /** The modern pace is no guide to earlier times, so it fades in a straight line to none in 1850. */
    static StandardDecline usualIn(int year) {
        double share = Math.max(0, Math.min(1, (year - (double) NONE_UNTIL) / (MODERN_FROM - NONE_UNTIL)));
        return new StandardDecline(share * MODERN.childhood, share * MODERN.later);
    }

    /** The yearly move of each coordinate, from this point. */
    double[] pace(Coordinates coordinates, double[] point) {
        double[] pace = coordinates.rise(point);
        Arrays.setAll(pace, i -> pace[i] * Math.log1p(-(isChildhood(coordinates.law(), i) ? childhood : later)));
        return pace;
    }

    String describe(Law law) {
        return law.hasChildhood()
                ? Phrases.percent(childhood) + " a year in childhood and " + Phrases.percent(later) + " later"
                : Phrases.percent(later) + " a year";
    }

    private static boolean isChildhood(Law law, int parameter) {
        return law.parameters().get(parameter).term().equals(Law.CHILD);
    }
}
