package org.lifecurve.io.internal.write.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.rates.Reconciliation;
import org.lifecurve.rates.internal.Numerals;

/** The account of a member file, as text for people. */
public final class ReconciliationLines {
    private ReconciliationLines() {}
    /** A heading, each step, and then every line that was left out. */
    public static List<String> of(Reconciliation account) {
        List<String> lines = new ArrayList<>(List.of(
                "Reconciliation of " + account.source() + ", " + account.first() + " to " + account.last() + ":"));
        int width =
                Collections.max(Lists.map(account.steps(), step -> step.label().length()));
        for (var step : account.steps()) {
            String format = "  %-" + width + "s %,16." + step.places() + "f";
            lines.add(String.format(Locale.ROOT, format, step.label(), step.value()));
        }
        account.exclusions()
                .forEach(exclusion -> lines.add(
                        "Lines left out for " + exclusion.reason() + ": " + Numerals.runs(exclusion.lines()) + "."));
        return lines;
    }
}
