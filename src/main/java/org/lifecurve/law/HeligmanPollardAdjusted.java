package org.lifecurve.law;

import static org.lifecurve.law.HeligmanPollardTerms.CHILD_FORMULA;
import static org.lifecurve.law.HeligmanPollardTerms.HUMP_FORMULA;

/** Forfar and Smith's adjustment: the old-age term of the odds levels off. */
final class HeligmanPollardAdjusted extends CataloguedLaw {

    HeligmanPollardAdjusted() {
        super(
                "heligman-pollard-adjusted",
                "adjusted Heligman-Pollard",
                "q/(1-q) = " + CHILD_FORMULA + " + " + HUMP_FORMULA + " + G*H^x/(1+G*H^x)",
                HeligmanPollardTerms.parameters());
    }

    @Override
    public double q(double[] values, double age) {
        return HeligmanPollardTerms.fromOdds(
                HeligmanPollardTerms.young(values, age) + HeligmanPollardTerms.old(values[6], values[7], 1, age));
    }

    @Override
    public void differentiate(double[] values, int firstAge, double[] q, double[][] jacobian) {
        HeligmanPollardTerms.setYoung(values, firstAge, q, jacobian);
        HeligmanPollardTerms.addOld(values[6], values[7], 1, firstAge, q, jacobian[6], jacobian[7]);
        HeligmanPollardTerms.fromOdds(q, jacobian);
    }
}
