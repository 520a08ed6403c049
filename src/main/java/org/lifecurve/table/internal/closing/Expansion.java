package org.lifecurve.table.internal.closing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.AxRule;
import org.lifecurve.table.internal.rows.Counts;
import org.lifecurve.table.internal.rows.Grouping;
import org.lifecurve.table.internal.rows.RowRates;
import org.lifecurve.table.internal.rows.TableRows;

/**
 * Splits age groups into single ages. Each age's hazard is a usual one times a factor, and the logs of the factors are
 * those with the least squared second differences among all that give every group its own q.
 */
public final class Expansion {
    // From here an open group is too small to be worth splitting, and its rate is near the logistic's ceiling of 1.
    private static final int OLDEST_SPLIT = 105;
    // National tables rise by about 0.1 a year in logit m after 80; half or twice that is no longer the same curve.
    private static final double LEAST_SLOPE = 0.05;
    private static final double MOST_SLOPE = 0.2;
    // So heavy that the groups' totals are met to about a millionth before they are made exact.
    private static final double TOTALS_WEIGHT = 1e6;
    // Settles the slope where there is only one group.
    private static final double FLATNESS = 1e-6;
    private static final int MOST_STEPS = 30;

    private Expansion() {}

    public static TableRows of(TableRows table, Sex sex) {
        List<RowRates> groups =
                table.rows().stream().filter(row -> !row.interval().isOpen()).toList();
        if (groups.isEmpty()) {
            return table;
        }
        List<RowRates> rows = new ArrayList<>(
                groups.stream().allMatch(row -> row.interval().width() == 1) ? groups : singleAges(groups, sex));
        TableRows result = table;
        if (groups.size() < table.rows().size()) {
            RowRates open = table.rows().get(groups.size());
            List<RowRates> oldest = splitOpenGroup(open, rows.get(rows.size() - 1));
            rows.addAll(oldest);
            if (oldest.size() > 1) {
                result = table.withClosing("the open group " + open.interval()
                        + " is spread along a straight line through logit m (Kannisto) that keeps its ex");
            }
        }
        if (rows.size() == table.rows().size()) {
            return table;
        }
        rows.replaceAll(row -> row.withCounts(Counts.UNKNOWN));
        String text =
                "the single ages are a smooth curve that keeps each group's q and any open group's ex. They are not data.";
        return result.withRows(rows).withNote(Note.information("expanded", text));
    }

    /** A fall through childhood as a power of age, a floor, and Gompertz's rise, in round numbers for a modern country. */
    private static double usualHazard(int age) {
        return (age == 0 ? 0.01 : 0.0008 / age) + 0.0001 + 0.00002 * Math.pow(1.1, age);
    }

    private static List<RowRates> singleAges(List<RowRates> groups, Sex sex) {
        // Infancy's own row says little of the ages after it.
        int first = groups.get(0).interval().equals(RowRates.INFANTS)
                ? 1
                : groups.get(0).start();
        List<RowRates> later =
                groups.stream().filter(group -> group.start() >= first).toList();
        double[] hazards =
                hazards(later, first, groups.get(groups.size() - 1).interval().end());
        List<RowRates> rows = new ArrayList<>();
        for (RowRates group : groups) {
            if (group.interval().width() == 1) {
                rows.add(group);
                continue;
            }
            double scale = group.q() == 1 ? 1 : -Math.log1p(-group.q()) / total(hazards, group, first);
            for (int age = group.start(); age < group.interval().end(); age++) {
                double q = group.q() == 1 && age == group.interval().end() - 1
                        ? 1
                        : -Math.expm1(-scale * hazards[age - first]);
                double a = age == 0 ? AxRule.COALE_DEMENY.ax(RowRates.INFANTS, q, q, sex) : 0.5;
                rows.add(RowRates.fromProbability(
                        AgeInterval.single(age), q, a, group.isExtension() ? RowRates.EXTENSION : "expanded"));
            }
        }
        return rows;
    }

