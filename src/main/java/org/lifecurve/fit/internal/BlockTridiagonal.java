package org.lifecurve.fit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** A symmetric positive definite matrix of square blocks, in which each block is tied only to its two neighbours. */
public final class BlockTridiagonal {
    private final List<DMatrixRMaj> inverses = new ArrayList<>();
    private final List<DMatrixRMaj> gains = new ArrayList<>();

    private BlockTridiagonal() {}

    /**
     * Eliminates each block from the next; empty if the matrix is not positive definite.
     *
     * @param diagonal the blocks on the diagonal, which are overwritten
     * @param beside the block to the right of each but the last
     */
    public static Optional<BlockTridiagonal> factor(List<DMatrixRMaj> diagonal, List<DMatrixRMaj> beside) {
        BlockTridiagonal factored = new BlockTridiagonal();
        for (int block = 0; block < diagonal.size(); block++) {
            DMatrixRMaj pivot = diagonal.get(block);
            if (!CommonOps_DDRM.invertSPD(pivot, pivot) || MatrixFeatures_DDRM.hasUncountable(pivot)) {
                return Optional.empty();
            }
            factored.inverses.add(pivot);
            if (block < beside.size()) {
                DMatrixRMaj gain = CommonOps_DDRM.mult(pivot, beside.get(block), null);
                CommonOps_DDRM.multAddTransA(-1, beside.get(block), gain, diagonal.get(block + 1));
                factored.gains.add(gain);
            }
        }
        return Optional.of(factored);
    }

    /** The vector that the matrix turns into this one, a column for each block. */
    public List<DMatrixRMaj> solve(List<DMatrixRMaj> right) {
        List<DMatrixRMaj> solution =
                new ArrayList<>(right.stream().map(DMatrixRMaj::copy).toList());
        for (int block = 0; block < gains.size(); block++) {
            CommonOps_DDRM.multAddTransA(-1, gains.get(block), solution.get(block), solution.get(block + 1));
        }
        for (int block = gains.size(); block >= 0; block--) {
            solution.set(block, CommonOps_DDRM.mult(inverses.get(block), solution.get(block), null));
            if (block < gains.size()) {
                CommonOps_DDRM.multAdd(-1, gains.get(block), solution.get(block + 1), solution.get(block));
            }
        }
        return solution;
    }

    /** The blocks on the diagonal of the inverse. */
    public List<DMatrixRMaj> inverseDiagonal() {
        List<DMatrixRMaj> blocks = inverses.stream().map(DMatrixRMaj::copy).toList();
        for (int block = gains.size() - 1; block >= 0; block--) {
            DMatrixRMaj carried = CommonOps_DDRM.mult(gains.get(block), blocks.get(block + 1), null);
            CommonOps_DDRM.multAddTransB(carried, gains.get(block), blocks.get(block));
        }
        return blocks;
    }
}
