package org.lifecurve.law;

import static org.lifecurve.law.HeligmanPollardTerms.CHILD_FORMULA;
import static org.lifecurve.law.HeligmanPollardTerms.HUMP_FORMULA;

import org.lifecurve.law.Parameter.Role;

/** Heligman and Pollard's third form: K bends the old-age term down, or up if it is negative. */
final class HeligmanPollard3 extends CataloguedLaw {
    private static final Parameter K = Parameter.of(
                    "K", "slowing of old-age mortality, or quickening if negative", -20, 100)
            .withRole(Role.SHAPE, OLD)
            .withStarts(1, 10, 60);

    HeligmanPollard3() {
        super(
                "heligman-pollard-3",
                "Heligman-Pollard 3",
                "q = " + CHILD_FORMULA + " + " + HUMP_FORMULA + " + G*H^x/(1+K*G*H^x)",
                HeligmanPollardTerms.parameters(K));
    }

    @Override
    public double q(double[] values, double age) {
        return Math.min(
                1,
                HeligmanPollardTerms.young(values, age)
                        + HeligmanPollardTerms.old(values[6], values[7], values[8], age));
    }

    @Override
    public void differentiate(double[] values, int firstAge, double[] q, double[][] jacobian) {
        HeligmanPollardTerms.setYoung(values, firstAge, q, jacobian);
        HeligmanPollardTerms.addOld(values[6], values[7], values[8], firstAge, q, jacobian[6], jacobian[7]);
        double old = Senescence.at(values[6], values[7], firstAge);
        for (int row = 0; row < q.length; row++, old *= values[7]) {
            jacobian[8][row] = -jacobian[6][row] * values[6] * old;
        }
        HeligmanPollardTerms.capAtOne(q, jacobian);
    }
}
