package org.lifecurve.forecast.internal.filter;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lifecurve.forecast.internal.simulate.KeyedRandom;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.rates.internal.AgeBands;

/** The parameters that go with a path's deviations in one year. Levels and paces of ageing follow the bands; shapes, which the filter does not see, wander by themselves. */
public final class ParameterSpread {
    /** A shape's yearly step in ln q at the age where it matters most, and the years after which it wanders no further. */
    private static final double SHAPE_STEP = 0.02;

    private static final int SHAPES_WANDER_FOR = 25;

    private final double[] central;
    private final int years;
    private final double[][] moves;
    private final double[] shapes;

    public ParameterSpread(TrendCoordinates coordinates, BandLevels bands, double[] central, int years) {
        CurveSlopes slopes = CurveSlopes.at(coordinates, central, bands.ages().first());
        int size = central.length;
        this.central = central;
        this.years = years;
        this.shapes = new double[size];
        DMatrixRMaj normal = new DMatrixRMaj(size, size);
        DMatrixRMaj pulls = new DMatrixRMaj(size, AgeBands.COUNT);
        double[] rise = coordinates.rise(central);
        for (int i = 0; i < size; i++) {
            double penalty = NearestCurves.penalty(coordinates, slopes, i);
            normal.set(i, i, penalty);
            if (coordinates.isShape(i)) {
                double leverage = Arrays.stream(slopes.byCoordinate()[i])
                        .map(Math::abs)
                        .max()
                        .orElseThrow();
                shapes[i] = leverage == 0
                        ? 0
                        : SHAPE_STEP * Math.sqrt(Math.min(years, SHAPES_WANDER_FOR)) / Math.max(leverage, 0.2);
                continue;
            }
            for (int j = 0; j < size; j++) {
                normal.add(i, j, coordinates.isShape(j) ? 0 : slopes.product(i, slopes.byCoordinate()[j]));
            }
            for (int band = 0; band < AgeBands.COUNT; band++) {
                double[] unit = new double[AgeBands.COUNT];
                unit[band] = 1;
                double[] change = bands.byAge(unit);
                pulls.set(i, band, slopes.product(i, change) + penalty * rise[i] * slopes.moveOfLevel(i, change));
            }
        }
        DMatrixRMaj solved = new DMatrixRMaj(size, AgeBands.COUNT);
        CommonOps_DDRM.solve(normal, pulls, solved);
        this.moves = solved.get2DData();
    }

    /** One path's coordinates. */
    public double[] draw(double[] deviations, KeyedRandom chance) {
        double[] point = central.clone();
        for (int i = 0; i < point.length; i++) {
            point[i] += shapes[i] == 0 ? 0 : shapes[i] * chance.part(i).wander(years);
            for (int band = 0; band < deviations.length; band++) {
                point[i] += moves[i][band] * deviations[band];
            }
        }
        return point;
    }
}
