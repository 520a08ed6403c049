package org.lifecurve.table.internal.cohort;

import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/** The calendar years that two or more period tables stand for, when each is labelled with its middle year. */
public final class Calendar {
    private static final int LONGEST_PERIOD = 10;

    private final NavigableSet<Integer> years;
    private final int first;
    private final int last;

    public Calendar(List<Integer> tableYears) {
        int size = tableYears.size();
        years = new TreeSet<>(tableYears);
        // The outer tables are taken to be as long as the step to their neighbours.
        first = years.first() - Math.min(LONGEST_PERIOD, tableYears.get(1) - years.first()) / 2;
        last = years.last() + (Math.min(LONGEST_PERIOD, years.last() - tableYears.get(size - 2)) - 1) / 2;
    }

    int first() {
        return first;
    }

    int last() {
        return last;
    }

    public boolean covers(int year) {
        return year >= first && year <= last;
    }

    /** The latest table up to this year, or else the first. */
    int before(int year) {
        return Objects.requireNonNullElse(years.floor(year), years.first());
    }

    /** The earliest table from this year on, or else the last. */
    int after(int year) {
        return Objects.requireNonNullElse(years.ceiling(year), years.last());
    }

    public int nearest(int year) {
        return year - before(year) < after(year) - year ? before(year) : after(year);
    }
}
