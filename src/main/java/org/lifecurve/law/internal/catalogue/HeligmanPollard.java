package org.lifecurve.law.internal.catalogue;

import static org.lifecurve.law.internal.catalogue.HeligmanPollardTerms.CHILD_FORMULA;
import static org.lifecurve.law.internal.catalogue.HeligmanPollardTerms.HUMP_FORMULA;

import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;

/**
 * Heligman and Pollard's laws: a child term, a hump and G·H^x/(1 + K·G·H^x) sum to the odds of death, or to q itself,
 * which is then held at 1. K is 0, 1 or a parameter.
 */
public final class HeligmanPollard extends CataloguedLaw {
    private static final Parameter K = Parameter.of(
                    "K", "slowing of old-age mortality, or quickening if negative", -20, 100)
            .withRole(Role.SHAPE, OLD)
            .withStarts(1, 10, 60);

    public static final Law ORIGINAL = new HeligmanPollard("heligman-pollard", "Heligman-Pollard", true, "G*H^x", 0);
    public static final Law ADJUSTED =
            new HeligmanPollard("heligman-pollard-adjusted", "adjusted Heligman-Pollard", true, "G*H^x/(1+G*H^x)", 1);
    public static final Law SECOND =
            new HeligmanPollard("heligman-pollard-2", "Heligman-Pollard 2", false, "G*H^x/(1+G*H^x)", 1);
    public static final Law THIRD =
            new HeligmanPollard("heligman-pollard-3", "Heligman-Pollard 3", false, "G*H^x/(1+K*G*H^x)", 0, K);

    private final boolean odds;
    private final double fixedK;

    private HeligmanPollard(String name, String title, boolean odds, String old, double fixedK, Parameter... freeK) {
        super(
                name,
                title,
                (odds ? "q/(1-q) = " : "q = ") + CHILD_FORMULA + " + " + HUMP_FORMULA + " + " + old,
                HeligmanPollardTerms.parameters(freeK));
        this.odds = odds;
        this.fixedK = fixedK;
    }

    @Override
    public double q(double[] values, double age) {
        double sum = HeligmanPollardTerms.young(values, age)
                + HeligmanPollardTerms.old(values[6], values[7], k(values), age);
        return odds ? HeligmanPollardTerms.fromOdds(sum) : Math.min(1, sum);
    }

    @Override
    public void differentiate(double[] values, int firstAge, double[] q, double[][] jacobian) {
        HeligmanPollardTerms.setYoung(values, firstAge, q, jacobian);
        HeligmanPollardTerms.addOld(values[6], values[7], k(values), firstAge, q, jacobian[6], jacobian[7]);
        if (values.length > 8) {
            double old = Senescence.at(values[6], values[7], firstAge);
            for (int row = 0; row < q.length; row++, old *= values[7]) {
                jacobian[8][row] = -jacobian[6][row] * values[6] * old;
            }
        }
        if (odds) {
            HeligmanPollardTerms.fromOdds(q, jacobian);
        } else {
            HeligmanPollardTerms.capAtOne(q, jacobian);
        }
    }

    private double k(double[] values) {
        return values.length > 8 ? values[8] : fixedK;
    }
}
