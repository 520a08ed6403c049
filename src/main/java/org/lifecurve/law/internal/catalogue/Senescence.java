package org.lifecurve.law.internal.catalogue;

import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;

/** The term G·H^x that most laws share, and its integrals. */
final class Senescence {
    static final Parameter G =
            Parameter.of("G", "level of old-age mortality", 1e-12, 0.1).withRole(Role.LEVEL, Law.OLD);
    static final Parameter H = Parameter.of("H", "yearly growth of old-age mortality", 1, 1.5)
            .withRole(Role.GROWTH, Law.OLD)
            .withStarts(1.1, 1.06, 1.15, 1.03, 1.25);

    private Senescence() {}

    static double at(double g, double h, double age) {
        return g * Math.exp(age * Math.log(h));
    }

    /** The integral of G·H^x. */
    static double hazard(double g, double h, double from, double to) {
        return exponentialIntegral(g, Math.log(h), from, to);
    }

    /** The integral of G·H^x / (1 + K·G·H^x), in a form that holds as K nears 0 or H nears 1. */
    static double logisticHazard(double g, double h, double k, double from, double to) {
        double unslowed = hazard(g, h, from, to) / (1 + k * at(g, h, from));
        double slowing = k * Math.log(h) * unslowed;
        return slowing == 0 ? unslowed : unslowed * Math.log1p(slowing) / slowing;
    }

    /** The integral of level·e^(rate·x). */
    static double exponentialIntegral(double level, double rate, double from, double to) {
        double years = to - from;
        return level * Math.exp(rate * from) * (rate == 0 ? years : Math.expm1(rate * years) / rate);
    }

    /** The derivative by the rate of the logarithm of ∫e^(rate·t) over one year: the mean of t under that weight. */
    static double meanTimeInYear(double rate) {
        return Math.abs(rate) < 1e-4 ? 0.5 + rate / 12 : -1 / Math.expm1(-rate) - 1 / rate;
    }
}
