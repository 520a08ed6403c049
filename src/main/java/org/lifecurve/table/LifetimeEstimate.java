package org.lifecurve.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Remarked;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.internal.rows.RowRates;

/** Mortality by age, estimated from individual lifetimes with late entry and right-censoring. Immutable. */
public final class LifetimeEstimate implements Labelled, Remarked {
    /** How a row's q is estimated. */
    public enum Estimator {
        /** q = 1 − exp(−n·d/E), from the exact years of exposure E. */
        CONSTANT_FORCE,
        /** q = d/l, among the l lives under observation at the row's first age. */
        DISCRETE,
        /** q = d/(l + b/2 − c/2), where b lives enter during the row and c are censored in it. */
        ACTUARIAL;

        /** The name in options, such as {@code constant-force}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Lifetimes lifetimes;
    private final Estimator estimator;
    private final LifetimeCounts counts;

    private LifetimeEstimate(Lifetimes lifetimes, Estimator estimator, int width) {
        this.lifetimes = lifetimes;
        this.estimator = estimator;
        this.counts = new LifetimeCounts(lifetimes, width, estimator == Estimator.CONSTANT_FORCE);
    }

    /** The constant-force estimate by single ages. */
    public static LifetimeEstimate of(Lifetimes lifetimes) {
        return of(lifetimes, Estimator.CONSTANT_FORCE, 1);
    }

    /** An estimate in rows of this many years, which start at multiples of it. */
    public static LifetimeEstimate of(Lifetimes lifetimes, Estimator estimator, int width) {
        return new LifetimeEstimate(lifetimes, estimator, width);
    }

    /** The estimate from the same lifetimes by another estimator, in rows of this many years. */
    public LifetimeEstimate by(Estimator other, int width) {
        return of(lifetimes, other, width);
    }

    /** The lifetimes behind it. */
    public Lifetimes lifetimes() {
        return lifetimes;
    }

    @Override
    public Label label() {
        return lifetimes.label();
    }

    @Override
    public String describe() {
        return lifetimes.describe();
    }

    /** The deaths and exact exposures, ready to be fitted, with whatever else the estimator needs to give its q. */
    public Rates rates() {
        int size = counts.intervals.size();
        double[] q = new double[size];
        double[] a = new double[size];
        for (int row = 0; row < size; row++) {
            int width = counts.intervals.get(row).width();
            boolean byForce = estimator == Estimator.CONSTANT_FORCE;
            q[row] = byForce || atRiskIn(row) <= 0 ? Double.NaN : Math.min(1, deathsIn(row) / atRiskIn(row));
            a[row] = byForce
                    ? RowRates.axUnderConstantForce(width, counts.deaths[row] / counts.exposure[row])
                    : width / 2.0;
        }
        return Rates.builder(label(), counts.intervals)
                .source(lifetimes.source())
                .column(Measure.QX, q)
                .column(Measure.AX, a)
                .column(Measure.DEATHS, counts.deaths)
                .column(Measure.EXPOSURE, counts.exposure)
                .build();
    }

    /** The life table. By default, if the oldest life ends in death, the last row's rate closes it. */
    public LifeTable table(TableRules rules) {
        boolean complete = counts.endsInDeath && rules.closing().equals(Closing.STANDARD);
        AxRule ax = estimator == Estimator.CONSTANT_FORCE ? AxRule.CONSTANT_FORCE : AxRule.UNIFORM;
        return Tabulation.of(rates(), complete ? rules.withClosing(Closing.LAST_RATE) : rules, ax.toString())
                .withNotes(remarks());
    }

    /** The denominator of q in the row that starts at this age; under a constant force, the lives at that age. */
    public OptionalDouble atRisk(int age) {
        int row = counts.rowStartingAt(age);
        return row < 0 ? OptionalDouble.empty() : OptionalDouble.of(atRiskIn(row));
    }

    /**
     * The standard error of survival to the first age of a row, as a share of that survival. It is Greenwood's
     * √Σ d/(l·(l − d)) over the earlier rows, or √Σ n²·d/E² under a constant force.
     */
    public OptionalDouble relativeErrorOfSurvival(int age) {
        double variance = 0;
        for (int row = 0; row < counts.intervals.size(); row++) {
            double deaths = deathsIn(row);
            if (counts.intervals.get(row).end() <= age && deaths > 0) {
                variance += estimator == Estimator.CONSTANT_FORCE
                        ? deaths * Math.pow(counts.intervals.get(row).width() / counts.exposure[row], 2)
                        : deaths / (atRiskIn(row) * Math.max(0, atRiskIn(row) - deaths));
            }
        }
        boolean observed = counts.rowStartingAt(age) >= 0
                || counts.intervals.get(counts.intervals.size() - 1).end() == age;
        return observed && Double.isFinite(variance) ? OptionalDouble.of(Math.sqrt(variance)) : OptionalDouble.empty();
    }

    /** What was estimated from what, and anything that may bias it. */
    @Override
    public List<Note> remarks() {
        List<Note> notes = new ArrayList<>();
        notes.add(Note.information(
                "lifetime-estimate",
                "the " + estimator + " estimate from " + lifetimes.size() + " lifetimes, with " + lifetimes.deaths()
                        + " deaths in "
                        + Numerals.number(Arrays.stream(counts.exposure).sum()) + " years observed."));
        if (estimator == Estimator.DISCRETE && counts.hasPartYears()) {
            notes.add(Note.warning(
                            "part-years-ignored",
                            "d/l ignores lives that enter during a row, and counts those censored in it as survivors.")
                    .withRemedy("Allow for both", "estimator", "actuarial"));
        }
        if (estimator == Estimator.CONSTANT_FORCE && counts.deathsAreAtWholeAges) {
            notes.add(Note.warning(
                            "deaths-at-whole-ages",
                            "every death is at a whole age. If these are ages last birthday, the exposure is too low.")
                    .withRemedy("Count whole years", "estimator", "discrete"));
        }
        if (counts.lastDeathsWereMoved) {
            notes.add(Note.information(
                    "last-deaths-moved",
                    "deaths at the very end of observation are counted in the row that ends there."));
        }
        return List.copyOf(notes);
    }

    private double deathsIn(int row) {
        return counts.deaths[row] - (estimator == Estimator.DISCRETE ? counts.deathsOfEntrants[row] : 0);
    }

    private double atRiskIn(int row) {
        double present = counts.present[row];
        return estimator == Estimator.ACTUARIAL ? present + (counts.entering[row] - counts.censored[row]) / 2 : present;
    }
}
