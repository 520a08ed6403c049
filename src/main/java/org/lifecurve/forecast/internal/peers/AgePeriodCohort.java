package org.lifecurve.forecast.internal.peers;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.lifecurve.forecast.internal.simulate.KeyedRandom;

/** ln m = a(x) + k(t) + g(t − x) with Poisson deaths. Σk = 0, and g has no mean or trend. A cohort with no deaths is left out. */
public final class AgePeriodCohort implements PeerModel {
    private static final int MOST_STEPS = 100;
    private static final double SETTLED = 1e-9;

    /** A pivot this far below its diagonal shows a term that the others can stand in for. */
    private static final double ALIASED = 1e-9;

    private final DeathGrid grid;
    private final List<Integer> cohorts;

    /** Each age's a, each year's k, and each cohort's g, end to end. */
    private final double[] effects;

    private final IndexWalk period;
    private final FadingIndex cohort;

    public AgePeriodCohort(DeathGrid grid) {
        grid.requireCounts();
        grid.requireSingleAges();
        grid.requireDeathsInEachRow();
        this.grid = grid;
        this.cohorts = IntStream.range(0, grid.size())
                .boxed()
                .flatMap(row -> IntStream.range(0, grid.yearCount())
                        .filter(t -> grid.deaths(row, t) > 0)
                        .mapToObj(t -> born(row, grid.year(t))))
                .distinct()
                .sorted()
                .toList();
        this.effects = new double[firstCohort() + cohorts.size()];
        for (int row = 0; row < grid.size(); row++) {
            int at = row;
            effects[row] = Math.log(grid.deathsAt(row)
                    / IntStream.range(0, grid.yearCount())
                            .mapToDouble(t -> grid.exposure(at, t))
                            .sum());
        }
        for (int step = 0; !(newtonStep() < SETTLED); step++) {
            if (step == MOST_STEPS) {
                throw grid.undetermined();
            }
        }
        this.period = new IndexWalk(grid.series(Arrays.copyOfRange(effects, grid.size(), firstCohort())));
        NavigableMap<Integer, Double> byBirth = new TreeMap<>();
        IntStream.range(0, cohorts.size()).forEach(c -> byBirth.put(cohorts.get(c), effects[firstCohort() + c]));
        this.cohort = new FadingIndex(byBirth);
    }

    @Override
    public double[] at(int year) {
        return rates(year, period.at(year)[0], cohort::at);
    }

    @Override
    public double[] draw(KeyedRandom chance, int year) {
        return rates(year, period.draw(chance.part(0), year)[0], cohort.draw(chance.part(1), born(0, year)));
    }

    @Override
    public double noise() {
        return grid.noise();
    }

    @Override
    public void addTerms(Terms terms, List<Integer> years) {
        period.addTerms(terms.byAge("a", grid.rows(), Arrays.copyOf(effects, grid.size())), 0, "k", years);
        cohort.values().forEach((born, g) -> terms.ofCohort("g", born, g));
        terms.constant("g_persistence", cohort.persistence()).constant("g_sd", cohort.deviation());
    }

    @Override
    public String describe() {
        return "ln m = a + k + g(year of birth) with Poisson deaths, k a random walk with drift, and g dying away in later cohorts";
    }

    private double[] rates(int year, double k, IntToDoubleFunction g) {
        return IntStream.range(0, grid.size())
                .mapToDouble(row -> Math.exp(effects[row] + k + g.applyAsDouble(born(row, year))))
                .toArray();
    }

    /** Gives the largest move that was wanted. The constraints hold at the start, and their squares in the matrix keep them. */
    private double newtonStep() {
        DMatrixRMaj information = new DMatrixRMaj(effects.length, effects.length);
        DMatrixRMaj score = new DMatrixRMaj(effects.length, 1);
        for (int row = 0; row < grid.size(); row++) {
            for (int t = 0; t < grid.yearCount(); t++) {
                int c = Collections.binarySearch(cohorts, born(row, grid.year(t)));
                if (c >= 0) {
                    int[] own = {row, grid.size() + t, firstCohort() + c};
                    double expected =
                            grid.exposure(row, t) * Math.exp(effects[own[0]] + effects[own[1]] + effects[own[2]]);
                    for (int i : own) {
                        score.add(i, 0, grid.deaths(row, t) - expected);
                        for (int j : own) {
                            information.add(i, j, expected);
                        }
                    }
                }
            }
        }
        double weight = CommonOps_DDRM.trace(information) / effects.length;
        double middle = cohorts.stream().mapToInt(Integer::intValue).average().orElseThrow();
        constrain(information, grid.size(), firstCohort(), i -> 1, weight);
        constrain(information, firstCohort(), effects.length, i -> 1, weight);
        constrain(
                information,
                firstCohort(),
                effects.length,
                i -> (cohorts.get(i - firstCohort()) - middle) / cohorts.size(),
                weight);
        DMatrixRMaj lower = information.copy();
        if (!DecompositionFactory_DDRM.chol(true).decompose(lower)
                || IntStream.range(0, effects.length)
                        .anyMatch(i -> !(Math.pow(lower.get(i, i), 2) > ALIASED * information.get(i, i)))) {
            throw grid.undetermined();
        }
        TriangularSolver_DDRM.solveL(lower.data, score.data, effects.length);
        TriangularSolver_DDRM.solveTranL(lower.data, score.data, effects.length);
        double move = CommonOps_DDRM.elementMaxAbs(score);
        Arrays.setAll(effects, i -> effects[i] + score.get(i) / Math.max(1, move));
        return move;
    }

    private static void constrain(
            DMatrixRMaj information, int from, int end, IntToDoubleFunction coefficient, double weight) {
        double[] values = IntStream.range(from, end).mapToDouble(coefficient).toArray();
        for (int i = from; i < end; i++) {
            for (int j = from; j < end; j++) {
                information.add(i, j, weight * values[i - from] * values[j - from] / values.length);
            }
        }
    }

    private int firstCohort() {
        return grid.size() + grid.yearCount();
    }

    private int born(int row, int year) {
        return year - grid.rows().get(row).start();
    }
}
