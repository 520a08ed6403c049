package org.lifecurve.io.internal.read.members;

import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Reconciliation;

/**
 * Deaths and central exposure by age last birthday and calendar year. A day of entry is lived and a day of exit is not,
 * a year is 365.25 days, and someone born on 29 February is a year older on 1 March unless the year has that day.
 */
final class ExposureCounts {
    static final double DAYS_A_YEAR = 365.25;
    private static final int AGES = Spells.OLDEST + 1;
    private final int firstDay;
    private final int endDay;
    private final int firstYear;
    private final int[] newYears;
    private final boolean[] leap;
    private final Sums[] years;
    private int youngest = AGES;
    private int oldest = -1;
    private long days;
    private int deaths;

    /** The sums of the members' weights, and of their squares, at each age. */
    private static final class Sums {
        final double[] days = new double[AGES];
        final double[] squaredDays = new double[AGES];
        final double[] deaths = new double[AGES];
        final double[] squaredDeaths = new double[AGES];
    }

    /** Counts from the first day to the last, both included. */
    ExposureCounts(LocalDate first, LocalDate last, boolean byYear) {
        firstDay = (int) first.toEpochDay();
        endDay = (int) last.toEpochDay() + 1;
        firstYear = first.getYear();
        int count = last.getYear() - firstYear + 1;
        newYears = new int[count + 1];
        Arrays.setAll(newYears, i -> (int) LocalDate.of(firstYear + i, 1, 1).toEpochDay());
        leap = new boolean[count];
        years = new Sums[count];
        for (int i = 0; i < count; i++) {
            leap[i] = Year.isLeap(firstYear + i);
            years[i] = byYear || i == 0 ? new Sums() : years[0];
        }
    }

    /** Adds the part of a spell that is in the period, and says whether there is any. */
    boolean add(Spells.Spell spell) {
        double weight = spell.amount();
        int from = Math.max(Math.max(spell.entry(), spell.birth()), firstDay);
        int to = Math.min(spell.exit(), endDay);
        boolean dies = spell.died() && spell.exit() >= firstDay && spell.exit() < endDay;
        if (from >= to && !dies) {
            return false;
        }
        LocalDate birth = LocalDate.ofEpochDay(spell.birth());
        int inLeapYear = birth.getMonth().firstDayOfYear(true) + birth.getDayOfMonth() - 2;
        int inOtherYear = birth.getMonth().firstDayOfYear(false) + birth.getDayOfMonth() - 2;
        for (int i = 0; i < years.length && newYears[i] <= to; i++) {
            int birthday = newYears[i] + (leap[i] ? inLeapYear : inOtherYear);
            int age = firstYear + i - birth.getYear();
            expose(years[i], age - 1, Math.min(to, birthday) - Math.max(from, newYears[i]), weight);
            expose(years[i], age, Math.min(to, newYears[i + 1]) - Math.max(from, birthday), weight);
            if (dies && to < newYears[i + 1]) {
                int atDeath = to < birthday ? age - 1 : age;
                years[i].deaths[atDeath] += weight;
                years[i].squaredDeaths[atDeath] += weight * weight;
                reach(atDeath);
                deaths++;
            }
        }
        days += to - from;
        return true;
    }

    Reconciliation.Totals lives() {
        return new Reconciliation.Totals(deaths, days / DAYS_A_YEAR);
    }

    Reconciliation.Totals weighted() {
        List<Sums> all = Arrays.stream(years).distinct().toList();
        return new Reconciliation.Totals(
                all.stream().flatMapToDouble(sums -> Arrays.stream(sums.deaths)).sum(),
                all.stream().flatMapToDouble(sums -> Arrays.stream(sums.days)).sum() / DAYS_A_YEAR);
    }

    boolean isEmpty(int year) {
        Sums sums = years[year - firstYear];
        return Arrays.stream(sums.days).sum() + Arrays.stream(sums.deaths).sum() == 0;
    }

    /** The table of one year, or of them all if they are not kept apart. Every year has the same ages. */
    Rates.Builder rates(Label label, int year, boolean byAmounts) {
        Sums sums = years[year - firstYear];
        int rows = oldest - youngest + 1;
        double[] exposure = new double[rows];
        double[] ratios = new double[rows];
        for (int row = 0; row < rows; row++) {
            int age = youngest + row;
            // Those who die on their first day at an age, with nobody else there, have lived about half of it.
            boolean exposed = sums.days[age] > 0;
            exposure[row] = (exposed ? sums.days[age] : sums.deaths[age] / 2) / DAYS_A_YEAR;
            ratios[row] = exposed ? sums.squaredDays[age] / sums.days[age] : sums.squaredDeaths[age] / sums.deaths[age];
        }
        Rates.Builder rates = Rates.builder(label, Lists.of(rows, row -> AgeInterval.single(youngest + row)))
                .column(Measure.DEATHS, Arrays.copyOfRange(sums.deaths, youngest, oldest + 1))
                .column(Measure.EXPOSURE, exposure);
        return byAmounts ? rates.amounts(ratios) : rates;
    }

    private void expose(Sums sums, int age, int length, double weight) {
        if (length > 0) {
            sums.days[age] += weight * length;
            sums.squaredDays[age] += weight * weight * length;
            reach(age);
        }
    }

    private void reach(int age) {
        youngest = Math.min(youngest, age);
        oldest = Math.max(oldest, age);
    }
}
