package org.lifecurve.forecast.internal.filter;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lifecurve.rates.internal.AgeBands;

/**
 * The Kalman filter. Each band of each sex is a cell with three states, in log mortality:
 *
 * <pre>
 * level'     = level + standard + departure + step
 * departure' = persistence * departure + change
 * excess'    = fade * excess + shock, in a shock's year only
 * seen       = level + excess + luck + the Poisson error of the deaths
 * </pre>
 */
public final class LevelFilter {
    /** The doubt about a pace before any year is seen. */
    private static final double FIRST_PACE = 0.02;

    /** The doubt about how much of an excess is left a year later, as a share of what is expected to be. */
    static final double UNSURE_FADE = 0.7;

    /** The share of the standard decline that a full shock's year loses for good. With none, forecasts out of the pandemic were too hopeful. */
    private static final double PROGRESS_LOST = 1.0 / 3;

    /** With far fewer deaths than this their difference is compared, and with far more their logarithm. */
    private static final double FEW_DEATHS = 10;

    /** Surprises are measured from this band: those below it are mostly chance. */
    private static final int ADULTS = 2;

    /** Until its own years show otherwise, a population is taken to be a little less steady than usual. */
    private static final double FIRST_SURPRISE = 1.3;

    private static final double YEARS_OF_FIRST_SURPRISE = 5;

    /** The limits of a population's volatility: a steady past is little assurance, and more than this is a catastrophe. */
    private static final double STEADIEST = 0.9;

    private static final double WILDEST = 3;

    /** The model's settings. With a persistence of 1 the pace never changes, and so is the window's own trend. */
    public record Model(
            FilterConstants constants,
            List<Double> standard,
            Map<Integer, Double> shocks,
            double fade,
            double persistence,
            boolean believesLastYear) {}

    private final Model model;
    private final List<BandLevels> sexes;
    private final int cells;
    private final DMatrixRMaj transition;
    private final DMatrixRMaj noise;
    private final DMatrixRMaj luck;
    private final DMatrixRMaj state;
    private final DMatrixRMaj covariance;
    private final double[] unrest;
    private final double[] surprises = new double[AgeBands.COUNT];
    private final double[] sightings = new double[AgeBands.COUNT];

    /**
     * Runs the filter through every year from the first that either sex has, to the origin. A band that was more restless than the constants expect, as all were before 1950,
     * is run again with larger steps and luck, or its swings would be taken for changes of pace.
     */
    public static LevelFilter run(List<BandLevels> sexes, int origin, Model model) {
        LevelFilter first = new LevelFilter(sexes, origin, model, calm());
        return new LevelFilter(
                sexes,
                origin,
                model,
                IntStream.range(0, AgeBands.COUNT)
                        .mapToDouble(band -> Math.sqrt(Math.max(1, first.surprise(band))))
                        .toArray());
    }

    private LevelFilter(List<BandLevels> sexes, int origin, Model model, double[] unrest) {
        this.unrest = unrest;
        this.model = model;
        this.sexes = sexes;
        this.cells = sexes.size() * AgeBands.COUNT;
        this.transition = new DMatrixRMaj(3 * cells, 3 * cells);
        this.noise = new DMatrixRMaj(3 * cells, 3 * cells);
        this.luck = model.constants().luck(sexes.size(), unrest);
        this.state = new DMatrixRMaj(3 * cells, 1);
        this.covariance = new DMatrixRMaj(3 * cells, 3 * cells);
        boolean steady = model.persistence() == 1;
        CommonOps_DDRM.insert(model.constants().steps(sexes.size(), unrest), noise, 0, 0);
        if (!steady) {
            CommonOps_DDRM.insert(model.constants().changes(sexes.size(), calm()), noise, cells, cells);
        }
        int first = sexes.stream().mapToInt(sex -> sex.years().firstKey()).min().orElseThrow();
        for (int cell = 0; cell < cells; cell++) {
            transition.set(cell, cell, 1);
            transition.set(cell, cells + cell, 1);
            transition.set(cells + cell, cells + cell, model.persistence());
            transition.set(2 * cells + cell, 2 * cells + cell, model.fade());
            state.set(cell, standard(cell) * (first - origin));
            covariance.set(cell, cell, 1);
            covariance.set(cells + cell, cells + cell, Math.pow(steady ? 10 * FIRST_PACE : FIRST_PACE, 2));
        }
        for (int year = first; year <= origin; year++) {
            if (year > first) {
                predict(year);
            }
            observe(year, year > first, year == origin && model.believesLastYear());
        }
    }

    public Model model() {
        return model;
    }

    /** Each band's log mortality at the origin, less the anchor's, without the year's luck or any excess. */
    public double[] level(int sex) {
        return part(0, sex);
    }

    /** Each band's yearly change in that, less the standard. */
    public double[] departure(int sex) {
        return part(1, sex);
    }

    public double[] excess(int sex) {
        return part(2, sex);
    }

    /** How large this population's surprises have been, beside those that the constants expect. */
    public double volatility() {
        return Math.max(
                STEADIEST,
                Math.min(
                        WILDEST,
                        Math.sqrt(IntStream.range(Math.max(ADULTS, sexes.get(0).firstBand()), AgeBands.COUNT)
                                .mapToDouble(this::surprise)
                                .average()
                                .orElseThrow())));
    }

    /** The factor on each band's steps and luck. */
    double[] unrest() {
        return unrest;
    }

