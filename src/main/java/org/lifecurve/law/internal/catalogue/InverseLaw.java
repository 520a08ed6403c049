package org.lifecurve.law.internal.catalogue;

import java.util.List;
import org.lifecurve.law.ForceLaw;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeRange;

/** Carriere's (1992) inverse Gompertz and inverse Weibull laws, in which survival is 1 − e^(−z) for a z that falls with age. They describe the rise of mortality in youth, and no other age. */
public final class InverseLaw extends CataloguedLaw implements ForceLaw {
    public static final ForceLaw GOMPERTZ = new InverseLaw(
            "inverse-gompertz",
            "inverse Gompertz",
            "mu = z/(S*(exp(z)-1)), where z = exp(-(x-M)/S)",
            false,
            Parameter.of("S", "spread of the ages at death", 1, 100_000).withStarts(100, 10, 30, 300));
    public static final ForceLaw WEIBULL = new InverseLaw(
            "inverse-weibull",
            "inverse Weibull",
            "mu = K*z/(x*(exp(z)-1)), where z = (x/M)^(-K)",
            true,
            Parameter.of("K", "power of age", 0.01, 50).withStarts(0.5, 0.2, 1, 3));

    // Below this logarithm, 1 − e^(−z) is z to the last digit.
    private static final double VANISHING = -40;

    private final boolean logAge;

    private InverseLaw(String name, String title, String formula, boolean logAge, Parameter shape) {
        super(
                name,
                title,
                formula,
                List.of(Parameter.of("M", "age that 63% reach", 1, 1e6).withStarts(200, 30, 80, 1000), shape));
        this.logAge = logAge;
    }

    @Override
    public double force(double[] values, double age) {
        double z = Math.exp(Math.max(VANISHING, logZ(values, age)));
        return z == Double.POSITIVE_INFINITY ? 0 : z / Math.expm1(z) * (logAge ? values[1] / age : 1 / values[1]);
    }

    @Override
    public double hazard(double[] values, double from, double to) {
        return Math.max(0, logSurvival(values, from) - logSurvival(values, to));
    }

    @Override
    public AgeRange defaultAges() {
        return new AgeRange(10, 30);
    }

    private double logZ(double[] values, double age) {
        return logAge ? -values[1] * Math.log(age / values[0]) : (values[0] - age) / values[1];
    }

    private double logSurvival(double[] values, double age) {
        double logZ = logZ(values, age);
        double z = Math.exp(logZ);
        return logZ < VANISHING ? logZ : z > 1 ? Math.log1p(-Math.exp(-z)) : Math.log(-Math.expm1(-z));
    }
}
