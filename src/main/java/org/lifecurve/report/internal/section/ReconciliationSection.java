package org.lifecurve.report.internal.section;

import java.util.List;
import org.lifecurve.rates.Reconciliation;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Section;

/** From the records of a member file to the deaths and exposure that were used. It has counts and line numbers only. */
final class ReconciliationSection {
    private static final int MOST_LINES = 30;

    private ReconciliationSection() {}

    static Section of(List<Reconciliation> accounts) {
        Section section = new Section("reconciliation", "From records to deaths and exposure")
                .fold("The records used and left out");
        for (Reconciliation account : accounts) {
            String period = account.first() + " to " + account.last();
            PageTable table = new PageTable(account.source() + ", " + period + ".", "Step")
                    .numbers(0, "Number")
                    .numbers(2, "Total");
            account.steps()
                    .forEach(step -> table.row(
                            step.label(),
                            step.places() == 0 ? step.value() : null,
                            step.places() == 0 ? null : step.value()));
            section.table(table)
                    .bullets(account.exclusions().stream()
                            .map(left -> "Left out, " + left.reason() + ": "
                                    + (left.lines().size() == 1 ? "line " : "lines ")
                                    + Numerals.runs(left.lines().stream()
                                            .limit(MOST_LINES)
                                            .toList())
                                    + (left.lines().size() > MOST_LINES
                                            ? " and " + (left.lines().size() - MOST_LINES) + " more."
                                            : "."))
                            .toList())
                    .finding("Of " + Numerals.count(account.records(), "record") + ", "
                            + (account.excluded() == 0
                                    ? "all were used"
                                    : Numerals.grouped(account.used()) + " were used and "
                                            + Numerals.grouped(account.excluded()) + " left out as impossible")
                            + ". From " + period + " they have "
                            + Numerals.count(Math.round(account.lives().deaths()), "death") + " in "
                            + Numerals.count(Math.round(account.lives().exposure()), "year") + " of exposure.");
        }
        return section;
    }
}
