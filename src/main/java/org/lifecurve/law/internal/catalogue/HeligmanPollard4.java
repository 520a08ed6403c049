package org.lifecurve.law.internal.catalogue;

import static org.lifecurve.law.internal.catalogue.HeligmanPollardTerms.CHILD_FORMULA;
import static org.lifecurve.law.internal.catalogue.HeligmanPollardTerms.HUMP_FORMULA;

import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;

/** Heligman and Pollard's fourth form: the second, with age raised to the power K in the old-age term. */
public final class HeligmanPollard4 extends CataloguedLaw {
    private static final Parameter K = Parameter.of("K", "power of age in the old-age term", 0.1, 5)
            .withRole(Role.SHAPE, OLD)
            .withStarts(1);

    public HeligmanPollard4() {
        super(
                "heligman-pollard-4",
                "Heligman-Pollard 4",
                "q = " + CHILD_FORMULA + " + " + HUMP_FORMULA + " + G*H^(x^K)/(1+G*H^(x^K))",
                HeligmanPollardTerms.parameters(K));
    }

    @Override
    public double q(double[] values, double age) {
        return Math.min(
                1,
                HeligmanPollardTerms.young(values, age)
                        + oldAge(values[6], Math.log(values[7]) * Math.pow(age, values[8])));
    }

    @Override
    public double logGrowth(double[] values, String term) {
        return term.equals(OLD) ? Math.pow(LEVEL_AGE, values[8]) * Math.log(values[7]) : 0;
    }

    @Override
    public void differentiate(double[] values, int firstAge, double[] q, double[][] jacobian) {
        HeligmanPollardTerms.setYoung(values, firstAge, q, jacobian);
        double logH = Math.log(values[7]);
        for (int row = 0; row < q.length; row++) {
            int age = firstAge + row;
            double logAge = age == 0 ? 0 : Math.log(age);
            double power = age == 0 ? 0 : Math.exp(values[8] * logAge);
            double old = oldAge(values[6], logH * power);
            double byExponent = old * (1 - old);
            q[row] += old;
            jacobian[6][row] = byExponent / values[6];
            jacobian[7][row] = byExponent * power / values[7];
            jacobian[8][row] = byExponent * logH * power * logAge;
        }
        HeligmanPollardTerms.capAtOne(q, jacobian);
    }

    // G·e^t / (1 + G·e^t), in a form that cannot overflow.
    private static double oldAge(double g, double exponent) {
        return g == 0 ? 0 : g / (g + Math.exp(-exponent));
    }
}
