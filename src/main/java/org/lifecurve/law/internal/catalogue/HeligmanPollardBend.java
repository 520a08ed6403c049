package org.lifecurve.law.internal.catalogue;

import static org.lifecurve.law.internal.catalogue.HeligmanPollardTerms.CHILD_FORMULA;
import static org.lifecurve.law.internal.catalogue.HeligmanPollardTerms.HUMP_FORMULA;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;

/**
 * The adjusted Heligman-Pollard law, with an old-age term whose logarithm is a line with rounded bends at 60 and 75. The
 * bends are at fixed ages, because a free one is not determined wherever two slopes agree. Each pace is the term's mean
 * growth between two ages, so it can be read off the curve; the slopes of the straight parts cannot.
 */
public final class HeligmanPollardBend extends CataloguedLaw {
    // The ages and the width that gave the least error in e0, e65 and e80 on the countries of docs/validation.md.
    private static final int SECOND_BEND = 75;
    private static final double BEND_WIDTH = 5;

    private static final int LEVEL = 6;
    private static final int PACES = 3;
    private static final int[] PACE_AGES = {40, LEVEL_AGE, SECOND_BEND, 95};
    private static final RealMatrix SLOPES_BY_PACE = slopesByPace();
    private static final double[][] YEARS_AT_PACE = IntStream.rangeClosed(0, AgeInterval.MAX_AGE)
            .mapToObj(HeligmanPollardBend::yearsAtPace)
            .toArray(double[][]::new);

    public HeligmanPollardBend() {
        super(
                "heligman-pollard-bend",
                "Heligman-Pollard with bends",
                "q/(1-q) = " + CHILD_FORMULA + " + " + HUMP_FORMULA
                        + " + old/(1+old), where old is G60 at age 60 and grows by H1 a year from 40 to 60, H2 to 75 and H3 to 95, along a line with rounded bends at 60 and 75",
                HeligmanPollardTerms.afterHumpLevel(
                        // These bounds leave the hump to young adults: the bends do its work at later ages.
                        Parameter.of("E", HeligmanPollardTerms.E.meaning(), 1, 100)
                                .withRole(Role.SHAPE, HUMP)
                                .withStarts(8, 1, 3, 25, 100),
                        Parameter.of("F", HeligmanPollardTerms.F.meaning(), 15, 40)
                                .withRole(Role.HUMP_AGE, HUMP)
                                .withStarts(21, 15, 17, 19, 23, 25.5, 28, 32, 36, 40),
                        Parameter.of("G60", "level of old-age mortality at 60, close to q there", 1e-6, 1)
                                .withRole(Role.LEVEL, OLD),
                        pace("H1", "from 40 to 60"),
                        pace("H2", "from 60 to 75"),
                        pace("H3", "from 75 to 95, before it levels off")));
    }

    @Override
    public double q(double[] values, double age) {
        double[] years = age == (int) age && age <= AgeInterval.MAX_AGE ? YEARS_AT_PACE[(int) age] : yearsAtPace(age);
        double old = values[LEVEL] * growth(logPaces(values), years);
        return HeligmanPollardTerms.fromOdds(HeligmanPollardTerms.young(values, age) + old / (1 + old));
    }

    @Override
    public void differentiate(double[] values, int firstAge, double[] q, double[][] jacobian) {
        HeligmanPollardTerms.setYoung(values, firstAge, q, jacobian);
        double[] logPaces = logPaces(values);
        for (int row = 0; row < q.length; row++) {
            double[] years = YEARS_AT_PACE[firstAge + row];
            double growth = growth(logPaces, years);
            double slowing = 1 / (1 + values[LEVEL] * growth);
            q[row] += values[LEVEL] * growth * slowing;
            jacobian[LEVEL][row] = growth * slowing * slowing;
            for (int pace = 0; pace < PACES; pace++) {
                int index = LEVEL + 1 + pace;
                jacobian[index][row] = jacobian[LEVEL][row] * values[LEVEL] * years[pace] / values[index];
            }
        }
        HeligmanPollardTerms.fromOdds(q, jacobian);
    }

    @Override
    public AgeRange defaultAges() {
        return new AgeRange(0, 100);
    }

    @Override
    public double logGrowth(double[] values, String term) {
        return 0;
    }

    private static Parameter pace(String name, String ages) {
        return Parameter.of(name, "yearly growth of old-age mortality " + ages, 1, 1.5)
                .withRole(Role.GROWTH, OLD)
                .withStarts(1.1, 1.06, 1.15);
    }

    private static double[] logPaces(double[] values) {
        return new double[] {Math.log(values[LEVEL + 1]), Math.log(values[LEVEL + 2]), Math.log(values[LEVEL + 3])};
    }

    private static double growth(double[] logPaces, double[] years) {
        return Math.exp(logPaces[0] * years[0] + logPaces[1] * years[1] + logPaces[2] * years[2]);
    }

    // The power of each pace in the term's growth from 60 to this age.
    private static double[] yearsAtPace(double age) {
        return SLOPES_BY_PACE.preMultiply(yearsAtSlope(age));
    }

    private static RealMatrix slopesByPace() {
        RealMatrix paces = MatrixUtils.createRealMatrix(PACES, PACES);
        for (int pace = 0; pace < PACES; pace++) {
            double[] years = MathArrays.ebeSubtract(yearsAtSlope(PACE_AGES[pace + 1]), yearsAtSlope(PACE_AGES[pace]));
            paces.setRow(pace, MathArrays.scale(1.0 / (PACE_AGES[pace + 1] - PACE_AGES[pace]), years));
        }
        return MatrixUtils.inverse(paces);
    }

    // The years from 60 to this age, shared among the line's three slopes; negative below 60.
    private static double[] yearsAtSlope(double age) {
        double pastFirst = yearsPast(LEVEL_AGE, age) - yearsPast(LEVEL_AGE, LEVEL_AGE);
        double pastSecond = yearsPast(SECOND_BEND, age) - yearsPast(SECOND_BEND, LEVEL_AGE);
        return new double[] {age - LEVEL_AGE - pastFirst, pastFirst - pastSecond, pastSecond};
    }

    // max(0, age − bend), with its corner rounded.
    private static double yearsPast(int bend, double age) {
        return Math.max(0, age - bend) + BEND_WIDTH * Math.log1p(Math.exp(-Math.abs(age - bend) / BEND_WIDTH));
    }
}
