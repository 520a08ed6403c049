package org.lifecurve.fit.internal.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lifecurve.fit.Loss;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.TableRules;

/**
 * The closed rows of a table within a range of ages, split by whether a loss can use them.
 *
 * @param loss the loss
 * @param rows the rows to fit, youngest first
 * @param leftOut the rows that the loss cannot use
 */
public record Sample(Loss loss, List<Observation> rows, List<Observation> leftOut) {
    public static final int END_OF_CHILDHOOD = 5;
    public static final AgeRange EVERY_AGE = new AgeRange(0, AgeInterval.MAX_AGE);

    // Amounts with no variance are scaled to a large scheme's deaths, so that their currency changes nothing.
    private static final double NOMINAL_DEATHS = 10_000;

    public static Sample of(Rates rates, Loss loss, TableRules rules, AgeRange ages) {
        if (loss.isLikelihood() && !rates.hasCounts()) {
            throw new BadInputException("the " + loss + " loss needs deaths and exposures, and the table has only "
                            + rates.measure() + ".")
                    .withRemedy("Give deaths with exposure, or fit by S2", "loss", Loss.S2.toString());
        }
        Rates defined = loss.isLikelihood() ? rates.withMeasure(Measure.DEATHS) : rates;
        // A table given as q needs no rule, and a batch of them should not pay for one.
        boolean ready = defined.measure() == Measure.QX && !defined.hasCounts();
        Rates converted = ready ? defined : rules.probabilities(defined);
        double[] q = converted.values(Measure.QX);
        double[] deaths = rates.values(Measure.DEATHS);
        double[] exposure = rates.values(Measure.EXPOSURE);
        double[] ax = converted.values(Measure.AX);
        double unit = unit(rates);
        double[] ratios = rates.varianceRatios();
        List<Observation> all = new ArrayList<>();
        for (int row = 0; row < q.length - (rules.opensLastRow() ? 1 : 0); row++) {
            AgeInterval interval = converted.intervals().get(row);
            if (ages.contains(interval)
                    && interval.start() < rates.extendedFrom().orElse(Integer.MAX_VALUE)) {
                double lived = Double.isNaN(ax[row]) ? interval.width() / 2.0 : ax[row];
                double died = deaths[row] / unit;
                all.add(new Observation(
                        interval, q[row], died, exposure[row] / unit, lived, Double.NaN, ratios[row] / unit));
            }
        }
        // Nothing is lost with an age that nobody lived, or with the blank or the q of 1 that only closes a table.
        all.removeIf(row -> row.exposure() == 0 && !(row.deaths() > 0) && Double.isNaN(row.q()));
        while (all.size() > 1
                && !(all.get(all.size() - 1).q() < 1)
                && Double.isNaN(all.get(all.size() - 1).deaths())) {
            all.remove(all.size() - 1);
        }
        return split(loss, loss == Loss.WEIGHTED ? AgeWeights.weighed(all) : all);
    }

    /** Ages at death, with the exposure that the same people gave on the way. */
    public static Rates asGeneration(Rates ages) {
        double[] deaths = ages.values(Measure.DX);
        double[] lived = new double[deaths.length];
        double[] exposure = new double[deaths.length];
        double older = 0;
        for (int row = deaths.length - 1; row >= 0; row--) {
            AgeInterval interval = ages.intervals().get(row);
            lived[row] = interval.isOpen() ? Double.NaN : interval.width() / 2.0;
            exposure[row] = interval.width() * older + lived[row] * deaths[row];
            older += deaths[row];
        }
        return Rates.builder(ages.label(), ages.intervals())
                .source(ages.source())
                .column(Measure.DX, deaths)
                .column(Measure.DEATHS, deaths)
                .column(Measure.EXPOSURE, exposure)
                .column(Measure.AX, lived)
                .build()
                .withMeasure(Measure.DX);
    }

    /**
     * The amount that a fit counts as one death. It leaves the best curve where it is, and puts a deviance on the scale of
     * lives, where the search, the diagnosis and AIC expect it.
     */
    public static double unit(Rates rates) {
        if (rates.weighting() == Weighting.LIVES) {
            return 1;
        }
        double[] deaths = rates.values(Measure.DEATHS);
        double[] ratios = rates.varianceRatios();
        double total = 0;
        double variance = 0;
        for (int row = 0; row < deaths.length; row++) {
            if (deaths[row] > 0) {
                total += deaths[row];
                variance += deaths[row] * ratios[row];
            }
        }
        return total == 0 ? 1 : Double.isNaN(variance) ? total / NOMINAL_DEATHS : variance / total;
    }

    public static Sample split(Loss loss, List<Observation> all) {
        List<Observation> rows = new ArrayList<>(all.size());
        List<Observation> leftOut = new ArrayList<>();
        for (Observation row : all) {
            (row.suits(loss) ? rows : leftOut).add(row);
        }
        return new Sample(loss, rows, leftOut);
    }

    /** These samples as one, on the rows of the last. */
    public static Sample pooled(List<Sample> samples) {
        Map<AgeInterval, List<Observation>> byAge = samples.stream()
                .flatMap(sample -> sample.rows.stream())
                .collect(Collectors.groupingBy(Observation::interval));
        Sample last = samples.get(samples.size() - 1);
        List<Observation> rows = new ArrayList<>(last.rows);
        rows.replaceAll(row -> Observation.pooled(byAge.getOrDefault(row.interval(), List.of(row))));
        return new Sample(last.loss, rows, List.of());
    }

    /** The ages in words, such as "age 5" or "ages 7, 9 and 10-14". */
    public static String name(List<AgeInterval> ages) {
        return (ages.size() == 1 && ages.get(0).width() == 1 ? "age " : "ages ") + Numerals.list(ages);
    }

    public int size() {
        return rows.size();
    }

    public AgeRange ages() {
        return new AgeRange(
                rows.get(0).interval().start(), rows.get(size() - 1).interval().end() - 1);
    }

    /** Whether every row has deaths whose variance is known. */
    public boolean hasCounts() {
        return rows.stream().allMatch(Observation::hasCounts) && !lacksVariance();
    }

    /** Whether the deaths are amounts with nothing to say how far chance moves them. */
    public boolean lacksVariance() {
        return rows.stream().anyMatch(row -> row.hasCounts() && Double.isNaN(row.variance()));
    }
}
