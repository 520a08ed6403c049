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
import org.lifecurve.rates.Rates;

/**
 * The deaths that were counted, against those that a reference table expects: the exposure times the reference's m.
 * Where their rows differ, both are taken in the finest groups that they share. Immutable.
 */
public final class ActualToExpected implements Labelled {
    private final Label label;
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
     */
    public record Deaths(AgeInterval interval, double exposure, double actual, double expected) {
        /** Actual over expected, which in total is the standardised mortality ratio; NaN if none are expected. */
        public double ratio() {
            return perExpected(actual);
        }

        /** The lower end of the exact Poisson interval on the ratio, at a level such as 0.95. */
        public double lower(double level) {
            LifeTableRow.checkLevel(level);
            return perExpected(actual == 0 ? 0 : gammaQuantile(actual, (1 - level) / 2));
        }

        /** The upper end of the exact Poisson interval on the ratio, at a level such as 0.95. */
        public double upper(double level) {
            LifeTableRow.checkLevel(level);
            return perExpected(gammaQuantile(actual + 1, (1 + level) / 2));
        }

        private double perExpected(double deaths) {
            return expected > 0 ? deaths / expected : Double.NaN;
        }

        private static double gammaQuantile(double shape, double probability) {
            return new GammaDistribution(null, shape, 1).inverseCumulativeProbability(probability);
        }
    }

    private ActualToExpected(Rates observed, LifeTable reference, int firstAge, double endAge) {
        if (!observed.hasCounts()) {
            throw new BadInputException("there are no deaths with exposures to set against the reference. Give the"
                    + " counts as the input, and the table after --against.");
        }
        label = observed.label();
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
            throw new BadInputException("the reference has no rates for the ages at which deaths were counted. Choose"
                    + " other --ages, or another reference.");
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
                groups.stream().mapToDouble(Deaths::expected).sum());
    }

    /** The ages that had to be left out, and those where the reference is not data. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!leftOut.isEmpty()) {
            notes.add("the deaths leave out " + Wording.ages(leftOut)
                    + ", for want of a count or of a matching row in the reference.");
        }
        if (!extended.isEmpty()) {
            notes.add("the deaths expected at " + Wording.ages(extended) + " come from the reference's extension.");
        }
        return List.copyOf(notes);
    }

    private void add(Rates observed, List<AgeInterval> rows, LifeTable reference) {
        double actual = 0;
        double exposure = 0;
        for (AgeInterval row : rows) {
            double deaths = observed.find(Measure.DEATHS, row.start()).orElse(Double.NaN);
            double years = observed.find(Measure.EXPOSURE, row.start()).orElse(Double.NaN);
            if (deaths > 0 && !(years > 0)) {
                throw new BadInputException("age " + row + " has deaths but no exposure. Correct the exposure, or"
                        + " leave the age out with --ages.");
            }
            actual += deaths;
            exposure += years;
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
        groups.add(new Deaths(ages, exposure, actual, exposure * m));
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
