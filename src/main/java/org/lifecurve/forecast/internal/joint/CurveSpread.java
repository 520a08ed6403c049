package org.lifecurve.forecast.internal.joint;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lifecurve.forecast.internal.simulate.Chance;
import org.lifecurve.forecast.internal.trend.TimeSeries;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.Sex;

/**
 * How far one year's parameters may stray from the central ones. At each of a few ages ln q has an error in its start, takes
 * a random walk, has an error in its pace, and has good and bad years. Neighbouring ages and the two sexes stray together.
 */
public final class CurveSpread {
    /** Birth, childhood, the hump, and then about every twenty years: as many as the law has levels and paces, and one more. */
    private static final int[] KNOTS = {0, 8, 22, 42, 62, 80, 97};

    /** At each knot, a nation's usual yearly step in ln q, and the usual error in its pace, which fades as a departure from the standard does. They were set so that each band of ages covers alike in the backtests of docs/validation.md. */
    private static final double[] STEP = {0.03, 0.03, 0.03, 0.025, 0.018, 0.016, 0.01};

    private static final double[] PACE_ERROR = {0.015, 0.007, 0.017, 0.012, 0.009, 0.006, 0.003};

    /** The weight of a population's own steps, against the usual ones. Russia's are four times Japan's. */
    private static final double OWN_STEPS = 0.5;

    /** Steps and yearly swings beyond this are those of a few deaths, and not of the mortality behind them. */
    private static final double WIDEST_STEP = 0.08;

    /** Between neighbouring knots, about twenty years of age apart. */
    private static final double CORRELATION = 0.75;

    /** The share of the variance that a sex does not share with the other, and the years after which that stops growing. */
    private static final double SEX_SHARE = 0.15;

    private static final int SEXES_PART_FOR = 20;

    /** Shapes wander as in the past for this many years, and by at most this much in ln q, and then no further. */
    private static final int SHAPES_WANDER_FOR = 20;

    private static final double WIDEST_SHAPE = 0.1;

    private final int year;
    private final int horizon;
    private final int sex;
    private final double[] central;
    private final double[][] moves;
    private final double[] shapes;
    private final Deviations[] shared;
    private final Deviations[] own;

    /** The standard deviations at one knot of what is fixed for a path, what wanders, and what is new each year. */
    private record Deviations(double lasting, double wander, double fresh) {}

    public CurveSpread(Course course, Sex sex, double[] central, int year, double scale) {
        this.year = year;
        this.horizon = year - course.origin();
        this.sex = Chance.keyOf(sex);
        this.central = central;
        SmoothPast past = course.past();
        CurveSlopes slopes =
                CurveSlopes.at(past.coordinates(), central, past.ages().first());
        this.moves = moves(past.coordinates(), slopes, central);
        this.shapes = shapes(past, slopes, horizon);
        this.own = deviations(course, Math.min(horizon, SEXES_PART_FOR), scale * Math.sqrt(SEX_SHARE));
        this.shared = deviations(course, horizon, scale * Math.sqrt(1 - SEX_SHARE));
    }

    /** One path's coordinates. */
    public double[] draw(Chance chance) {
        double[] point = central.clone();
        stray(point, shared, chance.part(0));
        stray(point, own, chance.part(1).part(sex));
        Chance shape = chance.part(2);
        for (int i = 0; i < point.length; i++) {
            point[i] += shapes[i] == 0 ? 0 : shapes[i] * shape.part(i).wander(horizon);
        }
        return point;
    }

    private void stray(double[] point, Deviations[] deviations, Chance chance) {
        RandomGenerator forPath = chance.lasting();
        RandomGenerator forYear = chance.fresh(year);
        double lasting = 0;
        double wander = 0;
        double fresh = 0;
        for (int knot = 0; knot < KNOTS.length; knot++) {
            double kept = knot == 0 ? 0 : CORRELATION;
            double added = Math.sqrt(1 - kept * kept);
            lasting = kept * lasting + added * forPath.nextGaussian();
            wander = kept * wander + added * chance.part(knot).wander(horizon);
            fresh = kept * fresh + added * forYear.nextGaussian();
            double change = deviations[knot].lasting() * lasting
                    + deviations[knot].wander() * wander
                    + deviations[knot].fresh() * fresh;
            for (int i = 0; i < point.length; i++) {
                point[i] += change * moves[knot][i];
            }
        }
    }

