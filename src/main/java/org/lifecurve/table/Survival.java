package org.lifecurve.table;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.internal.rows.ExactForce;
import org.lifecurve.table.internal.rows.RowRates;
import org.lifecurve.table.internal.rows.WithinRow;

/**
 * The future lifetime that a life table describes, at any exact age. Immutable.
 *
 * <p>Between the table's ages it follows a {@link Fractional} assumption, except that the table of a law stated as a
 * force of mortality follows that law exactly. A question about ages that the table lacks throws a
 * {@link BadInputException}. A term may be {@link Double#POSITIVE_INFINITY}, for the whole of life.
 */
public final class Survival {
    // Sums such as 55 + 0.4 + 2.6 must not step past the end of a table by a rounding error.
    private static final double ROUNDING = 1e-11;

    private final LifeTable table;
    private final List<RowRates> rows;
    private final Fractional fractional;

    private Survival(LifeTable table, Fractional fractional) {
        this.table = table;
        this.rows = table.schedule().rows();
        this.fractional = fractional;
    }

    /** Survival with uniform deaths between the table's ages. */
    public static Survival of(LifeTable table) {
        return of(table, Fractional.UDD);
    }

    /** Survival under an assumption for fractional ages. */
    public static Survival of(LifeTable table, Fractional fractional) {
        return new Survival(table, fractional);
    }

    /** The table behind the answers. */
    public LifeTable table() {
        return table;
    }

    /** Whether the answers come from a force of mortality, so that no fractional assumption is used. */
    public boolean isExact() {
        return table.exact() != null;
    }

    /** The survivors l at an exact age, on the table's radix. */
    public double survivors(double age) {
        checkNotTooYoung(age);
        return table.rows().get(0).lx() * Math.exp(-hazard(table.firstAge(), age));
    }

    /** The probability of surviving this many years from an exact age. */
    public double probabilityOfSurviving(double age, double years) {
        return Math.exp(-hazard(age, end(age, years)));
    }

    /** The probability of dying within this many years of an exact age. */
    public double probabilityOfDying(double age, double years) {
        return -Math.expm1(-hazard(age, end(age, years)));
    }

    /** The force of mortality μ. At a boundary between rows it is that of the row which starts there. */
    public double force(double age) {
        RowRates row = rows.get(rowOf(age));
        return shape(row).force(row, age);
    }

    /** The complete expectation of life. */
    public double expectation(double age) {
        return expectation(age, Double.POSITIVE_INFINITY);
    }

    /**
     * The mean years lived within a term. Under uniform deaths a whole row counts for the table's own L, so the answer
     * agrees with its ex; the other two assumptions integrate their own l.
     */
    public double expectation(double age, double years) {
        double to = end(age, years);
        double total = 0;
        double alive = 1;
        for (int i = years == 0 ? rows.size() : rowOf(age);
                i < rows.size() && rows.get(i).start() < to;
                i++) {
            RowRates row = rows.get(i);
            double from = Math.max(age, row.start());
            double until = Math.min(to, row.endAge());
            boolean whole = from == row.start() && until == row.endAge() && (isExact() || fractional == Fractional.UDD);
            total += alive * (whole ? row.yearsLived() : shape(row).years(row, from, until));
            alive *= until < to ? Math.exp(-shape(row).hazard(row, from, until)) : 0;
        }
        checkCovered(to);
        return total;
    }

    /** The curtate expectation: the mean number of whole years lived within a term, Σ kp for k from 1. */
    public double curtateExpectation(double age, double years) {
        return sum(age, wholeYears(years), 1, k -> 1);
    }

    /** The variance of the number of whole years lived within a term: Σ (2k − 1)·kp less the square of its mean. */
    public double curtateVariance(double age, double years) {
        double mean = curtateExpectation(age, years);
        return Math.max(0, sum(age, wholeYears(years), 1, k -> 2.0 * k - 1) - mean * mean);
    }