    /** Gauss-Newton steps, since a group's total is a sum of exponentials. Groups with no deaths or no survivors set none. */
    private static double[] hazards(List<RowRates> groups, int first, int end) {
        int size = end - first;
        double[] hazards =
                IntStream.range(first, end).mapToDouble(Expansion::usualHazard).toArray();
        List<RowRates> known =
                groups.stream().filter(group -> group.q() > 0 && group.q() < 1).toList();
        DMatrixRMaj logs = new DMatrixRMaj(size, 1);
        double miss = known.isEmpty() ? 0 : 1;
        for (int step = 0; step < MOST_STEPS && miss > 1e-4; step++) {
            DMatrixRMaj normal = new DMatrixRMaj(size, size);
            DMatrixRMaj right = new DMatrixRMaj(size, 1);
            for (int i = 0; i + 1 < size; i++) {
                addSquare(normal, i, new double[] {1, -1}, FLATNESS);
                if (i + 2 < size) {
                    addSquare(normal, i, new double[] {1, -2, 1}, 1);
                }
            }
            for (RowRates group : known) {
                int from = group.start() - first;
                double total = total(hazards, group, first);
                double[] shares = new double[group.interval().width()];
                Arrays.setAll(shares, i -> hazards[from + i] / total);
                double target = Math.log(-Math.log1p(-group.q()) / total);
                for (int i = 0; i < shares.length; i++) {
                    target += shares[i] * logs.get(from + i);
                }
                addSquare(normal, from, shares, TOTALS_WEIGHT);
                for (int i = 0; i < shares.length; i++) {
                    right.set(from + i, TOTALS_WEIGHT * shares[i] * target);
                }
            }
            DMatrixRMaj next = new DMatrixRMaj(size, 1);
            CommonOps_DDRM.solve(normal, right, next);
            miss = 0;
            for (int i = 0; i < size; i++) {
                miss = Math.max(miss, Math.abs(next.get(i) - logs.get(i)));
                hazards[i] = usualHazard(first + i) * Math.exp(next.get(i));
            }
            logs = next;
        }
        return hazards;
    }

    private static void addSquare(DMatrixRMaj normal, int from, double[] terms, double weight) {
        for (int i = 0; i < terms.length; i++) {
            for (int j = 0; j < terms.length; j++) {
                normal.add(from + i, from + j, weight * terms[i] * terms[j]);
            }
        }
    }

    private static double total(double[] hazards, RowRates group, int first) {
        return Arrays.stream(hazards, group.start() - first, group.interval().end() - first)
                .sum();
    }

    /** The line starts from the last closed age, and has the slope that gives the group's ex; failing that, its level moves. */
    private static List<RowRates> splitOpenGroup(RowRates open, RowRates before) {
        if (open.start() >= OLDEST_SPLIT || open.m() > 0.9 || !(before.m() > 0 && before.m() < 1)) {
            return List.of(open);
        }
        double logit = Math.log(before.m() / (1 - before.m()));
        BiFunction<Double, Double, List<RowRates>> line = (level, slope) ->
                new KannistoLine(level - slope * (before.start() + 0.5), slope, List.of()).rowsFrom(open.start());
        ToDoubleFunction<List<RowRates>> excess =
                rows -> Grouping.pool(rows, false).a() - open.a();
        double slope = root(tried -> excess.applyAsDouble(line.apply(logit, tried)), LEAST_SLOPE, MOST_SLOPE);
        return line.apply(root(tried -> excess.applyAsDouble(line.apply(tried, slope)), -60, 20), slope);
    }

    /** Where a falling function is 0, or the end of the range that is nearest to that. */
    private static double root(UnivariateFunction falling, double low, double high) {
        return falling.value(low) <= 0
                ? low
                : falling.value(high) >= 0 ? high : new BrentSolver(1e-14, 1e-13).solve(500, falling, low, high);
    }
}
