package org.lifecurve.report.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lifecurve.fit.Fit;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.io.internal.paper.Paper.PrintedFit;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.ParameterColumns;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;

/** Our parameters beside the printed ones. */
public final class ReproductionSection {
    private static final double TOLERANCE = 0.005;
    private static final List<Law> LAWS = List.of(Laws.HELIGMAN_POLLARD, Laws.HELIGMAN_POLLARD_ADJUSTED);

    private ReproductionSection() {}

    static Section of(EnglishTables tables, Paper paper, ResultFiles results) {
        Section section = new Section("parameters", "The parameters, ours and printed")
                .paragraph("Each of our fits is the lowest S² that a search found from starts read off"
                        + " the table itself. A remark is the fit's verdict, which the note column of "
                        + ResultFiles.FITS
                        + " puts in words."
                        + " The authors printed the adjusted law for males only.");
        for (Law law : LAWS) {
            EnglishTables.SEXES.forEach(sex -> section.table(table(tables, paper, law, sex)));
        }
        section.subheading("Known differences").bullets(KnownDifferences.of(tables, paper));
        for (PrintedFit printed : paper.fits()) {
            results.addPublished(
                    printed.curve(),
                    printed.forced() ? ResultFiles.YOUNG_HUMP : ResultFiles.BEST,
                    OptionalDouble.of(printed.s2()),
                    KnownDifferences.findMisprint(printed.curve())
                            .map(name -> name + " looks like a misprint, and is kept as printed.")
                            .orElse(""));
        }
        finding(tables, paper).ifPresent(section::finding);
        return section;
    }

    private static PageTable table(EnglishTables tables, Paper paper, Law law, Sex sex) {
        ParameterColumns parameters = new ParameterColumns(List.of(law));
        PageTable table = new PageTable(
                "The " + (law.equals(Laws.HELIGMAN_POLLARD) ? "original" : "adjusted") + " law, " + sex + "s.",
                parameters.between(
                        List.of(Column.integer("ELT"), Column.text("Source")),
                        List.of(Column.decimals("S²", 4), Column.text("Remark"))));
        for (EnglishTables.Entry entry : tables.entries(sex)) {
            int number = entry.listing().number();
            entry.subject().flatMap(subject -> subject.fit(law)).ifPresent(fit -> {
                table.row(number, "ours", parameters.cells(fit.curve()), fit.s2(), remark(fit));
                entry.subject()
                        .flatMap(subject -> subject.youngHump(law))
                        .ifPresent(young -> table.row(
                                number,
                                "ours, young hump",
                                parameters.cells(young.curve()),
                                young.s2(),
                                remark(young)));
            });
            for (PrintedFit printed : paper.fits(entry.listing().name(), law)) {
                table.row(
                        number,
                        printed.forced() ? "printed, forced" : "printed",
                        parameters.cells(printed.curve()),
                        printed.s2(),
                        KnownDifferences.findMisprint(printed.curve())
                                .map(name -> name + " misprinted?")
                                .orElse(""));
            }
        }
        return table;
    }

    private static String remark(Fit fit) {
        return fit.verdict().flags().isEmpty() ? "" : Prose.status(fit);
    }

    private static Optional<String> finding(EnglishTables tables, Paper paper) {
        List<Double> ratios = new ArrayList<>();
        List<Integer> setAside = new ArrayList<>();
        for (Sex sex : EnglishTables.SEXES) {
            for (EnglishTables.Entry entry : tables.entries(sex)) {
                int number = entry.listing().number();
                for (Law law : LAWS) {
                    Optional<Fit> ours = entry.subject().flatMap(subject -> subject.fit(law));
                    List<PrintedFit> printed = paper.fits(entry.listing().name(), law);
                    if (ours.isPresent() && KnownDifferences.OTHER_COPIES.contains(number)) {
                        setAside.add(number);
                    } else if (ours.isPresent() && !printed.isEmpty()) {
                        ratios.add(ours.get().s2() / printed.get(0).s2());
                    }
                }
            }
        }
        if (ratios.isEmpty()) {
            return Optional.empty();
        }
        long lower = ratios.stream().filter(ratio -> ratio < 1 - TOLERANCE).count();
        long higher = ratios.stream().filter(ratio -> ratio > 1 + TOLERANCE).count();
        return Optional.of("Of the " + Numerals.count(ratios.size(), "printed fit")
                + " that can be checked, our S² is within "
                + Numerals.percent(TOLERANCE) + " of the printed one in " + (ratios.size() - lower - higher)
                + ", lower in " + (lower == 0 ? "none" : lower) + " and higher in " + (higher == 0 ? "none" : higher)
                + "."
                + (setAside.isEmpty()
                        ? ""
                        : " ELT "
                                + Numerals.list(
                                        setAside.stream().distinct().sorted().toList())
                                + " cannot be checked: the archive does not have the rates that the authors used."));
    }
}
