package org.lifecurve.forecast.internal.filter;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.jspecify.annotations.Nullable;
import org.lifecurve.forecast.internal.simulate.KeyedRandom;
import org.lifecurve.rates.internal.AgeBands;

/** How far each simulated path lies from the central course, in each band and year. No judgment changes it, so all scenarios share it. */
public final class Deviations {
    /** No more paths than this are kept. Any other is drawn again from its seed. */
    private static final int KEPT = 10_000;

    /** A path that is asked for further ahead than it was drawn is drawn again, twice as far. */
    private static final int FEWEST_YEARS = 60;

    /** Mortality has calm stretches and wild ones, so the errors are Student's t with these degrees of freedom, and not normal. */
    private static final int FREEDOM = 6;

    private final LevelFilter filter;
    private final KeyedRandom chance;
    private final int cells;
    private final DMatrixRMaj start;
    private final DMatrixRMaj steps;
    private final DMatrixRMaj changes;
    private final DMatrixRMaj luck;
    private volatile SoftReference<@Nullable AtomicReferenceArray<Path>> kept = new SoftReference<>(null);

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Path(int number, float[] byYearAndCell) {}

    public Deviations(LevelFilter filter, long seed) {
        FilterConstants constants = filter.model().constants();
        this.filter = filter;
        this.chance = KeyedRandom.of(seed).part(-1);
        this.cells = filter.sexes() * AgeBands.COUNT;
        this.start = root(filter.covariance());
        this.steps = root(constants.steps(filter.sexes(), filter.unrest()));
        // Some of a restless past is likely to have been changes of pace, though the filter cannot tell which.
        this.changes = root(constants.changes(
                filter.sexes(), Arrays.stream(filter.unrest()).map(Math::sqrt).toArray()));
        this.luck = root(constants.luck(filter.sexes(), filter.unrest()));
    }

    /** One sex's bands on one path, so many years after the origin. */
    public double[] at(int path, int sex, int years) {
        AtomicReferenceArray<Path> paths = kept.get();
        if (paths == null) {
            paths = new AtomicReferenceArray<>(KEPT);
            kept = new SoftReference<>(paths);
        }
        Path known = paths.get(path % KEPT);
        if (known == null || known.number() != path || known.byYearAndCell().length < years * cells) {
            known = draw(path, known == null ? Math.max(FEWEST_YEARS, years) : 2 * years);
            paths.set(path % KEPT, known);
        }
        double[] bands = new double[AgeBands.COUNT];
        for (int band = 0; band < bands.length; band++) {
            bands[band] = known.byYearAndCell()[(years - 1) * cells + sex * bands.length + band];
        }
        return bands;
    }

    private Path draw(int path, int years) {
        KeyedRandom own = chance.part(path);
        double[] state = new double[3 * cells];
        double[] normals = new double[state.length];
        add(start, own.part(0), normals, state, 0);
        for (int sex = 0; sex < filter.sexes(); sex++) {
            double[] excess = filter.excess(sex);
            for (int band = 0; band < excess.length; band++) {
                state[2 * cells + sex * excess.length + band] += LevelFilter.UNSURE_FADE * excess[band] * own.normal(0);
            }
        }
        float[] seen = new float[years * cells];
        double[] sum = new double[cells];
        double volatility = filter.volatility() * own.part(-1).doubt(FREEDOM) * Math.sqrt((FREEDOM - 2.0) / FREEDOM);
        for (int year = 0; year < years; year++) {
            for (int cell = 0; cell < cells; cell++) {
                state[cell] += state[cells + cell];
                state[cells + cell] *= filter.model().persistence();
                state[2 * cells + cell] *= filter.model().fade();
            }
            add(steps, own.part(3 * year + 1), normals, state, 0);
            add(changes, own.part(3 * year + 2), normals, state, cells);
            System.arraycopy(state, 0, sum, 0, cells);
            add(luck, own.part(3 * year + 3), normals, sum, 0);
            for (int cell = 0; cell < cells; cell++) {
                seen[year * cells + cell] = (float) (volatility * (sum[cell] + state[2 * cells + cell]));
            }
        }
        return new Path(path, seen);
    }

    /** Adds normal errors whose covariance has this lower-triangular root. */
    private static void add(DMatrixRMaj root, KeyedRandom chance, double[] normals, double[] to, int offset) {
        double[] weights = root.data;
        for (int i = 0; i < root.numRows; i++) {
            normals[i] = chance.normal(i);
            double sum = 0;
            for (int j = 0, row = i * root.numCols; j <= i; j++) {
                sum += weights[row + j] * normals[j];
            }
            to[offset + i] += sum;
        }
    }

    private static DMatrixRMaj root(DMatrixRMaj covariance) {
        // An excess has no variance until there has been a shock.
        DMatrixRMaj root = CommonOps_DDRM.add(covariance, 1e-12, CommonOps_DDRM.identity(covariance.numRows), null);
        if (!new CholeskyDecompositionInner_DDRM(true).decompose(root)) {
            throw new IllegalStateException("the filter's covariance is not positive");
        }
        return root;
    }
}
