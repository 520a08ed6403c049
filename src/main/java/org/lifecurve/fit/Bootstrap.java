package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.lifecurve.fit.internal.LevenbergMarquardt.Effort;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.fit.internal.search.Descent;
import org.lifecurve.fit.internal.search.Minimum;
import org.lifecurve.fit.internal.search.Objective;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Remarked;

/**
 * A fit repeated on simulated tables, for intervals on anything computed from its curve. Where deaths are known they
 * are drawn afresh around the curve, with its dispersion; otherwise the residuals are resampled. Each refit starts from the fit, so the
 * intervals describe its minimum and no other. They are Efron's bias-corrected percentile intervals. Immutable.
 */
public final class Bootstrap implements Remarked {
    /** The fewest replicates accepted. */
    public static final int MIN_REPLICATES = 10;

    /** The most replicates accepted. */
    public static final int MAX_REPLICATES = 1_000_000;

    private static final int MOST_VALUES_HELD = 10_000_000;
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final Curve curve;
    private final List<Curve> curves;
    private final List<Note> remarks;

    private Bootstrap(Curve curve, List<Curve> curves, List<Note> remarks) {
        this.curve = curve;
        this.curves = List.copyOf(curves);
        this.remarks = remarks;
    }

    /**
     * Refits this many simulated tables. The same seed gives the same result.
     *
     * @throws BadInputException if the number is outside its limits, or the data is too thin to resample
     */
    public static Bootstrap of(Fit fit, int replicates, long seed) {
        if (replicates < MIN_REPLICATES || replicates > MAX_REPLICATES) {
            throw new BadInputException("a bootstrap takes from " + MIN_REPLICATES + " to 1,000,000 replicates, not "
                    + replicates + ". 1000 is usual.");
        }

        Resampler resampler = new Resampler(fit, seed);
        List<Curve> curves = new ArrayList<>();
        for (int replicate = 0; replicate < replicates; replicate++) {
            Sample sample = resampler.next();
            if (sample.size() >= Math.max(1, fit.freeParameters())) {
                Descent descent = new Descent(new Objective(fit.law(), sample), fit.box());
                Minimum minimum = descent.from(fit.curve().values(), Effort.CLOSE);
                if (minimum.converged()) {
                    curves.add(Curve.of(fit.law(), minimum.values())
                            .fittedAt(fit.ages())
                            .withLabel(fit.label()));
                }
            }
        }
        String lost = (replicates - curves.size()) + " of " + replicates + " bootstrap tables could not be fitted";
        if (2 * curves.size() < replicates) {
            throw new BadInputException(lost + ".")
                    .withRemedy("Try the Poisson loss", "loss", Loss.POISSON.toString())
                    .withRemedy("Or a simpler law", "law");
        }
        List<Note> remarks = curves.size() == replicates
                ? List.of()
                : List.of(Note.warning("replicates-lost", lost + ", and the intervals leave them out."));
        return new Bootstrap(fit.curve(), curves, remarks);
    }

    /** The refitted curves. */
    public List<Curve> curves() {
        return curves;
    }

    /** A note if some simulated tables could not be fitted. */
    @Override
    public List<Note> remarks() {
        return remarks;
    }

    /** A parameter with its interval, at a confidence such as 0.95. */
    public Estimate parameter(String name, double level) {
        return estimate(replicate -> replicate.value(name), level);
    }

    /** The probability of dying within a year of an age, with its interval, at a confidence such as 0.95. */
    public Estimate q(double age, double level) {
        return estimate(replicate -> replicate.q(age), level);
    }

    /** Any quantity with its interval, such as {@code curve -> LifeTable.of(curve).expectation(65)}. */
    public Estimate estimate(ToDoubleFunction<Curve> quantity, double level) {
        return estimates(replicate -> new double[] {quantity.applyAsDouble(replicate)}, level)
                .get(0);
    }

    /** Several quantities that are cheaper computed together, each with its interval. */
    public List<Estimate> estimates(Function<Curve, double[]> quantities, double level) {
        double deviations = Estimate.deviations(level);
        double[] values = quantities.apply(curve);
        List<Estimate> estimates = new ArrayList<>();
        while (estimates.size() < values.length) {
            int first = estimates.size();
            double[][] draws =
                    new double[Math.min(values.length - first, MOST_VALUES_HELD / curves.size())][curves.size()];
            for (int replicate = 0; replicate < curves.size(); replicate++) {
                double[] drawn = quantities.apply(curves.get(replicate));
                for (int i = 0; i < draws.length; i++) {
                    draws[i][replicate] = drawn[first + i];
                }
            }
            for (int i = 0; i < draws.length; i++) {
                estimates.add(biasCorrected(values[first + i], draws[i], deviations));
            }
        }
        return List.copyOf(estimates);
    }

    private static Estimate biasCorrected(double value, double[] draws, double deviations) {
        double below = Arrays.stream(draws)
                .map(draw -> draw < value ? 1 : draw == value ? 0.5 : 0)
                .sum();
        double bias = NORMAL.inverseCumulativeProbability((below + 0.5) / (draws.length + 1));
        // The correction cannot reach beyond the draws, and must not push the estimate out of its own interval.
        double shift = 2 * Math.max(-deviations / 2, Math.min(deviations / 2, bias));
        Percentile percentile = new Percentile();
        percentile.setData(draws);
        double lower = percentile.evaluate(100 * NORMAL.cumulativeProbability(shift - deviations));
        double upper = percentile.evaluate(100 * NORMAL.cumulativeProbability(shift + deviations));
        return new Estimate(value, Math.min(lower, value), Math.max(upper, value));
    }
}
