package org.lifecurve.law;

import static org.lifecurve.law.HeligmanPollardTerms.CHILD_FORMULA;
import static org.lifecurve.law.HeligmanPollardTerms.HUMP_FORMULA;

/** Heligman and Pollard's law: the odds of death are the sum of a child term, a hump and an old-age term. */
final class HeligmanPollard extends CataloguedLaw {

    HeligmanPollard() {
        super(
                "heligman-pollard",
                "Heligman-Pollard",
                "q/(1-q) = " + CHILD_FORMULA + " + " + HUMP_FORMULA + " + G*H^x",
                HeligmanPollardTerms.parameters());
    }

    @Override
    public double q(double[] values, double age) {
        return HeligmanPollardTerms.fromOdds(
                HeligmanPollardTerms.young(values, age) + Senescence.at(values[6], values[7], age));
    }

    @Override
    public void differentiate(double[] values, int firstAge, double[] q, double[][] jacobian) {
        HeligmanPollardTerms.setYoung(values, firstAge, q, jacobian);
        HeligmanPollardTerms.addOld(values[6], values[7], 0, firstAge, q, jacobian[6], jacobian[7]);
        HeligmanPollardTerms.fromOdds(q, jacobian);
    }
}
