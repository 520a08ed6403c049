package org.lifecurve.forecast.internal.filter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.lifecurve.fit.internal.LevenbergMarquardt;
import org.lifecurve.fit.internal.SumOfSquares;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;

/**
 * Moves one year's parameters, of one sex or both together, so that the curves come nearest to their courses. Levels and
 * paces of ageing move freely and shapes reluctantly, q must rise with age, and the sexes must keep their order.
 */
final class NearestCurves implements SumOfSquares {
    /** By this age the hump of young adults has passed. */
    private static final int RISING_FROM = 45;

    /** The ages at which the sexes' order is judged. It is also kept at any other age below 100 that starts in it. */
    private static final AgeRange ADULTS = new AgeRange(20, 95);

    /** The least step in ln q from one age to the next, and between the sexes: enough to survive printing. */
    private static final double LEAST_RISE = 0.002;

    private static final double LEAST_GAP = 0.01;

    /** The weights of a breach of each, which make it a small part of that margin. */
    private static final double RISE_WEIGHT = 1000;

    private static final double GAP_WEIGHT = 100;

    /** Mean gaps in ln q. Below the first the sexes have no order. Above the second, as everywhere since 1950, an age out of order is noise. */
    private static final double NO_GAP = 0.02;

    private static final double CLEAR_GAP = 0.2;

    /** What a move in shape costs, as a share of what it would cost in lack of fit. A hump's is the least well known. */
    private static final double SHAPE_PENALTY = 0.05;

    private static final double HUMP_PENALTY = 3;

    /** Keeps a term that hardly shows in step with the rates at its ages. */
    private static final double SLIGHT_PENALTY = 0.1;

    private static final int AGES = CurveSlopes.LAST_AGE + 1;

    private final List<BandLevels> sexes;
    private final TrendCoordinates coordinates;
    private final int width;
    private final List<CurveSlopes> anchors;
    private final double[] stiffness;
    private final double[] order = new double[AGES];

    private final LevenbergMarquardt solver;
    private final double[] expected;
    private List<double[]> targets = List.of();
    private List<CurveSlopes> latest;

    /** The sexes, one or two, share a law and its bounds. */
    NearestCurves(List<ExpectedRates> courses, TrendCoordinates coordinates) {
        this.sexes = courses.stream().map(ExpectedRates::bands).toList();
        this.coordinates = coordinates;
        this.width = coordinates.size();
        this.anchors = slopesAt(anchorPoints());
        this.latest = anchors;
        this.expected = new double[sexes.size() * width];
        this.stiffness = IntStream.range(0, expected.length)
                .mapToDouble(axis -> Math.sqrt(penalty(coordinates, anchors.get(axis / width), axis % width)))
                .toArray();
        if (sexes.size() == 2) {
            findOrder(courses.get(0).logRates(0, false), courses.get(1).logRates(0, false));
        }
        this.solver = coordinates.solver(this, sexes.size());
    }

    /** The anchors' points, end to end. */
    double[] anchorPoints() {
        return sexes.stream()
                .flatMapToDouble(
                        sex -> Arrays.stream(coordinates.of(sex.anchor().values())))
                .toArray();
    }

    /** The points, end to end, for these ln q of each sex. */
    double[] solve(List<double[]> wanted, double[] from) {
        targets = wanted;
        for (int sex = 0; sex < sexes.size(); sex++) {
            CurveSlopes anchor = anchors.get(sex);
            double[] change = MathArrays.ebeSubtract(wanted.get(sex), anchor.logRates());
            double[] last = coordinates.of(sexes.get(sex).anchor().values());
            double[] rise = coordinates.rise(last);
            for (int i = 0; i < width; i++) {
                expected[sex * width + i] = last[i] + rise[i] * anchor.moveOfLevel(i, change);
            }
        }
        return solver.from(from, LevenbergMarquardt.Effort.CLOSE).position();
    }

    static double penalty(TrendCoordinates coordinates, CurveSlopes slopes, int index) {
        Parameter parameter = coordinates.law().parameters().get(index);
        double share =
                !coordinates.isShape(index) ? 0 : parameter.term().equals(Law.HUMP) ? HUMP_PENALTY : SHAPE_PENALTY;
        return SLIGHT_PENALTY + share * slopes.product(index, slopes.byCoordinate()[index]);
    }

