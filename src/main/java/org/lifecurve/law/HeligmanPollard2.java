package org.lifecurve.law;

import static org.lifecurve.law.HeligmanPollardTerms.CHILD_FORMULA;
import static org.lifecurve.law.HeligmanPollardTerms.HUMP_FORMULA;

/** Heligman and Pollard's second form: the terms sum to q itself, which is held at 1. */
final class HeligmanPollard2 extends CataloguedLaw {

    HeligmanPollard2() {
        super(
                "heligman-pollard-2",
                "Heligman-Pollard 2",
                "q = " + CHILD_FORMULA + " + " + HUMP_FORMULA + " + G*H^x/(1+G*H^x)",
                HeligmanPollardTerms.parameters());
    }

    @Override
    public double q(double[] values, double age) {
        return Math.min(
                1, HeligmanPollardTerms.young(values, age) + HeligmanPollardTerms.old(values[6], values[7], 1, age));
    }

    @Override
    public void differentiate(double[] values, int firstAge, double[] q, double[][] jacobian) {
        HeligmanPollardTerms.setYoung(values, firstAge, q, jacobian);
        HeligmanPollardTerms.addOld(values[6], values[7], 1, firstAge, q, jacobian[6], jacobian[7]);
        HeligmanPollardTerms.capAtOne(q, jacobian);
    }
}
