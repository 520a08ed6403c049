package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.lifecurve.rates.BadInputException;

/** Draws tables that might have been observed if a fitted curve were the truth. */
final class Resampler {
    // Past this the library's samplers overflow, and a count is normal to many digits.
    private static final double HUGE_COUNT = 1e9;

    private final Sample sample;
    private final boolean counted;
    private final double[] fitted;
    private final double[] logErrors;
    private final RandomGenerator random;

    Resampler(Fit fit, long seed) {
        sample = fit.sample();
        counted = fit.hasCounts();
        int spare = fit.n() - fit.freeParameters();
        if (!counted && spare == 0) {
            throw new BadInputException("with as many parameters as ages there are no residuals to resample."
                    + " Give more ages, or deaths with exposures, or drop --bootstrap.");
        }
        Objective objective = new Objective(fit.law(), sample);
        objective.evaluate(fit.curve().values());
        fitted = new double[sample.size()];
        Arrays.setAll(fitted, objective::fitted);
        logErrors = counted ? new double[0] : centredLogErrors(Math.sqrt((double) fit.n() / spare));
        random = new Well19937c(seed);
    }

    Sample next() {
        List<Observation> rows = new ArrayList<>(fitted.length);
        for (Observation row : sample.rows()) {
            double mean = fitted[rows.size()];
            rows.add(counted ? withNewDeaths(row, mean) : withNewError(row, mean));
        }
        return Sample.split(sample.loss(), rows);
    }

    private Observation withNewError(Observation row, double q) {
        return row.withQ(Math.min(1, q * Math.exp(logErrors[random.nextInt(logErrors.length)])));
    }

    private Observation withNewDeaths(Observation row, double mean) {
        double expected = row.expectedDeaths(sample.loss(), mean);
        if (sample.loss() == Loss.BINOMIAL && row.lives() < HUGE_COUNT) {
            int lives = (int) Math.max(1, Math.round(row.lives()));
            return row.withLives(lives, new BinomialDistribution(random, lives, mean).sample());
        }
        if (expected >= HUGE_COUNT) {
            return row.withDeaths(expected + Math.sqrt(expected) * random.nextGaussian());
        }
        return row.withDeaths(new PoissonDistribution(
                        random,
                        expected,
                        PoissonDistribution.DEFAULT_EPSILON,
                        PoissonDistribution.DEFAULT_MAX_ITERATIONS)
                .sample());
    }

    // Residuals are smaller than errors, because the fit has followed them; the factor restores their size.
    private double[] centredLogErrors(double factor) {
        double[] errors = new double[fitted.length];
        Arrays.setAll(errors, row -> Math.log(sample.rows().get(row).q() / fitted[row]));
        double mean = Arrays.stream(errors).average().orElse(0);
        return Arrays.stream(errors).map(error -> factor * (error - mean)).toArray();
    }
}