    /** The age by which this share of those alive at an exact age have died; 0.5 gives the median age at death. */
    public double quantile(double age, double share) {
        if (!(share > 0 && share < 1)) {
            throw new BadInputException("a quantile needs a share between 0 and 1, as in quantile65:0.9.");
        }
        double wanted = -Math.log1p(-share);
        double low = age;
        double high = Math.min(rows.get(rowOf(age)).endAge(), age + 1);
        while (hazard(age, high) < wanted * (1 - 1e-14)) {
            checkEnds(high - age);
            low = high;
            high = Math.min(rows.get(rowOf(low)).endAge(), 2 * low - age + 1);
        }
        for (int halving = 0; halving < 70; halving++) {
            double middle = (low + high) / 2;
            if (hazard(age, middle) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The annuity-due: the value of 1 at the start of each year of a term while alive, Σ v^k·kp for k from 0. */
    public double annuity(double age, double years, double interest) {
        double v = discount(interest);
        return probabilityOfSurviving(age, 0) * (wholeYears(years) == 0 ? 0 : 1 + sum(age, years - 1, v, k -> 1));
    }

    /** The insurance: the value of 1 at the end of the year of death within a term, Σ v^(k+1)·k|q for k from 0. */
    public double insurance(double age, double years, double interest) {
        double v = discount(interest);
        double total = 0;
        double worth = probabilityOfSurviving(age, 0);
        for (int k = 0; k < wholeYears(years) && worth > ExactForce.NOBODY; k++) {
            checkEnds(k);
            double q = probabilityOfDying(age + k, 1);
            total += worth * v * q;
            worth *= v * (1 - q);
        }
        return finite(total);
    }

    /** The pure endowment: the value of 1 at the end of a term if alive then, v^n·np. */
    public double endowment(double age, double years, double interest) {
        double v = discount(interest);
        double alive = probabilityOfSurviving(age, years);
        return alive == 0 ? 0 : finite(Math.pow(v, years) * alive);
    }

    /** Σ weight(k)·v^k·kp, for k from 1 to the term. */
    private double sum(double age, double years, double v, IntToDoubleFunction weight) {
        double total = 0;
        double worth = probabilityOfSurviving(age, 0);
        for (int k = 1; k <= years && worth > ExactForce.NOBODY; k++) {
            checkEnds(k);
            worth *= v * probabilityOfSurviving(age + k - 1, 1);
            total += weight.applyAsDouble(k) * worth;
        }
        return finite(total);
    }

    private double hazard(double from, double to) {
        if (from == to && !table.isClosed() && to == lastAge()) {
            return 0;
        }
        double hazard = 0;
        for (int i = rowOf(from); i < rows.size() && rows.get(i).start() < to; i++) {
            RowRates row = rows.get(i);
            double until = Math.min(to, row.endAge());
            boolean lastDies = row.q() == 1 && until == row.endAge();
            hazard += lastDies ? Double.POSITIVE_INFINITY : shape(row).hazard(row, Math.max(from, row.start()), until);
        }
        checkCovered(to);
        return hazard;
    }

    /** Whether whole rows count for the table's own years lived, and not for those of a shape within them. */
    boolean followsOwnAx() {
        return !isExact() && fractional == Fractional.UDD;
    }

    WithinRow shape(RowRates row) {
        ExactForce exact = table.exact();
        return exact != null ? exact : WithinRow.of(row, fractional);
    }

    private int rowOf(double age) {
        checkNotTooYoung(age);
        int low = 0;
        int high = rows.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (rows.get(middle).start() <= age) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        RowRates row = rows.get(low);
        if (age >= lastAge()) {
            checkCovered(Double.POSITIVE_INFINITY);
        }
        if (age >= lastAge() || Double.isInfinite(shape(row).hazard(row, row.start(), age))) {
            throw new BadInputException("nobody in the table reaches age " + Numerals.number(age) + ": its last row is "
                    + row.interval() + ". Ask about a younger age.");
        }
        return low;
    }

    private double lastAge() {
        return table.schedule().endAge();
    }

    private void checkNotTooYoung(double age) {
        if (!(age >= table.firstAge())) {
            for (Note note : table.schedule().notes()) {
                if (note.kind().equals(Refusal.OUTSIDE_FITTED_AGES.toString())) {
                    throw Refusal.OUTSIDE_FITTED_AGES.refuse(note.withRemedy("Fit the ages that you need", "ages"));
                }
            }
            throw new BadInputException("age " + Numerals.number(age) + " is outside the table, which starts at "
                    + table.firstAge() + ". Ask about an older age.");
        }
    }

    private void checkCovered(double age) {
        if (age > lastAge() && !table.isClosed()) {
            throw BadInputException.of(table.schedule().closing())
                    .withPlace("this needs rates beyond age " + Numerals.number(lastAge()));
        }
    }

    static double end(double age, double years) {
        if (!(years >= 0)) {
            throw new BadInputException("a term cannot be negative. Give 0 or more years.");
        }
        double end = age + years;
        return Math.abs(end - Math.rint(end)) < ROUNDING && years > ROUNDING ? Math.rint(end) : end;
    }

    private static double wholeYears(double years) {
        if (!(years >= 0) || years != Math.rint(years)) {
            throw new BadInputException("the term must be a whole number of years, as in a65:10.");
        }
        return years;
    }

    static double discount(double interest) {
        if (!(interest > -1 && interest < 1)) {
            throw new BadInputException("the interest rate must lie between -1 and 1.")
                    .withRemedy("Give 4 per cent as a fraction", "interest", "0.04");
        }
        return 1 / (1 + interest);
    }

    static void checkEnds(double years) {
        finite(years > ExactForce.MOST_YEARS ? Double.NaN : years);
    }

    static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new BadInputException("the answer has no finite value, as the lives die out too slowly. Give a term,"
                    + " or check the oldest rates and any interest rate.");
        }
        return value;
    }
}
