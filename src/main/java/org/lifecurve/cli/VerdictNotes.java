package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Verdict.Flag;

/** Puts verdicts into words on standard error. In a large batch, it counts those after the first of each kind. */
final class VerdictNotes {
    private static final int SHOWN_OF_EACH_KIND = 20;

    private final Console console;
    private final boolean namesLaw;
    private final Map<Flag, Integer> counts = new EnumMap<>(Flag.class);

    VerdictNotes(Console console, boolean namesLaw) {
        this.console = console;
        this.namesLaw = namesLaw;
    }

    void report(Fit fit) {
        List<String> notes = new ArrayList<>(fit.notes());
        Iterator<String> words = fit.verdict().notes().iterator();
        for (Flag flag : fit.verdict().flags()) {
            String note = words.next();
            if (counts.merge(flag, 1, Integer::sum) > SHOWN_OF_EACH_KIND) {
                notes.remove(note);
            }
        }
        notes.forEach(note -> console.note(fit, namesLaw ? fit.law().name() + ": " + note : note));
        if (!fit.hasCounts()) {
            console.note(
                    "without deaths and exposures, standard errors and intervals come from the residuals, and are"
                            + " a guide only: a graduated table's are correlated lack of fit, and a raw one's differ in variance.");
        }
    }

    void finish() {
        counts.forEach((flag, count) -> {
            if (count > SHOWN_OF_EACH_KIND) {
                console.note(count + " fits in all are marked " + flag + ". --format csv has the words for each.");
            }
        });
    }
}
