package org.lifecurve.table;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Remarked;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Amounts;
import org.lifecurve.table.internal.rows.Grouping;
import org.lifecurve.table.internal.rows.Wording;

/**
 * The deaths that were counted, against those that a reference table expects: the exposure times the reference's m.
 * Where their rows differ, both are taken in the finest groups that they share. Immutable.
 */
public final class ActualToExpected implements Labelled, Remarked {
    private final Label label;
    private final Weighting weighting;
    private final List<Deaths> groups = new ArrayList<>();
    private final List<AgeInterval> leftOut = new ArrayList<>();
    private final List<AgeInterval> extended = new ArrayList<>();

    /**
     * The deaths at some ages.
     *
     * @param interval the ages
     * @param exposure the person-years observed
     * @param actual the deaths counted
     * @param expected the deaths at the reference's rates
     * @param variance the variance of the deaths at those rates: {@code expected} for lives, Σ w²μt for amounts w, or NaN if that is not known
     */
    public record Deaths(AgeInterval interval, double exposure, double actual, double expected, double variance) {
        /** Deaths by lives. */
        public Deaths(AgeInterval interval, double exposure, double actual, double expected) {
            this(interval, exposure, actual, expected, expected);
        }

        /** Actual over expected, which in total is the standardised mortality ratio; NaN if none are expected. */
        public double ratio() {
            return perExpected(actual);
        }

        /**
         * The lower end of the interval on the ratio, at a level such as 0.95. It is the exact Poisson one for lives. Amounts are
         * taken as the multiple of a Poisson count that has their mean and variance, and give NaN without a variance.
         */
        public double lower(double level) {
            LifeTableRow.checkLevel(level);
            return perExpected(limit(0, (1 - level) / 2));
        }

        /** The upper end of the interval that starts at {@link #lower}. */
        public double upper(double level) {
            LifeTableRow.checkLevel(level);
            return perExpected(limit(1, (1 + level) / 2));
        }

        private double perExpected(double deaths) {
            return expected > 0 ? deaths / expected : Double.NaN;
        }

        private double limit(int extraDeaths, double probability) {
            double each = variance / expected;
            double shape = actual / each + extraDeaths;
            return shape > 0
                    ? each * new GammaDistribution(null, shape, 1).inverseCumulativeProbability(probability)
                    : shape;
        }
    }

    private ActualToExpected(Rates observed, LifeTable reference, int firstAge, double endAge) {
        if (!observed.hasCounts()) {
            throw new BadInputException("there are no deaths with exposures to set against the reference.")
                    .withRemedy("Give the counts as the input, and the table as the reference", "against");
        }
        label = observed.label();
        weighting = observed.weighting();
        List<AgeInterval> rows = observed.intervals();
        List<AgeInterval> waiting = new ArrayList<>();
        for (AgeInterval row : rows) {
            if (row.start() < firstAge || row.end() > endAge) {
                continue;
            }
            waiting.add(row);
            if (reference.find(waiting.get(0).start()).isEmpty()) {
                leftOut.add(waiting.remove(0));
            } else if (row.isOpen() ? reference.isClosed() : endsARow(reference, row.end())) {
                add(observed, waiting, reference);
                waiting.clear();
            }
        }
        leftOut.addAll(waiting);
        if (groups.isEmpty()) {
            throw new BadInputException("the reference has no rates for the ages at which deaths were counted.")
                    .withRemedy("Choose other ages, or another reference", "ages");
        }
    }

    /**
     * Compares the deaths at every age that the reference covers.
     *
     * @throws BadInputException if there are no deaths with exposures at such ages
     */
    public static ActualToExpected of(Rates observed, LifeTable reference) {
        return new ActualToExpected(observed, reference, 0, Double.POSITIVE_INFINITY);
    }

    /** Compares the deaths in the closed rows within these ages. */
    public static ActualToExpected of(Rates observed, LifeTable reference, AgeRange ages) {
        return new ActualToExpected(observed, reference, ages.first(), ages.last() + 1);
    }

    @Override
    public Label label() {
        return label;
    }

    /** Whether the deaths and exposures count lives or money. */
    public Weighting weighting() {
        return weighting;
    }

    /** The deaths in each age group, youngest first. */
    public List<Deaths> byAge() {
        return List.copyOf(groups);
    }

    /** The sum over {@link #byAge()}. */
    public Deaths total() {
        return new Deaths(
                span(groups.get(0).interval(), groups.get(groups.size() - 1).interval()),
                groups.stream().mapToDouble(Deaths::exposure).sum(),
                groups.stream().mapToDouble(Deaths::actual).sum(),
                groups.stream().mapToDouble(Deaths::expected).sum(),
                groups.stream().mapToDouble(Deaths::variance).sum());
    }

    /** The ages that had to be left out, and those where the reference is not data. */
    @Override
    public List<Note> remarks() {
        List<Note> notes = new ArrayList<>();
        if (!leftOut.isEmpty()) {
            notes.add(Note.warning(
                    "deaths-left-out",
                    "the deaths leave out " + Wording.ages(leftOut)
                            + ", for want of a count or of a matching row in the reference."));
        }
        if (Double.isNaN(total().variance())) {
            notes.add(Amounts.noVariance("the ratios have no limits"));
        }
        if (!extended.isEmpty()) {
            notes.add(Note.warning(
                    "reference-extended",
                    "the deaths expected at " + Wording.ages(extended) + " come from the reference's extension."));
        }
        return List.copyOf(notes);
    }

    private void add(Rates observed, List<AgeInterval> rows, LifeTable reference) {
        double actual = 0;
        double exposure = 0;
        double squares = 0;
        double[] squared = Amounts.squaredExposure(observed);
        for (AgeInterval row : rows) {
            double deaths = observed.find(Measure.DEATHS, row.start()).orElse(Double.NaN);
            double years = observed.find(Measure.EXPOSURE, row.start()).orElse(Double.NaN);
            if (deaths > 0 && !(years > 0)) {
                throw new BadInputException("age " + row + " has deaths but no exposure. Correct the exposure.")
                        .withRemedy("Or leave the age out", "ages");
            }
            actual += deaths;
            exposure += years;
            squares += squared[observed.intervals().indexOf(row)];
        }
        AgeInterval ages = span(rows.get(0), rows.get(rows.size() - 1));
        if (Double.isNaN(actual + exposure)) {
            leftOut.addAll(rows);
            return;
        }
        LifeTableRow first = reference.find(ages.start()).orElseThrow();
        double m = ages.isOpen()
                ? 1 / first.ex()
                : Grouping.over(reference.schedule().rows(), ages).m();
        groups.add(new Deaths(ages, exposure, actual, exposure * m, squares * m));
        if (first.isExtension()) {
            extended.add(ages);
        }
    }

    private static boolean endsARow(LifeTable reference, int age) {
        return reference.find(age).isPresent() || reference.schedule().endAge() == age;
    }

    private static AgeInterval span(AgeInterval first, AgeInterval last) {
        return new AgeInterval(first.start(), last.isOpen() ? 0 : last.end() - first.start());
    }
}
