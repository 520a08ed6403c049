package org.lifecurve.law.internal.catalogue;

/** Kostaki's law: Heligman and Pollard's, with a hump that may rise more sharply than it falls. */
public final class Kostaki extends CataloguedLaw {

    public Kostaki() {
        super(
                "kostaki",
                "Kostaki",
                "q/(1-q) = " + HeligmanPollardTerms.CHILD_FORMULA + " + " + HeligmanPollardTerms.HUMP_FORMULA
                        + " + G*H^x, with E = E1 up to age F and E2 after",
                HeligmanPollardTerms.afterHumpLevel(
                        HeligmanPollardTerms.sharpness("E1", "sharpness of the hump's rise"),
                        HeligmanPollardTerms.sharpness("E2", "sharpness of the hump's fall"),
                        HeligmanPollardTerms.F,
                        Senescence.G,
                        Senescence.H));
    }

    @Override
    public double q(double[] values, double age) {
        double hump = HeligmanPollardTerms.hump(values[3], age > values[6] ? values[5] : values[4], values[6], age);
        return HeligmanPollardTerms.fromOdds(
                HeligmanPollardTerms.child(values, age) + hump + Senescence.at(values[7], values[8], age));
    }

    @Override
    public void differentiate(double[] values, int firstAge, double[] q, double[][] jacobian) {
        HeligmanPollardTerms.setChild(values, firstAge, q, jacobian);
        HeligmanPollardTerms.addHump(values, 6, firstAge, q, jacobian);
        for (int row = 0; row < q.length; row++) {
            boolean falling = firstAge + row > values[6];
            jacobian[5][row] = falling ? jacobian[4][row] : 0;
            jacobian[4][row] = falling ? 0 : jacobian[4][row];
        }
        HeligmanPollardTerms.addOld(values[7], values[8], 0, firstAge, q, jacobian[7], jacobian[8]);
        HeligmanPollardTerms.fromOdds(q, jacobian);
    }
}
