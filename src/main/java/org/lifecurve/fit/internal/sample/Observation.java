package org.lifecurve.fit.internal.sample;

import java.util.List;
import org.lifecurve.fit.Loss;
import org.lifecurve.rates.AgeInterval;

/**
 * One closed row of a table, as the losses see it. Whatever is unknown is NaN.
 *
 * @param interval the row's ages
 * @param q the probability of dying in the interval
 * @param deaths the number of deaths
 * @param exposure the person-years lived
 * @param ax the mean years lived in the interval by those who die in it
 * @param weight the exposure that {@link Loss#WEIGHTED} credits it with
 * @param variance the variance of its deaths over that of a Poisson count: 1 for lives
 */
public record Observation(
        AgeInterval interval, double q, double deaths, double exposure, double ax, double weight, double variance) {
    /** Rows of the same ages as one, with their mean q and their total counts. */
    static Observation pooled(List<Observation> rows) {
        return new Observation(
                rows.get(0).interval,
                rows.stream().mapToDouble(Observation::q).sum() / rows.size(),
                rows.stream().mapToDouble(Observation::deaths).sum(),
                rows.stream().mapToDouble(Observation::exposure).sum(),
                rows.get(0).ax,
                rows.stream().mapToDouble(Observation::weight).sum(),
                rows.get(0).variance);
    }

    public boolean hasCounts() {
        return deaths >= 0 && exposure > 0;
    }

    public boolean suits(Loss loss) {
        return loss.isLikelihood() ? hasCounts() : loss == Loss.WEIGHTED ? q >= 0 && weight > 0 : q > 0;
    }

    /** The number entering the interval: those who give this exposure and these deaths, and never fewer than die. */
    public double lives() {
        return Math.max(deaths, (exposure + (interval.width() - ax) * deaths) / interval.width());
    }

    /** The deaths to expect when the law gives this row a probability, or under the Poisson loss a death rate. */
    public double expectedDeaths(Loss loss, double fitted) {
        return switch (loss) {
            case POISSON -> exposure * fitted;
            case BINOMIAL -> lives() * fitted;
            case S2, LOG_RATIO, WEIGHTED -> exposure * fitted / yearsLived(fitted);
        };
    }

    /** The mean years lived in the interval by those who enter it, at this probability of dying. */
    public double yearsLived(double dying) {
        return interval.width() - (interval.width() - ax) * dying;
    }

    /** The death rate that goes with this probability of dying. */
    double rate(double dying) {
        return dying / yearsLived(dying);
    }

    Observation withWeight(double newWeight) {
        return new Observation(interval, q, deaths, exposure, ax, newWeight, variance);
    }

    /** The same row had there been other deaths on the same exposure. */
    public Observation withDeaths(double newDeaths) {
        Observation row = new Observation(interval, q, newDeaths, exposure, ax, weight, variance);
        return row.withQ(newDeaths / row.lives());
    }

    /** The same row had this many entered it and this many died. */
    public Observation withLives(double newLives, double newDeaths) {
        double newQ = newDeaths / newLives;
        return new Observation(interval, newQ, newDeaths, newLives * yearsLived(newQ), ax, weight, variance);
    }

    public Observation withQ(double newQ) {
        return new Observation(interval, newQ, deaths, exposure, ax, weight, variance);
    }

    /** The residual when the law gives this row a probability, or under the Poisson loss a death rate. */
    public double residual(Loss loss, double fitted) {
        return switch (loss) {
            case S2 -> fitted / q - 1;
            case LOG_RATIO -> Math.log(fitted / q);
            case POISSON -> signedRoot(exposure * fitted - deaths, deviance(deaths, exposure * fitted));
            case WEIGHTED -> signedRoot(fitted - q, weight * deviance(rate(q), rate(fitted)));
            case BINOMIAL -> {
                double lives = lives();
                yield signedRoot(
                        lives * fitted - deaths,
                        deviance(deaths, lives * fitted) + deviance(lives - deaths, lives * (1 - fitted)));
            }
        };
    }

    /** The derivative of the residual by the fitted value. */
    public double slope(Loss loss, double fitted, double residual) {
        if (!loss.isDeviance()) {
            return 1 / (loss == Loss.S2 ? q : fitted);
        }
        double information = information(loss, fitted);
        double excess = loss == Loss.WEIGHTED
                ? (rate(fitted) - rate(q)) / rateSlope(fitted)
                : fitted - deaths / (loss == Loss.POISSON ? exposure : lives());
        return Math.abs(residual) < 1e-5 ? Math.sqrt(information) : information * excess / residual;
    }

    /** Fisher's information about the fitted value, under a deviance. */
    public double information(Loss loss, double fitted) {
        if (loss == Loss.WEIGHTED) {
            return weight / rate(fitted) * rateSlope(fitted) * rateSlope(fitted);
        }
        return loss == Loss.POISSON ? exposure / fitted : lives() / (fitted * (1 - fitted));
    }

    private double rateSlope(double dying) {
        return interval.width() / (yearsLived(dying) * yearsLived(dying));
    }

    // 2·(a·ln(a/e) − (a − e)), through log1p so that it keeps its digits when a is close to e.
    private static double deviance(double actual, double expected) {
        if (actual == 0) {
            return 2 * expected;
        }
        double excess = (expected - actual) / actual;
        return 2 * actual * (excess - (excess > -0.5 ? logOnePlus(excess) : Math.log(expected / actual)));
    }

    /** ln(1 + x) by Kahan's correction of the rounding in 1 + x. Java 17's own log1p is a native call, and slower. */
    public static double logOnePlus(double x) {
        double rounded = 1 + x;
        return rounded == 1 ? x : Math.log(rounded) * x / (rounded - 1);
    }

    private static double signedRoot(double sign, double deviance) {
        return Math.copySign(Math.sqrt(Math.max(0, deviance)), sign);
    }
}
