package org.lifecurve.forecast.internal.peers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.lifecurve.forecast.internal.simulate.KeyedRandom;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/** ln m = a(x) + b(x)·k(t) with Poisson deaths, after Brouhns, Denuit and Vermunt (2002). Σb = 1 and Σk = 0. */
public final class PoissonLeeCarter implements PeerModel {
    /** Only stops a fit that has no finite answer. */
    private static final int MOST_ROUNDS = 5000;

    /** The largest move in any ln m at which the rounds stop. */
    private static final double SETTLED = 1e-10;

    /** With fewer deaths in all years than this, an age's b has an error as large as itself, or no finite estimate. */
    private static final double FEW_DEATHS = 30;

    private final DeathGrid grid;
    private final double[] a;
    private final double[] b;
    private final double[] k;
    private final List<Integer> thinRows;
    private final IndexWalk walk;

    public PoissonLeeCarter(DeathGrid grid) {
        grid.requireCounts();
        grid.requireDeathsInEachRow();
        this.grid = grid;
        this.thinRows = IntStream.range(0, grid.size())
                .filter(row -> grid.deathsAt(row) < FEW_DEATHS)
                .boxed()
                .toList();
        this.a = IntStream.range(0, grid.size())
                .mapToDouble(row -> Math.log(grid.deathsAt(row)
                        / IntStream.range(0, grid.yearCount())
                                .mapToDouble(t -> grid.exposure(row, t))
                                .sum()))
                .toArray();
        this.b = new double[grid.size()];
        this.k = new double[grid.yearCount()];
        Arrays.fill(b, 1.0 / b.length);
        double[] before = new double[0];
        for (int round = 0; round == 0 || !(MathArrays.distanceInf(before, ends()) < SETTLED); round++) {
            if (round == MOST_ROUNDS) {
                throw grid.undetermined();
            }
            before = ends();
            stepIndex();
            stepAges();
            normalise();
        }

        this.walk = new IndexWalk(grid.series(k));
    }

    @Override
    public double[] at(int year) {
        return at(walk.at(year)[0]);
    }

    @Override
    public double[] draw(KeyedRandom chance, int year) {
        return at(walk.draw(chance, year)[0]);
    }

    @Override
    public void addTerms(Terms terms, List<Integer> years) {
        walk.addTerms(terms.byAge("a", grid.rows(), a).byAge("b", grid.rows(), b), 0, "k", years);
    }

    @Override
    public String describe() {
        return "ln m = a + b·k with Poisson deaths, and k a random walk with drift";
    }

    @Override
    public double noise() {
        return Math.sqrt(k.length
                        / IntStream.range(0, b.length)
                                .mapToDouble(row -> grid.deathsAt(row) * b[row] * b[row])
                                .sum())
                / b.length;
    }

    @Override
    public List<Note> notes() {
        return thinRows.isEmpty()
                ? List.of()
                : List.of(Note.information(
                        "few-deaths-at-ages",
                        "there are under " + Numerals.number(FEW_DEATHS) + " deaths in all at ages "
                                + Numerals.runs(thinRows.stream()
                                        .map(row -> grid.rows().get(row).start())
                                        .toList()) + ", so b is drawn toward its mean there."));
    }

    private double[] at(double index) {
        return IntStream.range(0, a.length)
                .mapToDouble(row -> Math.exp(a[row] + b[row] * index))
                .toArray();
    }

    /** A Newton step for each year's k.  */
    private void stepIndex() {
        double leverage = Arrays.stream(b).map(Math::abs).max().orElseThrow();

        for (int t = 0; t < k.length; t++) {
            double score = 0;
            double information = 0;
            for (int row = 0; row < b.length; row++) {
                double expected = expected(row, t);
                score += (grid.deaths(row, t) - expected) * b[row];
                information += expected * b[row] * b[row];
            }
            double move = Math.abs(score / information) * leverage;
            k[t] += score / information / Math.max(1, move);
        }
    }

    /** A Newton step for each age's a and b together. A thin age's b has a prior whose mean and deviation are the mean b. */
    private void stepAges() {
        double leverage = Arrays.stream(k).map(Math::abs).max().orElseThrow();

        for (int row = 0; row < b.length; row++) {
            // The least of priors leaves b alone where k does not move at all.
            double prior = (thinRows.contains(row) ? 1 : SETTLED) * b.length * b.length;
            double scoreA = 0;
            double scoreB = prior * (1.0 / b.length - b[row]);
            double aa = 0;
            double ab = 0;
            double bb = prior;
            for (int t = 0; t < k.length; t++) {
                double expected = expected(row, t);
                scoreA += grid.deaths(row, t) - expected;
                scoreB += (grid.deaths(row, t) - expected) * k[t];
                aa += expected;
                ab += expected * k[t];
                bb += expected * k[t] * k[t];
            }
            double stepB = (aa * scoreB - ab * scoreA) / (aa * bb - ab * ab);
            double stepA = (scoreA - ab * stepB) / aa;
            double move = Math.abs(stepA) + Math.abs(stepB) * leverage;
            a[row] += stepA / Math.max(1, move);
            b[row] += stepB / Math.max(1, move);
        }
    }

    /** Each age's ln m in the first year and the last. */
    private double[] ends() {
        return IntStream.range(0, 2 * a.length)
                .mapToDouble(i -> a[i / 2] + b[i / 2] * k[i % 2 * (k.length - 1)])
                .toArray();
    }

    private void normalise() {
        double mean = Arrays.stream(k).average().orElseThrow();
        double total = Arrays.stream(b).sum();
        Arrays.setAll(a, row -> a[row] + b[row] * mean);
        Arrays.setAll(b, row -> b[row] / total);
        Arrays.setAll(k, t -> (k[t] - mean) * total);
    }

    private double expected(int row, int t) {
        return grid.exposure(row, t) * Math.exp(a[row] + b[row] * k[t]);
    }
}
