package org.lifecurve.forecast.internal.peers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/** a(x) + b(x)·k(t), with k the first singular vector of values centred by row. Σk = 0, and Σb = 1 unless the b cancel. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SingularFactor(double[] a, double[] b, double[] k) {
    private static final int MOST_ROUNDS = 200;
    private static final double SETTLED = 1e-9;

    /** Gaps, which are NaN, are filled from the model, in turn with its decomposition, until they no longer affect it. */
    public static SingularFactor of(double[][] values) {
        double[] index = index(values);
        double mean = Arrays.stream(index).average().orElseThrow();
        List<Line> lines =
                Arrays.stream(values).map(row -> Line.through(index, row)).toList();
        double total = lines.stream().mapToDouble(Line::slope).sum();
        double scale = Math.abs(total) > SETTLED ? total : 1;
        return new SingularFactor(
                lines.stream().mapToDouble(line -> line.at(mean)).toArray(),
                lines.stream().mapToDouble(line -> line.slope() / scale).toArray(),
                Arrays.stream(index).map(k -> (k - mean) * scale).toArray());
    }

    /** The index alone, on any scale. */
    public static double[] index(double[][] logs) {
        double[] k = new double[logs[0].length];
        DMatrixRMaj filled = new DMatrixRMaj(logs.length, k.length);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            DMatrixRMaj before = filled.copy();
            for (int row = 0; row < logs.length; row++) {
                Line line = Line.through(k, logs[row]);
                double[] values = logs[row].clone();
                for (int t = 0; t < values.length; t++) {
                    values[t] = Double.isNaN(values[t]) ? line.at(k[t]) : values[t];
                }
                double mean = Arrays.stream(values).average().orElseThrow();
                for (int t = 0; t < values.length; t++) {
                    filled.set(row, t, values[t] - mean);
                }
            }
            if (MatrixFeatures_DDRM.isIdentical(filled, before, SETTLED)) {
                break;
            }
            DMatrixRMaj byYear = new DMatrixRMaj(1, 1);
            SingularOps_DDRM.svd(filled, null, new DGrowArray(), byYear);
            k = CommonOps_DDRM.extractRow(byYear, 0, null).getData();
        }
        return k;
    }

    /** The least-squares line of one age's known log rates on the index, and their scatter about it. */
    public record Line(double intercept, double slope, double scatter) {
        public static Line through(double[] k, double[] logs) {
            SimpleRegression line = new SimpleRegression();
            IntStream.range(0, k.length).filter(t -> !Double.isNaN(logs[t])).forEach(t -> line.addData(k[t], logs[t]));
            if (Double.isNaN(line.getSlope())) {
                return new Line(
                        Arrays.stream(logs).filter(Double::isFinite).average().orElseThrow(), 0, 0);
            }
            return new Line(
                    line.getIntercept(), line.getSlope(), line.getN() > 2 ? Math.sqrt(line.getMeanSquareError()) : 0);
        }

        public double at(double k) {
            return intercept + slope * k;
        }
    }
}
