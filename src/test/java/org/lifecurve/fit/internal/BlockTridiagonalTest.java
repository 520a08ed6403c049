package org.lifecurve.fit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

class BlockTridiagonalTest {
    private static final int SIZE = 3;

    @Property(tries = 20, seed = "1")
    void agreesWithTheInverseOfTheWholeMatrix(@ForAll Random random) {
        int blocks = 1 + random.nextInt(5);
        DMatrixRMaj whole = new DMatrixRMaj(SIZE * blocks, SIZE * blocks);
        for (int row = 0; row < whole.numRows; row++) {
            for (int column = Math.max(0, row / SIZE - 1) * SIZE; column <= row; column++) {
                whole.set(row, column, random.nextDouble(-1, 1) + (row == column ? 10 : 0));
                whole.set(column, row, whole.get(row, column));
            }
        }
        DMatrixRMaj inverse = whole.copy();
        CommonOps_DDRM.invert(inverse);
        DMatrixRMaj right = RandomMatrices_DDRM.rectangle(whole.numRows, 1, random);
        DMatrixRMaj expected = CommonOps_DDRM.mult(inverse, right, null);
        BlockTridiagonal factored = BlockTridiagonal.factor(
                        IntStream.range(0, blocks)
                                .mapToObj(i -> block(whole, i, i))
                                .toList(),
                        IntStream.range(1, blocks)
                                .mapToObj(i -> block(whole, i - 1, i))
                                .toList())
                .orElseThrow();
        List<DMatrixRMaj> solution = factored.solve(
                IntStream.range(0, blocks).mapToObj(i -> block(right, i, 0)).toList());
        for (int i = 0; i < blocks; i++) {
            assertThat(solution.get(i).data).containsExactly(block(expected, i, 0).data, within(1e-12));
            assertThat(factored.inverseDiagonal().get(i).data)
                    .containsExactly(block(inverse, i, i).data, within(1e-12));
        }
    }

    private static DMatrixRMaj block(DMatrixRMaj matrix, int row, int column) {
        return CommonOps_DDRM.extract(
                matrix, SIZE * row, SIZE * (row + 1), SIZE * column, Math.min(matrix.numCols, SIZE * (column + 1)));
    }
}
