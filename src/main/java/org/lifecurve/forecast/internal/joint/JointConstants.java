package org.lifecurve.forecast.internal.joint;

/**
 * What {@code joint-trend} could not take from theory. {@code benchmarks/run JointTrend} chooses them with each country left out in turn.
 *
 * @param ownWeight the weight of a large population's own trend at the older ages, against the standard decline
 * @param youngShare the share of that weight which it has in childhood and youth
 * @param pooling how far the older ages share one departure from the standard, and do not each follow their own
 * @param taperFrom the age from which the standard decline falls away
 * @param spread a factor on every standard deviation of {@link CurveSpread}
 */
public record JointConstants(double ownWeight, double youngShare, double pooling, int taperFrom, double spread) {
    public static final JointConstants CHOSEN = new JointConstants(0.5, 0.5, 1, 85, 1);

    /** National tables show no fall in mortality from this age. */
    public static final int TAPER_TO = 105;

    /** The share of a departure from the standard pace that is kept from one year to the next. It halves in a generation, which backtests are too short to judge. */
    static final double PERSISTENCE = 0.98;

    /** The share of a decline that an age takes. */
    public double taper(int age) {
        return 1 - ramp(age, taperFrom, TAPER_TO);
    }

    /** 0 up to one age, 1 from another, and a straight line between. */
    static double ramp(int age, int from, int to) {
        return Math.max(0, Math.min(1, (double) (age - from) / (to - from)));
    }
}
