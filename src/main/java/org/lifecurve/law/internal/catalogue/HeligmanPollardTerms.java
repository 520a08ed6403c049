package org.lifecurve.law.internal.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;
import org.lifecurve.rates.AgeInterval;

/**
 * The three terms that Heligman and Pollard's laws share. The {@code add} methods add a term at consecutive whole ages
 * to {@code sum}, and write its derivatives to the Jacobian's rows for its parameters.
 */
final class HeligmanPollardTerms {
    static final String CHILD_FORMULA = "A^((x+B)^C)";
    static final String HUMP_FORMULA = "D*exp(-E*ln(x/F)^2)";

    static final Parameter A = Parameter.of("A", "level of child mortality, close to q at age 1", 1e-8, 1)
            .withRole(Role.LEVEL, Law.CHILD);
    static final Parameter B = Parameter.of("B", "age shift that sets infant against child mortality", 1e-8, 1)
            .withRole(Role.SHAPE, Law.CHILD)
            .withStarts(0.03, 1, 0.3, 0.003, 1e-6);
    static final Parameter C = Parameter.of("C", "rate of decline in child mortality", 0.001, 1)
            .withRole(Role.SHAPE, Law.CHILD)
            .withStarts(0.12, 0.03, 0.25, 0.55);
    static final Parameter D = Parameter.of("D", "height of the hump", 1e-10, 1).withRole(Role.LEVEL, Law.HUMP);
    static final Parameter E = sharpness("E", "sharpness of the hump");
    static final Parameter F = Parameter.of("F", "age at the top of the hump", 10, 500)
            .withRole(Role.HUMP_AGE, Law.HUMP)
            .withStarts(20, 10, 12, 14, 16, 18, 22.5, 25, 28, 32, 36, 41, 46, 52, 59, 67, 76, 86, 100, 130, 200, 500);

    private static final double[] LOG_AGE =
            IntStream.rangeClosed(0, AgeInterval.MAX_AGE).mapToDouble(Math::log).toArray();

    private HeligmanPollardTerms() {}

    /** A to H, followed by any others. */
    static List<Parameter> parameters(Parameter... others) {
        return Stream.concat(Stream.of(A, B, C, D, E, F, Senescence.G, Senescence.H), Arrays.stream(others))
                .toList();
    }

    /** A to D, followed by the rest of a law's parameters. */
    static List<Parameter> afterHumpLevel(Parameter... rest) {
        return Stream.concat(Stream.of(A, B, C, D), Arrays.stream(rest)).toList();
    }

    static Parameter sharpness(String name, String meaning) {
        return Parameter.of(name, meaning, 0.1, 100)
                .withRole(Role.SHAPE, Law.HUMP)
                .withStarts(8, 0.3, 1, 3, 25, 100);
    }

    /** The child and hump terms, from the first six values. */
    static double young(double[] values, double age) {
        return child(values, age) + hump(values[3], values[4], values[5], age);
    }

    static double child(double[] values, double age) {
        return values[0] == 0 ? 0 : Math.pow(values[0], Math.pow(age + values[1], values[2]));
    }

    static double hump(double d, double e, double f, double age) {
        double distance = Math.log(age / f);
        return age == 0 ? 0 : d * Math.exp(-e * distance * distance);
    }

    /** Sets {@code sum} to the child and hump terms, from the first six values. */
    static void setYoung(double[] values, int firstAge, double[] sum, double[][] jacobian) {
        setChild(values, firstAge, sum, jacobian);
        addHump(values, 5, firstAge, sum, jacobian);
    }

    static void setChild(double[] values, int firstAge, double[] sum, double[][] jacobian) {
        // A level of 0 removes the term, and must not leave 0·∞ among the derivatives.
        double logA = Math.max(Math.log(values[0]), -1e100);
        double perA = values[0] == 0 ? 0 : 1 / values[0];
        double b = values[1];
        double c = values[2];
        double[] byA = jacobian[0];
        double[] byB = jacobian[1];
        double[] byC = jacobian[2];
        // Three passes, with the Jacobian as scratch space, so that no logarithm or exponential waits for another.
        for (int row = 0; row < sum.length; row++) {
            byC[row] = Math.log(firstAge + row + b);
        }
        for (int row = 0; row < sum.length; row++) {
            byA[row] = Math.exp(c * byC[row]);
        }
        for (int row = 0; row < sum.length; row++) {
            double power = byA[row];
            sum[row] = Math.exp(logA * power);
            double byLogPower = sum[row] * power * logA;
            byA[row] = sum[row] * power * perA;
            byB[row] = byLogPower * c / (firstAge + row + b);
            byC[row] *= byLogPower;
        }
    }

    /** The hump, with D, one or two sharpnesses, and F at {@code peak}. Row 4 is by whichever sharpness applies. */
    static void addHump(double[] values, int peak, int firstAge, double[] sum, double[][] jacobian) {
        double f = values[peak];
        double logF = Math.log(f);
        double twoPerF = 2 / f;
        for (int row = 0; row < sum.length; row++) {
            int age = firstAge + row;
            double distance = age == 0 ? 0 : LOG_AGE[age] - logF;
            double e = distance > 0 ? values[peak - 1] : values[4];
            double exponent = e * distance * distance;
            // Far from the peak the hump is nothing, and subnormal numbers would slow all that follows.
            double shape = age == 0 || exponent > 200 ? 0 : Math.exp(-exponent);
            double hump = values[3] * shape;
            sum[row] += hump;
            jacobian[3][row] = shape;
            jacobian[4][row] = -hump * distance * distance;
            jacobian[peak][row] = hump * e * distance * twoPerF;
        }
    }

    /** The term G·H^x / (1 + K·G·H^x), infinite from the age at which a negative K empties the denominator. */
    static double old(double g, double h, double k, double age) {
        double old = Senescence.at(g, h, age);
        return 1 + k * old > 0 ? old / (1 + k * old) : Double.POSITIVE_INFINITY;
    }

    static void addOld(double g, double h, double k, int firstAge, double[] sum, double[] byG, double[] byH) {
        double growth = Math.pow(h, firstAge);
        double gPerH = g / h;
        for (int row = 0; row < sum.length; row++, growth *= h) {
            double slowing = 1 / (1 + k * g * growth);
            sum[row] += slowing > 0 ? g * growth * slowing : Double.POSITIVE_INFINITY;
            byG[row] = growth * slowing * slowing;
            byH[row] = byG[row] * gPerH * (firstAge + row);
        }
    }

    static double fromOdds(double odds) {
        return odds / (1 + odds);
    }

    /** Turns a sum of terms that is the odds of death, and its derivatives, into q and its derivatives. */
    static void fromOdds(double[] sum, double[][] jacobian) {
        for (int row = 0; row < sum.length; row++) {
            sum[row] = fromOdds(sum[row]);
        }
        for (double[] derivative : jacobian) {
            for (int row = 0; row < sum.length; row++) {
                derivative[row] *= (1 - sum[row]) * (1 - sum[row]);
            }
        }
    }

    /** Holds a sum of terms that is q itself at 1, where it no longer depends on the parameters. */
    static void capAtOne(double[] sum, double[][] jacobian) {
        for (int row = 0; row < sum.length; row++) {
            if (sum[row] > 1) {
                sum[row] = 1;
                for (double[] derivative : jacobian) {
                    derivative[row] = 0;
                }
            }
        }
    }
}
