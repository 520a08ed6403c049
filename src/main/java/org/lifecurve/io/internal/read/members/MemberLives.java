package org.lifecurve.io.internal.read.members;

import static org.lifecurve.io.internal.read.members.Spells.OPEN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.members.Spells.Spell;

/**
 * Merges the rows of one member, which may be a history, several spells or several pensions. The dead show which: a
 * history leaves their earlier rows open, while several pensions all end at the death. The living are read likewise.
 */
final class MemberLives {
    private static final Comparator<Spell> IN_ORDER = Comparator.comparingInt(Spell::entry)
            .thenComparing(row -> row.exit() != OPEN)
            .thenComparingInt(Spell::line);

    private int histories;
    private int pensions;
    private int revisedAmounts;
    private int addedAmounts;

    /** Notes what the rows of a member who died show. */
    void learnFrom(List<Spell> rows) {
        List<Spell> deaths = Lists.filter(rows, Spell::died);
        List<Spell> open = Lists.filter(rows, row -> row.exit() == OPEN);
        if (deaths.size() > 1) {
            pensions++;
            addedAmounts += Lists.any(deaths, row -> differ(row, deaths.get(0))) ? 1 : 0;
        } else if (deaths.size() == 1 && !open.isEmpty()) {
            histories++;
            revisedAmounts += Lists.any(open, row -> differ(row, deaths.get(0))) ? 1 : 0;
        }
    }

    /** Whether a member's later amount takes the place of an earlier one, and is not a second pension. */
    boolean revisesAmounts() {
        return revisedAmounts > addedAmounts;
    }

    /** The number of the dead whose amounts speak for the other reading. */
    int dissenters() {
        return Math.min(revisedAmounts, addedAmounts);
    }

    /** The member's time in the scheme, in order, as stretches of one amount. The last has the status at the end. */
    List<Spell> merge(List<Spell> unsorted) {
        List<Spell> rows = unsorted.stream().sorted(IN_ORDER).toList();
        int death =
                rows.stream().filter(Spell::died).mapToInt(Spell::exit).min().orElse(OPEN);
        TreeMap<Integer, List<Double>> changes = new TreeMap<>();
        int[] ends = ends(rows);
        double amount =
                Lists.first(rows, row -> row.amount() > 0).map(Spell::amount).orElse(Double.NaN);
        Spell last = rows.get(0);
        int lastEnd = Integer.MIN_VALUE;
        for (int i = 0; i < rows.size(); i++) {
            Spell row = rows.get(i);
            // A pension is often blanked on the row that ends it.
            amount = row.amount() > 0 ? row.amount() : amount;
            int end = Math.min(ends[i], death);
            if (row.entry() < end && amount > 0) {
                changes.computeIfAbsent(row.entry(), day -> new ArrayList<>()).add(amount);
                changes.computeIfAbsent(end, day -> new ArrayList<>()).add(-amount);
            }
            if (death != OPEN
                    ? row.died() && row.exit() == death
                    : end > lastEnd || (end == lastEnd && !row.doubtful())) {
                last = row;
                lastEnd = end;
            }
        }
        if (Double.isNaN(amount)) {
            return List.of(last.during(rows.get(0).entry(), lastEnd, last.amount(), true));
        }
        List<Spell> stretches = new ArrayList<>();
        // Rows of one amount that overlap are the same pension, and by lives every amount is 1.
        Map<Double, Integer> inForce = new TreeMap<>();
        for (int day : changes.keySet()) {
            for (double change : changes.getOrDefault(day, List.of())) {
                inForce.merge(Math.abs(change), change > 0 ? 1 : -1, Integer::sum);
            }
            inForce.values().removeIf(count -> count == 0);
            Integer until = changes.higherKey(day);
            if (until != null && !inForce.isEmpty()) {
                double sum = inForce.keySet().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
                stretches.add(last.during(day, until, sum, until == lastEnd));
            }
        }
        if (stretches.isEmpty() || stretches.get(stretches.size() - 1).exit() != lastEnd) {
            stretches.add(last.during(lastEnd, lastEnd, amount, true));
        }
        return stretches;
    }

    /** In a history an open row lasts only until the row that takes its place. */
    private int[] ends(List<Spell> rows) {
        boolean history = histories > 0 || pensions == 0;
        int[] ends = new int[rows.size()];
        int takenOver = OPEN;
        for (int i = rows.size() - 1; i >= 0; i--) {
            Spell row = rows.get(i);
            ends[i] = row.exit() == OPEN ? takenOver : row.exit();
            takenOver = revisesAmounts() || (history && row.exit() != OPEN) ? row.entry() : takenOver;
        }
        return ends;
    }

    private static boolean differ(Spell one, Spell other) {
        return one.amount() > 0 && other.amount() > 0 && one.amount() != other.amount();
    }
}
