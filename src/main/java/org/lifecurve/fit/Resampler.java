package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.lifecurve.rates.BadInputException;

/** Draws tables that might have been observed if a fitted curve were the truth. */
final class Resampler {
    private final Sample sample;
    private final boolean counted;
    private final double[] fitted;
    private final double[] logErrors;
    private final RandomGenerator random;
    private final RandomCounts counts;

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
        random = new MersenneTwister(seed);
        counts = new RandomCounts(random);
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
        if (sample.loss() == Loss.BINOMIAL) {
            double lives = Math.max(1, Math.rint(row.lives()));
            return row.withLives(lives, counts.binomial(lives, mean));
        }
        return row.withDeaths(counts.poisson(row.expectedDeaths(sample.loss(), mean)));
    }

    // Residuals are smaller than errors, because the fit has followed them; the factor restores their size.
    private double[] centredLogErrors(double factor) {
        double[] errors = new double[fitted.length];
        Arrays.setAll(errors, row -> Math.log(sample.rows().get(row).q() / fitted[row]));
        double mean = Arrays.stream(errors).average().orElse(0);
        return Arrays.stream(errors).map(error -> factor * (error - mean)).toArray();
    }
}