    /** For each sex the rows of fit and of rise, by age, and then those of order and of the penalties. */
    @Override
    public int size() {
        return (2 * sexes.size() + 1) * AGES + expected.length;
    }

    @Override
    public double[] residuals(double[] position) {
        latest = slopesAt(position);
        double[] residuals = new double[size()];
        for (int sex = 0; sex < sexes.size(); sex++) {
            for (int age = latest.get(sex).firstAge(); age < AGES; age++) {
                residuals[2 * sex * AGES + age] =
                        Math.sqrt(CurveSlopes.weight(age)) * (latest.get(sex).logRates()[age] - targets.get(sex)[age]);
                residuals[(2 * sex + 1) * AGES + age] = RISE_WEIGHT * wantOfRise(sex, age);
            }
        }
        for (int age = 0; age < AGES; age++) {
            residuals[2 * sexes.size() * AGES + age] = GAP_WEIGHT * wantOfGap(age);
        }
        for (int axis = 0; axis < expected.length; axis++) {
            residuals[size() - expected.length + axis] = stiffness[axis] * (position[axis] - expected[axis]);
        }
        return residuals;
    }

    @Override
    public void fillJacobian(double[][] columns) {
        for (int axis = 0; axis < columns.length; axis++) {
            int sex = axis / width;
            double[] column = columns[axis];
            double[] slope = latest.get(sex).byCoordinate()[axis % width];
            Arrays.fill(column, 0);
            for (int age = latest.get(sex).firstAge(); age < AGES; age++) {
                column[2 * sex * AGES + age] = Math.sqrt(CurveSlopes.weight(age)) * slope[age];
                if (wantOfRise(sex, age) > 0) {
                    column[(2 * sex + 1) * AGES + age] = RISE_WEIGHT * (slope[age - 1] - slope[age]);
                }
                if (wantOfGap(age) > 0) {
                    column[2 * sexes.size() * AGES + age] =
                            GAP_WEIGHT * order[age] * (sex == 0 ? -slope[age] : slope[age]);
                }
            }
            column[size() - expected.length + axis] = stiffness[axis];
        }
    }

    private double wantOfRise(int sex, int age) {
        CurveSlopes curve = latest.get(sex);
        return age <= Math.max(RISING_FROM, curve.firstAge()) || curve.logRates()[age] == 0
                ? 0
                : Math.max(0, LEAST_RISE - curve.logRates()[age] + curve.logRates()[age - 1]);
    }

    private double wantOfGap(int age) {
        return order[age] == 0
                ? 0
                : Math.max(
                        0,
                        LEAST_GAP
                                - order[age]
                                        * (latest.get(0).logRates()[age]
                                                - latest.get(1).logRates()[age]));
    }

    private void findOrder(double[] one, double[] other) {
        int first = Math.max(anchors.get(0).firstAge(), anchors.get(1).firstAge());
        int lastFitted =
                Math.min(sexes.get(0).ages().last(), sexes.get(1).ages().last());
        double mean = IntStream.rangeClosed(Math.max(first, ADULTS.first()), Math.min(lastFitted, ADULTS.last()))
                .mapToDouble(age -> one[age] - other[age])
                .average()
                .orElse(0);
        for (int age = first; age < AgeSchedule.RELIABLE_BELOW && Math.abs(mean) > NO_GAP; age++) {
            double gap = Math.signum(mean) * (one[age] - other[age]);
            // Past the fitted ages a law can be so far out that to mend the order there would spoil the rest.
            boolean clear = Math.abs(mean) > CLEAR_GAP
                    && ADULTS.contains(AgeInterval.single(age))
                    && (age <= lastFitted || gap > -CLEAR_GAP);
            order[age] = clear || gap > 0 ? Math.signum(mean) : 0;
        }
    }

    private List<CurveSlopes> slopesAt(double[] position) {
        return IntStream.range(0, sexes.size())
                .mapToObj(sex -> CurveSlopes.at(
                        coordinates,
                        Arrays.copyOfRange(position, sex * width, (sex + 1) * width),
                        sexes.get(sex).ages().first()))
                .toList();
    }
}
