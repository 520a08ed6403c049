package org.lifecurve.table.internal.rows;

import org.lifecurve.rates.Weighting;

/**
 * The deaths and exposure behind one row; NaN where they are not known.
 *
 * @param varianceRatio as in {@link Rates#varianceRatios()}
 */
public record Counts(double deaths, double exposure, double varianceRatio, Weighting weighting) {
    public static final Counts UNKNOWN = new Counts(Double.NaN, Double.NaN, 1, Weighting.LIVES);
    static final Counts ZERO = new Counts(0, 0, 1, Weighting.LIVES);

    Counts plus(Counts other) {
        double both = exposure + other.exposure;
        return new Counts(
                deaths + other.deaths,
                both,
                both > 0 ? (squares() + other.squares()) / both : 1,
                weighting == Weighting.AMOUNTS ? weighting : other.weighting);
    }

    /** The deaths by lives whose rate would be as precise. */
    double equivalentDeaths() {
        return deaths == 0 ? 0 : deaths / varianceRatio;
    }

    private double squares() {
        return exposure > 0 ? varianceRatio * exposure : 0;
    }
}
