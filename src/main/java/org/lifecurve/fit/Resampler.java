package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.lifecurve.fit.internal.sample.Observation;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.fit.internal.search.Objective;
import org.lifecurve.fit.internal.uncertainty.RandomCounts;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.internal.Amounts;

/** Draws tables that might have been observed if a fitted curve were the truth. */
final class Resampler {
    private final Sample sample;
    private final boolean counted;
    private final double dispersion;
    private final double[] fitted;
    private final double[] errors;
    private final RandomGenerator random;
    private final RandomCounts counts;

    Resampler(Fit fit, long seed) {
        sample = fit.sample();
        counted = fit.hasCounts();
        dispersion = fit.dispersion();
        if (sample.lacksVariance()) {
            throw BadInputException.of(Amounts.noVariance("there is no bootstrap"));
        }
        int spare = fit.n() - fit.freeParameters();
        if (!counted && spare == 0) {
            throw new BadInputException("with as many parameters as ages there are no residuals to resample."
                            + " Give more ages, or deaths with exposures.")
                    .withRemedy("Or do without the bootstrap", "bootstrap");
        }
        Objective objective = new Objective(fit.law(), sample);
        objective.evaluate(fit.curve().values());
        fitted = new double[sample.size()];
        Arrays.setAll(fitted, objective::fitted);
        errors = counted ? new double[0] : centredErrors(Math.sqrt((double) fit.n() / spare));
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
        double error = errors[random.nextInt(errors.length)];
        double drawn =
                sample.loss() == Loss.WEIGHTED ? Math.max(0, q + error / precision(row, q)) : q * Math.exp(error);
        return row.withQ(Math.min(1, drawn));
    }

    // The weighted loss expects errors of a different size at each age, and a q of 0 has no logarithm.
    private double error(Observation row, double q) {
        return sample.loss() == Loss.WEIGHTED ? (row.q() - q) * precision(row, q) : Math.log(row.q() / q);
    }

    private static double precision(Observation row, double q) {
        return Math.sqrt(row.information(Loss.WEIGHTED, q));
    }

    private Observation withNewDeaths(Observation row, double mean) {
        double variance = dispersion * row.variance();
        if (sample.loss() == Loss.BINOMIAL) {
            double lives = Math.max(1, Math.rint(row.lives() / variance));
            return row.withLives(variance * lives, variance * counts.binomial(lives, mean));
        }
        return row.withDeaths(variance * counts.poisson(row.expectedDeaths(sample.loss(), mean) / variance));
    }

    // Residuals are smaller than errors, because the fit has followed them; the factor restores their size.
    private double[] centredErrors(double factor) {
        double[] raw = new double[fitted.length];
        Arrays.setAll(raw, row -> error(sample.rows().get(row), fitted[row]));
        double mean = Arrays.stream(raw).average().orElse(0);
        return Arrays.stream(raw).map(error -> factor * (error - mean)).toArray();
    }
}
