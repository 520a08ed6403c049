package org.lifecurve.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.table.internal.rows.Grouping;
import org.lifecurve.table.internal.rows.RowRates;
import org.lifecurve.table.internal.rows.Wording;

/**
 * One survivorship ratio of a cohort-component population projection, whose steps are as long as its age groups are
 * wide. With steps of n years it is L(0)/(n·l(0)) for births, L(x + n)/L(x) for a closed group, and T(z)/T(z − n) for
 * both the open group z and the one before it.
 *
 * @param from the ages at the start of a step; empty for those born during it
 * @param to the ages at its end
 * @param ratio the share who are still alive then
 */
public record Survivorship(Optional<AgeInterval> from, AgeInterval to, double ratio) {
    /**
     * A table's ratios, youngest first, for steps as long as its widest closed row. The groups 0 and 1-4 become 0-4.
     *
     * @throws BadInputException if the rows cannot be joined into groups of one width
     */
    public static List<Survivorship> of(LifeTable table) {
        int step = table.intervals().stream().mapToInt(AgeInterval::width).max().orElseThrow();
        List<RowRates> groups = evenGroups(table, step);
        List<Survivorship> ratios = new ArrayList<>();
        RowRates first = groups.get(0);
        if (first.start() == 0) {
            ratios.add(new Survivorship(Optional.empty(), first.interval(), first.yearsLived() / step));
        }
        for (int i = 0; i + 1 < groups.size(); i++) {
            RowRates from = groups.get(i);
            AgeInterval to = groups.get(i + 1).interval();
            double later = (1 - from.q()) * groups.get(i + 1).yearsLived();
            double ratio = later / (from.yearsLived() + (to.isOpen() ? later : 0));
            ratios.add(new Survivorship(Optional.of(from.interval()), to, ratio));
            if (to.isOpen()) {
                ratios.add(new Survivorship(Optional.of(to), to, ratio));
            }
        }
        return List.copyOf(ratios);
    }

    private static List<RowRates> evenGroups(LifeTable table, int step) {
        List<RowRates> groups = new ArrayList<>(Grouping.at(
                table.schedule().rows(), age -> step > 0 && (age - table.firstAge()) % step == 0));
        RowRates last = groups.remove(groups.size() - 1);
        if (groups.isEmpty() || groups.stream().anyMatch(row -> row.interval().width() != step)) {
            throw new BadInputException("survivorship ratios need two or more groups of one width, which "
                    + Wording.ages(table.intervals()) + " do not make. Fit a law to split them into single ages.");
        }
        if (table.isClosed()) {
            groups.add(RowRates.open(last.start(), 1 / last.yearsLived()));
        } else if (last.interval().width() == step) {
            groups.add(last);
        }
        return groups;
    }
}
