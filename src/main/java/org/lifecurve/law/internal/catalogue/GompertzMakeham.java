package org.lifecurve.law.internal.catalogue;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;

/** GM(r, s) of Forfar, McCutcheon and Wilkie (1988): a polynomial of r terms plus the exponential of one of s terms. The coefficients are of real ages, and any may be negative. A polynomial can turn over past its data, and then nobody would die, so above age 100 the force stays level from where it would fall. */
public final class GompertzMakeham extends ForceFormulaLaw {
    public static final String ORDERS = "R from 0 to 4 and S from 2 to 6, or 0 for a polynomial alone";

    // Trends and smoothing use the coefficients about this age, where each has a meaning of its own.
    private static final double CENTRE = 70;

    private static final int NEVER_FALLS_FROM = 100;

    private final int r;

    public GompertzMakeham(int r, int s) {
        super(
                "gm-" + r + "-" + s,
                "GM(" + r + "," + s + ")",
                "mu = " + polynomial("a", r) + (r > 0 && s > 0 ? " + " : "")
                        + (s > 0 ? "exp(" + polynomial("b", s) + ")" : ""),
                new AgeRange(40, 110),
                Stream.concat(
                                IntStream.range(0, r).mapToObj(power -> outside(power, s)),
                                IntStream.range(0, s).mapToObj(GompertzMakeham::inside))
                        .toList());
        this.r = r;
    }

    // With one term inside, the exponential would be a second constant.
    public static boolean exists(int r, int s) {
        return r >= 0 && r <= 4 && (s == 0 ? r > 0 : s >= 2 && s <= 6);
    }

    @Override
    public double[] toCoordinates(double[] values) {
        return shifted(values, CENTRE);
    }

    @Override
    public double[] fromCoordinates(double[] coordinates) {
        return shifted(coordinates, -CENTRE);
    }

    @Override
    double[] heldAges(double[] values, double[] points) {
        double peak = peakBefore(values, points[points.length - 1]);
        Arrays.setAll(points, point -> Math.min(peak, points[point]));
        return points;
    }

    private double peakBefore(double[] values, double last) {
        if (last <= NEVER_FALLS_FROM) {
            return last;
        }
        PolynomialFunction outside = polynomial(values, 0, r).polynomialDerivative();
        PolynomialFunction inside = polynomial(values, r, values.length);
        PolynomialFunction growth = inside.polynomialDerivative();
        UnivariateFunction slope =
                age -> outside.value(age) + growth.value(age) * Math.exp(Math.min(100, inside.value(age)));
        for (int age = NEVER_FALLS_FROM; age < Math.min(last + 1, AgeInterval.MAX_AGE); age++) {
            if (slope.value(age) < 0) {
                return age == NEVER_FALLS_FROM ? age : new BisectionSolver(1e-7).solve(100, slope, age - 1.0, age);
            }
        }
        return AgeInterval.MAX_AGE;
    }

    private static PolynomialFunction polynomial(double[] values, int from, int to) {
        return new PolynomialFunction(from == to ? new double[1] : Arrays.copyOfRange(values, from, to));
    }

    private double[] shifted(double[] values, double years) {
        return DoubleStream.concat(shifted(values, 0, r, years), shifted(values, r, values.length, years))
                .toArray();
    }

    private static DoubleStream shifted(double[] values, int from, int to, double years) {
        return from == to
                ? DoubleStream.empty()
                : Arrays.stream(PolynomialsUtils.shift(Arrays.copyOfRange(values, from, to), years));
    }

    private static String polynomial(String letter, int terms) {
        return IntStream.range(0, terms)
                .mapToObj(power -> letter + power + (power == 0 ? "" : "*" + age(power)))
                .collect(Collectors.joining(" + "));
    }

    private static String age(int power) {
        return power == 1 ? "x" : "x^" + power;
    }

    private static Parameter outside(int power, int s) {
        double widest = Math.pow(10, 1 - power);
        return power == 0
                ? Parameter.of("a0", "mortality that does not depend on age", -widest, widest)
                        .withStarts(s == 0 ? 0.01 : 0, 0.001, 0.005, 0.02)
                : Parameter.of("a" + power, "coefficient of " + age(power), -widest, widest)
                        .withStarts(0);
    }

    private static Parameter inside(int power) {
        double widest = Math.pow(10, 5 - power);
        return switch (power) {
            case 0 ->
                Parameter.of("b0", "constant in the exponent", -widest, widest).withStarts(-10, -7, -13, -16);
            case 1 ->
                Parameter.of("b1", "coefficient of x in the exponent", -widest, widest)
                        .withStarts(0.1, 0.06, 0.14);
            default ->
                Parameter.of("b" + power, "coefficient of " + age(power) + " in the exponent", -widest, widest)
                        .withStarts(0);
        };
    }

    @Override
    public boolean isForGraduation() {
        return true;
    }
}