    private static Deviations[] deviations(Course course, int years, double scale) {
        SmoothPast past = course.past();
        double yearsOfPace = (1 - Math.pow(JointConstants.PERSISTENCE, years)) / (1 - JointConstants.PERSISTENCE);
        return IntStream.range(0, KNOTS.length)
                .mapToObj(knot -> {
                    int age = KNOTS[knot];
                    double step = Math.sqrt((1 - OWN_STEPS) * STEP[knot] * STEP[knot]
                            + OWN_STEPS * Math.pow(Math.min(WIDEST_STEP, past.wander(age)), 2));
                    return new Deviations(
                            scale
                                    * Math.hypot(
                                            Math.min(WIDEST_STEP, course.startingError(age)),
                                            PACE_ERROR[knot] * yearsOfPace),
                            scale * step * Math.sqrt(years),
                            scale * Math.min(WIDEST_STEP, past.flutter(age)));
                })
                .toArray(Deviations[]::new);
    }

    /** For each knot, the move of the levels and paces that best raises ln q by 1 there, and by nothing at the other knots. */
    private static double[][] moves(TrendCoordinates coordinates, CurveSlopes slopes, double[] central) {
        int size = central.length;
        DMatrixRMaj normal = new DMatrixRMaj(size, size);
        double[] penalties = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                normal.set(
                        i,
                        j,
                        isShape(coordinates, i) || isShape(coordinates, j)
                                ? 0
                                : slopes.product(i, slopes.byCoordinate()[j]));
            }
            penalties[i] = NearestCurves.penalty(coordinates, slopes, i);
            normal.add(i, i, penalties[i]);
        }
        CommonOps_DDRM.invert(normal);
        double[] rise = coordinates.rise(central);
        return IntStream.range(0, KNOTS.length)
                .mapToObj(knot -> {
                    double[] change = AgePace.byAge(age -> tent(knot, age));
                    DMatrixRMaj pull = new DMatrixRMaj(size, 1);
                    Arrays.setAll(
                            pull.data,
                            i -> isShape(coordinates, i)
                                    ? 0
                                    : slopes.product(i, change)
                                            + penalties[i] * rise[i] * slopes.moveOfLevel(i, change));
                    return CommonOps_DDRM.mult(normal, pull, null).getData();
                })
                .toArray(double[][]::new);
    }

    /** 1 at a knot, falling to 0 at its neighbours, or at the last age. */
    private static double tent(int knot, int age) {
        int neighbour =
                age < KNOTS[knot] ? KNOTS[knot - 1] : knot + 1 < KNOTS.length ? KNOTS[knot + 1] : SmoothPast.LAST_AGE;
        return Math.max(0, (double) (age - neighbour) / (KNOTS[knot] - neighbour));
    }

    private static double[] shapes(SmoothPast past, CurveSlopes slopes, int horizon) {
        TimeSeries.Walk walk = past.points().walk(Math.max(1, past.points().span() / 3));
        return IntStream.range(0, walk.width())
                .mapToDouble(i -> {
                    double leverage = Arrays.stream(slopes.byCoordinate()[i])
                            .map(Math::abs)
                            .max()
                            .orElseThrow();
                    return isShape(past.coordinates(), i) && leverage > 0
                            ? Math.min(
                                    WIDEST_SHAPE / leverage,
                                    walk.deviation(i) * Math.sqrt(Math.min(horizon, SHAPES_WANDER_FOR)))
                            : 0;
                })
                .toArray();
    }

    private static boolean isShape(TrendCoordinates coordinates, int index) {
        Parameter.Role role = coordinates.law().parameters().get(index).role();
        return coordinates.hasLevels() && role != Parameter.Role.LEVEL && role != Parameter.Role.GROWTH;
    }
}
