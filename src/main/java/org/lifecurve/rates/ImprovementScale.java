package org.lifecurve.rates;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Yearly rates of mortality improvement, by single age or by single age and calendar year. A rate i for year t means
 * q(x, t) = q(x, t − 1)·(1 − i), as in the Society of Actuaries' scales, so a negative rate is a rise in mortality.
 * Immutable.
 */
public final class ImprovementScale implements Labelled {
    private final Label label;
    private final AgeRange ages;
    private final OptionalInt firstYear;
    private final double[][] rates;

    private ImprovementScale(Label label, int firstAge, OptionalInt firstYear, double[][] byAge) {
        if (byAge.length == 0 || byAge[0].length == 0) {
            throw new BadInputException("the improvement scale has no rates. Give at least one age.");
        }
        this.label = label;
        this.ages = new AgeRange(firstAge, firstAge + byAge.length - 1);
        this.firstYear = firstYear;
        this.rates = Arrays.stream(byAge).map(double[]::clone).toArray(double[][]::new);
        for (int row = 0; row < rates.length; row++) {
            check(firstAge + row, rates[row]);
        }
    }

    /** A scale that is the same in every year, for consecutive ages from {@code firstAge}. 0.015 is 1.5% a year. */
    public static ImprovementScale byAge(Label label, int firstAge, double... rates) {
        double[][] rows =
                Arrays.stream(rates).mapToObj(rate -> new double[] {rate}).toArray(double[][]::new);
        return new ImprovementScale(label, firstAge, OptionalInt.empty(), rows);
    }

    /** A scale for consecutive ages and years, as {@code rates[age - firstAge][year - firstYear]}. */
    public static ImprovementScale byAgeAndYear(Label label, int firstAge, int firstYear, double[][] rates) {
        return new ImprovementScale(label, firstAge, OptionalInt.of(firstYear), rates);
    }

    @Override
    public Label label() {
        return label;
    }

    /** The ages that have a rate of their own. */
    public AgeRange ages() {
        return ages;
    }

    /** The first year that has a rate of its own; empty for a scale by age alone. */
    public OptionalInt firstYear() {
        return firstYear;
    }

    /** The last year that has a rate of its own; empty for a scale by age alone. */
    public OptionalInt lastYear() {
        return firstYear.isPresent() ? OptionalInt.of(firstYear.getAsInt() + rates[0].length - 1) : firstYear;
    }

    /** The fall in q from {@code year - 1} to {@code year}. Outside the scale the nearest age and year apply. */
    public double rate(int age, int year) {
        double[] row = rates[nearest(age - ages.first(), rates.length)];
        return row[nearest(year - firstYear.orElse(year), row.length)];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ImprovementScale that
                && label.equals(that.label)
                && ages.equals(that.ages)
                && firstYear.equals(that.firstYear)
                && Arrays.deepEquals(rates, that.rates);
    }

    @Override
    public int hashCode() {
        return Objects.hash(label, ages, firstYear, Arrays.deepHashCode(rates));
    }

    @Override
    public String toString() {
        String years = firstYear.isEmpty()
                ? ""
                : ", years " + firstYear.getAsInt() + ":" + lastYear().getAsInt();
        return label + ": improvement at ages " + ages + years;
    }

    private static int nearest(int index, int length) {
        return Math.max(0, Math.min(length - 1, index));
    }

    private void check(int age, double[] row) {
        if (row.length != rates[0].length) {
            throw new BadInputException("age " + age + ": the improvement scale has " + row.length + " years, but "
                    + rates[0].length + " at its first age. Give every age the same years.");
        }
        for (int column = 0; column < row.length; column++) {
            if (!(Math.abs(row[column]) < 1)) {
                String year = firstYear.isEmpty() ? "" : ", year " + (firstYear.getAsInt() + column);
                String found = Double.isNaN(row[column]) ? "missing" : Double.toString(row[column]);
                throw new BadInputException("age " + age + year + ": the improvement is " + found
                        + ", but it must lie between -1 and 1. Write 1.5% a year as 0.015.");
            }
        }
    }
}
