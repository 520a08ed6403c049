package org.lifecurve.fit.internal.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.ejml.data.DMatrixRMaj;
import org.lifecurve.fit.Hump;
import org.lifecurve.fit.internal.sample.Sample;
import org.lifecurve.fit.internal.search.Minimum;
import org.lifecurve.fit.internal.search.Objective;
import org.lifecurve.fit.internal.search.SearchBounds;
import org.lifecurve.fit.internal.search.Solution;
import org.lifecurve.fit.internal.search.YoungHump;
import org.lifecurve.fit.internal.uncertainty.Covariance;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeRange;

/**
 * The search for a smooth history. From a full fit of a few years pooled, it follows the curve outward year by year, and
 * then moves all the years together. A long history is followed from several places, and the best is kept.
 */
public final class Smoothing {
    private static final int YEARS_POOLED = 5;
    private static final int TABLES_FOR_EACH_ANCHOR = 30;
    private static final int MOST_ANCHORS = 3;
    // Gains for each year, in units of chi-square, at which a descent stops.
    private static final double ROUGH = 0.3;
    private static final double CLOSE = 0.01;
    private static final double FULL = 1e-5;
    private static final int MOST_ROUGH_STEPS = 25;
    private static final int MOST_STEPS = 1000;
    // No law is trusted closer than this, as a squared residual; a table made from the law itself would weigh
    // infinitely.
    private static final double LEAST_DISPERSION = 1e-8;

    private final SearchBounds box;
    private final List<Sample> samples;
    private final boolean humpHeld;
    private final LinkedYears chain;
    private final int[] levels;

    private Smoothing(Solution anchor, int place, List<Sample> samples, int[] years, Hump hump) {
        this.samples = samples;
        box = hump == Hump.YOUNG ? YoungHump.confined(anchor.box()) : anchor.box();
        humpHeld = anchor.humpHeld();
        Law law = box.law();
        levels = IntStream.range(0, box.axes())
                .filter(axis -> law.termNames().isEmpty()
                        || law.parameters().get(box.parameter(axis)).role() == Parameter.Role.LEVEL)
                .toArray();
        double[] values = anchor.best().values();
        List<Objective> objectives =
                samples.stream().map(sample -> new Objective(law, sample)).toList();
        AgeRange ages = samples.get(place).ages();
        chain = new LinkedYears(box, objectives, years, Stiffness.at(box, values, ages));
        follow(place, box.position(values));
        for (int year = place - 1; year >= 0; year--) {
            follow(year, chain.position(year + 1));
        }
        for (int year = place + 1; year < years.length; year++) {
            follow(year, chain.position(year - 1));
        }
        settle(ROUGH, MOST_ROUGH_STEPS);
    }

    /** A solution for each sample. */
    public static List<Solution> solve(SearchBounds box, List<Sample> samples, int[] years, Hump hump) {
        int anchors = Math.min(MOST_ANCHORS, 1 + (years.length - 1) / TABLES_FOR_EACH_ANCHOR);
        List<Smoothing> tracks = new ArrayList<>();
        for (int anchor = 0; anchor < anchors; anchor++) {
            int place = (years.length - 1) * (anchors - anchor) / anchors;
            Sample pooled = Sample.pooled(IntStream.rangeClosed(0, place)
                    .filter(year -> years[place] - years[year] < YEARS_POOLED)
                    .mapToObj(samples::get)
                    .toList());
            Solution any = Solution.anyHump(box, pooled);
            if (hump == Hump.ANY || !any.hasOldHump()) {
                tracks.add(new Smoothing(any, place, samples, years, hump));
            }
            if (any.hasOldHump() && YoungHump.isAllowed(box)) {
                Solution young = YoungHump.insteadOfOld(box, pooled);
                Solution start = hump == Hump.YOUNG ? young : new Solution(box, young.minima(), false);
                tracks.add(new Smoothing(start, place, samples, years, hump));
            }
        }
        return Collections.min(tracks, Comparator.comparingDouble(Smoothing::score))
                .finish();
    }

    private void follow(int year, double[] start) {
        chain.place(year, start);
        for (int round = 0; round < 2; round++) {
            chain.setDispersion(year, dispersion(year));
            chain.descend(year, year + 1, ROUGH, MOST_ROUGH_STEPS);
        }
    }

    // A year that fits worse than most, as in a war, has less say in the shape. None has more for fitting better.
    private boolean settle(double tolerance, int mostSteps) {
        double[] own = new double[samples.size()];
        Arrays.setAll(own, this::dispersion);
        double usual = new Median().evaluate(own);
        for (int year = 0; year < samples.size(); year++) {
            chain.setDispersion(year, Math.max(usual, own[year]));
        }
        return chain.descend(0, samples.size(), tolerance, mostSteps);
    }

    // What a change of level would mend is left out, or a war would pass for a bad fit and be smoothed away.
    private double dispersion(int year) {
        Sample sample = samples.get(year);
        double spare = Math.max(1, sample.size() - box.axes() / 2.0);
        return Math.max(sample.loss().isLikelihood() ? 1 : LEAST_DISPERSION, chain.lossWithFree(year, levels) / spare);
    }

    // Minus twice the log-likelihood with each year's dispersion unknown, and the cost of the moves.
    private double score() {
        return chain.roughness()
                + IntStream.range(0, samples.size())
                        .mapToDouble(year -> samples.get(year).size() * Math.log(dispersion(year))
                                + chain.loss(year) / dispersion(year))
                        .sum();
    }

    private List<Solution> finish() {
        settle(CLOSE, MOST_ROUGH_STEPS);
        boolean converged = settle(FULL, MOST_STEPS);
        Optional<List<DMatrixRMaj>> covariances = chain.covariances();
        List<Solution> solutions = new ArrayList<>();
        for (int year = 0; year < samples.size(); year++) {
            double[] position = chain.position(year);
            Minimum minimum = new Minimum(position, box.values(position), chain.loss(year), converged);
            Covariance covariance = covariances.isPresent()
                    ? new Covariance(covariances.get().get(year))
                    : Covariance.unknown(box.axes());
            solutions.add(new Solution(box, List.of(minimum), humpHeld, covariance));
        }
        return solutions;
    }
}
