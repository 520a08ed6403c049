package org.lifecurve.fit;

import org.lifecurve.rates.AgeInterval;

/**
 * One closed row of a table, as the losses see it. Whatever is unknown is NaN.
 *
 * @param interval the row's ages
 * @param q the probability of dying in the interval
 * @param deaths the number of deaths
 * @param exposure the person-years lived
 * @param ax the mean years lived in the interval by those who die in it
 */
record Observation(AgeInterval interval, double q, double deaths, double exposure, double ax) {
    boolean hasCounts() {
        return deaths >= 0 && exposure > 0;
    }

    boolean suits(Loss loss) {
        return loss.isLikelihood() ? hasCounts() : q > 0;
    }

    /** The number entering the interval: those who give this exposure and these deaths, and never fewer than die. */
    double lives() {
        return Math.max(deaths, (exposure + (interval.width() - ax) * deaths) / interval.width());
    }

    /** The deaths to expect when the law gives this row a probability, or under the Poisson loss a death rate. */
    double expectedDeaths(Loss loss, double fitted) {
        return switch (loss) {
            case POISSON -> exposure * fitted;
            case BINOMIAL -> lives() * fitted;
            case S2, LOG_RATIO -> exposure * fitted / yearsLived(fitted);
        };
    }

    /** The mean years lived in the interval by those who enter it, at this probability of dying. */
    double yearsLived(double dying) {
        return interval.width() - (interval.width() - ax) * dying;
    }

    /** The same row had there been other deaths on the same exposure. */
    Observation withDeaths(double newDeaths) {
        Observation row = new Observation(interval, q, newDeaths, exposure, ax);
        return row.withQ(newDeaths / row.lives());
    }

    /** The same row had this many entered it and this many died. */
    Observation withLives(double newLives, double newDeaths) {
        double newQ = newDeaths / newLives;
        return new Observation(interval, newQ, newDeaths, newLives * yearsLived(newQ), ax);
    }

    Observation withQ(double newQ) {
        return new Observation(interval, newQ, deaths, exposure, ax);
    }

    /** The residual when the law gives this row a probability, or under the Poisson loss a death rate. */
    double residual(Loss loss, double fitted) {
        return switch (loss) {
            case S2 -> fitted / q - 1;
            case LOG_RATIO -> Math.log(fitted / q);
            case POISSON -> signedRoot(exposure * fitted - deaths, deviance(deaths, exposure * fitted));
            case BINOMIAL -> {
                double lives = lives();
                yield signedRoot(
                        lives * fitted - deaths,
                        deviance(deaths, lives * fitted) + deviance(lives - deaths, lives * (1 - fitted)));
            }
        };
    }

    /** The derivative of the residual by the fitted value. */
    double slope(Loss loss, double fitted, double residual) {
        if (!loss.isLikelihood()) {
            return 1 / (loss == Loss.S2 ? q : fitted);
        }
        double information = information(loss, fitted);
        double observed = deaths / (loss == Loss.POISSON ? exposure : lives());
        return Math.abs(residual) < 1e-5 ? Math.sqrt(information) : information * (fitted - observed) / residual;
    }

    /** Fisher's information about the fitted value, under a likelihood. */
    double information(Loss loss, double fitted) {
        return loss == Loss.POISSON ? exposure / fitted : lives() / (fitted * (1 - fitted));
    }

    // 2·(a·ln(a/e) − (a − e)), through log1p so that it keeps its digits when a is close to e.
    private static double deviance(double actual, double expected) {
        if (actual == 0) {
            return 2 * expected;
        }
        double excess = (expected - actual) / actual;
        return 2 * actual * (excess - (excess > -0.5 ? Math.log1p(excess) : Math.log(expected / actual)));
    }

    private static double signedRoot(double sign, double deviance) {
        return Math.copySign(Math.sqrt(Math.max(0, deviance)), sign);
    }
}
