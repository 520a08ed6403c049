package org.lifecurve.report.internal.study;

import java.util.List;
import java.util.Optional;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.report.internal.section.ReportedTable;

/** What the study is, and which tables it had. */
public final class HoldingsSection {
    private static final String DOWNLOAD = "lifecurve tables download elt";

    private HoldingsSection() {}

    static Section of(EnglishTables tables) {
        Section section = new Section("tables", "The paper and its tables")
                .paragraph(
                        "In \"The changing shape of English life tables\", D. O. Forfar and D. M. Smith fitted Heligman"
                                + " and Pollard's curve to the English Life Tables (ELT) from 1841 to 1981, followed its eight"
                                + " parameters through time, and judged where they would go next. The rest of this report fits the tables"
                                + " again, without using the authors' answers. A number that comes"
                                + " from the paper is called printed; every other is computed here.")
                .paragraph(
                        "The curve is q = f / (1 + f), with f = A^((x + B)^C) + D·exp(−E·ln(x/F)²) + G·H^x: a term for"
                                + " childhood, a hump in early adult life, and old age. The adjusted law of the authors'"
                                + " addendum has G·H^x / (1 + G·H^x) as its third term. Both are fitted by minimising S², the sum"
                                + " of (formula q / actual q − 1)² over ages 0 to 85. Gompertz's law, μ = G·H^x, is fitted over 40"
                                + " to 85.")
                .table(table(tables));
        List<EnglishTables.Entry> all = EnglishTables.SEXES.stream()
                .flatMap(sex -> tables.entries(sex).stream())
                .toList();
        int had = tables.atHand().size();
        section.bullets(tables.failures().stream().map(Note::text).toList());
        if (had < all.size()) {
            section.paragraph("The Society of Actuaries publishes the tables under its own terms. This command fetches"
                            + " them; then run the study again.")
                    .command(DOWNLOAD);
        }
        return section.finding(
                had == 0
                        ? "No English Life Table was at hand, so the reproduction of the paper rests on the"
                                + " printed parameters. The command \"" + DOWNLOAD + "\" gets the full tables."
                        : had + " of the " + all.size() + " English Life Tables (each sex apart) were at hand and"
                                + " fitted."
                                + (had < all.size()
                                        ? " Printed parameters stand in for the others, where" + " the paper has them."
                                        : ""));
    }

    private static PageTable table(EnglishTables tables) {
        PageTable table = new PageTable(
                "The tables that this run had.",
                Column.integer("ELT"),
                Column.text("Period"),
                Column.integer("Year"),
                Column.text("Males"),
                Column.text("Females"));
        List<EnglishTables.Entry> males = tables.entries(Sex.MALE);
        List<EnglishTables.Entry> females = tables.entries(Sex.FEMALE);
        for (int i = 0; i < males.size(); i++) {
            var listing = males.get(i).listing();
            table.row(listing.number(), listing.period(), listing.year(), state(males.get(i)), state(females.get(i)));
        }
        return table;
    }

    private static String state(EnglishTables.Entry entry) {
        boolean printed = entry.subject().flatMap(ReportedTable::given).isPresent();
        Optional<String> ages = entry.actual().map(rates -> "ages " + rates.firstAge() + " to " + rates.lastInterval());
        return ages.orElse(entry.failure().isPresent() ? "unreadable" : "not at hand")
                + (printed ? "; trends use the printed fit" : "");
    }
}
