package org.lifecurve.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lifecurve.fit.Descent.Effort;

/** The search for the lowest of a loss's minima. */
final class Search {
    private Search() {}

    /** The minima found, lowest first. */
    static List<Minimum> minima(Box box, Sample sample) {
        Descent descent = new Descent(new Objective(box.law(), sample), box);
        Starts starts = new Starts(box, sample);
        List<Minimum> found = new ArrayList<>();
        found.add(descent.from(starts.typical(), Effort.ROUGH));
        for (double[] start : starts.spread(12)) {
            found.add(descent.from(start, Effort.ROUGH));
        }
        found.sort(Comparator.comparingDouble(Minimum::loss));
        found.set(0, descent.from(found.get(0).values(), Effort.FULL));
        return found;
    }
}
