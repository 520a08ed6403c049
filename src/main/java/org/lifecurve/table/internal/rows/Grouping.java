package org.lifecurve.table.internal.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.lifecurve.rates.AgeInterval;

/** Joins consecutive rows into wider ones that keep the same survivors and years lived. */
public final class Grouping {
    private Grouping() {}

    /** A new group starts with the first row, and with each row whose first age passes the test. */
    public static List<RowRates> at(List<RowRates> rows, IntPredicate startsGroup) {
        List<RowRates> groups = new ArrayList<>();
        int first = 0;
        for (int row = 1; row <= rows.size(); row++) {
            if (row == rows.size() || startsGroup.test(rows.get(row).start())) {
                List<RowRates> parts = rows.subList(first, row);
                groups.add(join(parts).withRule(ruleOf(parts)));
                first = row;
            }
        }
        return groups;
    }

    /** One open group at the rows' average rate, weighted by their exposures or else by the table's own years lived. */
    public static RowRates pool(List<RowRates> rows, boolean byCounts) {
        Counts counts = Counts.ZERO;
        for (RowRates row : rows) {
            if (row.deaths() >= 0 && row.exposure() >= 0) {
                counts = counts.plus(row.counts());
            }
        }
        double alive = 1;
        double years = 0;
        for (int i = 0; i < rows.size() && rows.get(i).isKnown(); i++) {
            years += alive * rows.get(i).yearsLived();
            alive *= 1 - rows.get(i).q();
        }
        RowRates open = RowRates.open(
                rows.get(0).start(), byCounts ? counts.deaths() / counts.exposure() : (1 - alive) / years);
        return counts.exposure() > 0 ? open.withCounts(counts) : open;
    }

    /** The rates over closed ages that the rows cover. A row that is cut is taken to have a constant force. */
    public static RowRates over(List<RowRates> rows, AgeInterval ages) {
        List<RowRates> pieces = new ArrayList<>();
        for (RowRates row : rows) {
            int from = Math.max(row.start(), ages.start());
            int to = Math.min(row.interval().end(), ages.end());
            if (from < to) {
                AgeInterval piece = new AgeInterval(from, to - from);
                double force = row.q() == 1
                        ? row.m()
                        : -Math.log1p(-row.q()) / row.interval().width();
                pieces.add(piece.equals(row.interval()) ? row : RowRates.underConstantForce(piece, force, row.rule()));
            }
        }
        return join(pieces);
    }

    /** The rows from an exact age on, cut as by {@link #over}. */
    public static List<RowRates> from(List<RowRates> rows, int age) {
        List<RowRates> later = new ArrayList<>();
        for (RowRates row : rows) {
            if (row.start() >= age) {
                later.add(row);
            } else if (row.interval().isOpen()) {
                later.add(row.withInterval(AgeInterval.open(age)));
            } else if (row.interval().end() > age) {
                AgeInterval rest = new AgeInterval(age, row.interval().end() - age);
                later.add(
                        row.q() == 1
                                ? RowRates.fromProbability(rest, 1, rest.width() / 2.0, row.rule())
                                : over(rows, rest));
            }
        }
        return later;
    }

    private static String ruleOf(List<RowRates> parts) {
        if (parts.size() == 1 || parts.get(0).isExtension()) {
            return parts.get(0).rule();
        }
        return parts.stream()
                .map(RowRates::rule)
                .filter(rule -> !rule.isEmpty())
                .distinct()
                .collect(Collectors.joining(" and ", "abridged from ", ""));
    }

    private static RowRates join(List<RowRates> rows) {
        RowRates first = rows.get(0);
        if (rows.size() == 1) {
            return first;
        }
        double alive = 1;
        double dead = 0;
        double yearsOfTheDead = 0;
        Counts counts = Counts.ZERO;
        for (RowRates row : rows) {
            double dying = alive * row.q();
            yearsOfTheDead += dying * (row.start() - first.start() + row.a());
            dead += dying;
            alive -= dying;
            counts = counts.plus(row.counts());
        }
        AgeInterval last = rows.get(rows.size() - 1).interval();
        if (last.isOpen()) {
            return RowRates.open(first.start(), 1 / yearsOfTheDead)
                    .withRule(first.rule())
                    .withCounts(counts);
        }
        AgeInterval ages = new AgeInterval(first.start(), last.end() - first.start());
        double a = dead == 0 ? ages.width() / 2.0 : yearsOfTheDead / dead;
        return RowRates.fromProbability(ages, alive == 0 ? 1 : Math.min(1, dead), a, first.rule())
                .withCounts(counts);
    }
}