    /** A band's mean squared surprise, over the one expected. */
    private double surprise(int band) {
        return (surprises[band] + FIRST_SURPRISE * YEARS_OF_FIRST_SURPRISE)
                / (sightings[band] + YEARS_OF_FIRST_SURPRISE);
    }

    int sexes() {
        return sexes.size();
    }

    /** Of the errors in all the levels, then all the departures, then all the excesses. */
    DMatrixRMaj covariance() {
        return covariance;
    }

    private double[] part(int kind, int sex) {
        int start = kind * cells + sex * AgeBands.COUNT;
        return Arrays.copyOfRange(state.data, start, start + AgeBands.COUNT);
    }

    private double standard(int cell) {
        return model.standard().get(cell % AgeBands.COUNT);
    }

    private void predict(int year) {
        state.setTo(CommonOps_DDRM.mult(transition, state, null));
        CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(transition, covariance, null), transition, covariance);
        CommonOps_DDRM.addEquals(covariance, noise);
        for (int cell = 0; cell < cells; cell++) {
            int excess = 2 * cells + cell;
            state.add(
                    cell,
                    0,
                    standard(cell) * (1 - PROGRESS_LOST * model.shocks().getOrDefault(year, 0.0)));
            covariance.add(excess, excess, Math.pow(UNSURE_FADE * state.get(excess), 2));
        }
    }

    private record Sighting(int cell, double surprise, double variance) {}

    private void observe(int year, boolean foreseen, boolean withoutLuck) {
        List<Sighting> seen = IntStream.range(0, cells)
                .boxed()
                .flatMap(cell -> find(year, cell).stream())
                .toList();
        double shock = model.shocks().getOrDefault(year, 0.0);
        if (shock > 0) {
            allowForShock(shock, foreseen ? seen : List.of());
        }
        if (seen.isEmpty()) {
            return;
        }
        DMatrixRMaj sums = new DMatrixRMaj(seen.size(), 3 * cells);
        DMatrixRMaj surprise = new DMatrixRMaj(seen.size(), 1);
        DMatrixRMaj variance = new DMatrixRMaj(seen.size(), seen.size());
        for (int i = 0; i < seen.size(); i++) {
            sums.set(i, seen.get(i).cell(), 1);
            sums.set(i, 2 * cells + seen.get(i).cell(), 1);
            surprise.set(i, seen.get(i).surprise());
            for (int j = 0; j < seen.size() && !withoutLuck; j++) {
                variance.set(i, j, luck.get(seen.get(i).cell(), seen.get(j).cell()));
            }
            variance.add(i, i, seen.get(i).variance());
        }
        DMatrixRMaj shared = CommonOps_DDRM.mult(sums, covariance, null);
        CommonOps_DDRM.multAddTransB(shared, sums, variance);
        for (int i = 0; i < seen.size() && foreseen && shock == 0; i++) {
            // A surprise counts only as far as it cannot be the chance of a few deaths.
            double real = 1 - seen.get(i).variance() / variance.get(i, i);
            surprises[seen.get(i).cell() % AgeBands.COUNT] +=
                    (1 + real * (Math.pow(surprise.get(i), 2) / variance.get(i, i) - 1)) / sexes.size();
            sightings[seen.get(i).cell() % AgeBands.COUNT] += 1.0 / sexes.size();
        }
        DMatrixRMaj gain = new DMatrixRMaj(seen.size(), 3 * cells);
        CommonOps_DDRM.solve(variance, shared, gain);
        CommonOps_DDRM.multAddTransA(gain, surprise, state);
        CommonOps_DDRM.multAddTransA(-1, gain, shared, covariance);
        // Rounding would otherwise grow, year by year, in the part that is not symmetric.
        CommonOps_DDRM.add(0.5, covariance, 0.5, CommonOps_DDRM.transpose(covariance, null), covariance);
    }

    /** A war can be many times the size of an epidemic, so the allowance grows to what is seen. */
    private void allowForShock(double size, List<Sighting> seen) {
        DMatrixRMaj shocks = model.constants().shocks(sexes.size());
        CommonOps_DDRM.scale(size * size, shocks);
        for (Sighting one : seen) {
            double foreseen = shocks.get(one.cell(), one.cell())
                    + covariance.get(one.cell(), one.cell())
                    + covariance.get(2 * cells + one.cell(), 2 * cells + one.cell())
                    + one.variance();
            shocks.add(one.cell(), one.cell(), Math.max(0, one.surprise() * one.surprise() - 4 * foreseen));
        }
        for (int i = 0; i < cells; i++) {
            for (int j = 0; j < cells; j++) {
                covariance.add(2 * cells + i, 2 * cells + j, shocks.get(i, j));
            }
        }
    }

    private Optional<Sighting> find(int year, int cell) {
        int band = cell % AgeBands.COUNT;
        return Optional.ofNullable(sexes.get(cell / AgeBands.COUNT).years().get(year))
                .filter(levels -> levels.expected()[band] > 0)
                .map(levels -> {
                    double expected = levels.expected()[band] * Math.exp(state.get(cell) + state.get(2 * cells + cell));
                    double padded = expected + FEW_DEATHS;
                    double unbiased =
                            Math.log((levels.deaths()[band] + FEW_DEATHS) / padded) + expected / (2 * padded * padded);
                    return new Sighting(cell, unbiased * padded / expected, 1 / expected);
                })
                .filter(one -> Double.isFinite(one.surprise()));
    }

    private static double[] calm() {
        return DoubleStream.generate(() -> 1).limit(AgeBands.COUNT).toArray();
    }
}
