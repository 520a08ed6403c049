package org.lifecurve.forecast.internal.peers;

import java.util.List;
import java.util.stream.IntStream;
import org.lifecurve.forecast.internal.simulate.KeyedRandom;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.internal.Numerals;

/** logit q = k1(t) + k2(t)·(x − mean age), with binomial deaths among the exposure plus half of them (Cairns, Blake and Dowd, 2006). */
public final class CairnsBlakeDowd implements PeerModel {
    /** The ages at which the model is usually compared with others. */
    public static final AgeRange USUAL_AGES = new AgeRange(55, 89);

    /** Below this age the logit of q is no straight line. */
    private static final int YOUNGEST = 50;

    private static final int MOST_STEPS = 100;
    private static final double SETTLED = 1e-11;

    private final DeathGrid grid;
    private final double meanAge;
    private final IndexWalk walk;

    public CairnsBlakeDowd(DeathGrid grid) {
        if (grid.ages().first() < YOUNGEST) {
            throw new BadInputException("cbd is a model of ages " + YOUNGEST + " and over, and these start at "
                            + grid.ages().first() + ".")
                    .withRemedy("Choose older ones", "ages", USUAL_AGES.toString());
        }
        grid.requireCounts();
        grid.requireSingleAges();
        this.grid = grid;
        this.meanAge =
                grid.rows().stream().mapToInt(AgeInterval::start).average().orElseThrow();
        List<double[]> lines =
                IntStream.range(0, grid.yearCount()).mapToObj(this::line).toList();
        this.walk = new IndexWalk(grid.series(
                lines.stream().mapToDouble(k -> k[0]).toArray(),
                lines.stream().mapToDouble(k -> k[1]).toArray()));
    }

    @Override
    public double[] at(int year) {
        return probabilities(walk.at(year));
    }

    @Override
    public double[] draw(KeyedRandom chance, int year) {
        return probabilities(walk.draw(chance, year));
    }

    @Override
    public Measure measure() {
        return Measure.QX;
    }

    @Override
    public double noise() {
        return grid.noise();
    }

    @Override
    public void addTerms(Terms terms, List<Integer> years) {
        walk.addTerms(terms.constant("mean_age", meanAge), 0, "k1", years);
        walk.addTerms(terms, 1, "k2", years);
    }

    @Override
    public String describe() {
        return "logit q = k1 + k2·(x − " + Numerals.number(meanAge)
                + ") with binomial deaths, and k1 and k2 a random walk with drift";
    }

    /** One year's logistic regression, by Newton's method from a level line. */
    private double[] line(int t) {
        double[] k = {
            Math.log(grid.deathsIn(t)
                    / IntStream.range(0, grid.size())
                            .mapToDouble(row -> grid.exposure(row, t))
                            .sum()),
            0
        };
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] q = probabilities(k);
            double[] score = new double[2];
            double[] moments = new double[3];
            for (int row = 0; row < q.length; row++) {
                double lives = Math.max(grid.deaths(row, t), grid.exposure(row, t) + grid.deaths(row, t) / 2);
                for (int power = 0; power < moments.length; power++) {
                    moments[power] += lives * q[row] * (1 - q[row]) * Math.pow(offset(row), power);
                }
                score[0] += grid.deaths(row, t) - lives * q[row];
                score[1] += (grid.deaths(row, t) - lives * q[row]) * offset(row);
            }
            double slope = (moments[0] * score[1] - moments[1] * score[0])
                    / (moments[0] * moments[2] - moments[1] * moments[1]);
            double level = (score[0] - moments[1] * slope) / moments[0];
            double move = Math.abs(level) + Math.abs(slope * offset(0));
            k[0] += level / Math.max(1, move);
            k[1] += slope / Math.max(1, move);
            if (move < SETTLED) {
                return k;
            }
        }
        throw grid.undetermined().withPlace(String.valueOf(grid.year(t)));
    }

    private double[] probabilities(double[] k) {
        return IntStream.range(0, grid.size())
                .mapToDouble(row -> 1 / (1 + Math.exp(-k[0] - k[1] * offset(row))))
                .toArray();
    }

    private double offset(int row) {
        return grid.rows().get(row).start() - meanAge;
    }
}
