package org.lifecurve.io.internal.read.draft;

import java.util.ArrayList;
import java.util.List;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.rates.AgeInterval;

/**
 * Works out what a column of age labels covers. Bare ages such as 0, 1, 5, 10 are the starts of groups only where they
 * follow a usual pattern; any other jump is left as a gap, to be refused.
 */
final class AgeGroups {
    private AgeGroups() {}

    /** The intervals of labels that are sorted by age. */
    static List<AgeInterval> intervals(AgeLabel[] labels, Notes notes) {
        boolean ranges = false;
        boolean endsExcluded = true;
        for (int i = 0; i < labels.length; i++) {
            ranges |= labels[i].width() > 1;
            endsExcluded &= labels[i].width() < 2 || i == labels.length - 1 || labels[i].width() == step(labels, i) + 1;
        }
        endsExcluded &= labels.length > 1 && labels[labels.length - 2].width() > 1;
        boolean startsOfGroups = !ranges && areStartsOfGroups(labels);
        List<AgeInterval> intervals = new ArrayList<>(labels.length);
        for (int i = 0; i < labels.length; i++) {
            int width = labels[i].width();
            if (labels[i].isBare() && i == labels.length - 1) {
                width = i > 0 && intervals.get(i - 1).width() > 1 ? AgeLabel.OPEN : 1;
            } else if (labels[i].isBare()) {
                width = startsOfGroups && !standsOut(labels, i) ? step(labels, i) : 1;
            } else if (width > 1 && (endsExcluded || (labels[i].start() == 0 && width == 2 && step(labels, i) == 1))) {
                width--;
            }
            intervals.add(new AgeInterval(labels[i].start(), width));
        }
        if (startsOfGroups && intervals.stream().anyMatch(interval -> interval.width() > 1)) {
            notes.inform(
                    "ages-start-groups",
                    "each age is read as the start of a group that runs to the next, and the last as open.");
        }
        return intervals;
    }

    private static boolean areStartsOfGroups(AgeLabel[] labels) {
        boolean even = labels.length > 2;
        boolean usual = true;
        for (int i = 0; i < labels.length - 1; i++) {
            int step = step(labels, i);
            int start = labels[i].start();
            even &= step == step(labels, 0);
            usual &= step == 1 || (start + step == 5 && start < 3) || (start % 5 == 0 && step % 5 == 0);
        }
        return even || usual;
    }

    // A step longer than those on both sides is a missing row, except as groups widen after infancy.
    private static boolean standsOut(AgeLabel[] labels, int i) {
        int step = step(labels, i);
        int before = i > 0 ? step(labels, i - 1) : 0;
        int after = step(labels, i + 1);
        boolean widening = after == 0 && (i == 0 || (labels[i].start() <= 5 && step <= 5));
        return step > before && step > after && !widening;
    }

    private static int step(AgeLabel[] labels, int i) {
        return i + 1 < labels.length ? labels[i + 1].start() - labels[i].start() : 0;
    }
}
