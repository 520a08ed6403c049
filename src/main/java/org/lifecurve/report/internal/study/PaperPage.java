package org.lifecurve.report.internal.study;

import static org.lifecurve.rates.Sex.FEMALE;
import static org.lifecurve.rates.Sex.MALE;
import static org.lifecurve.report.internal.page.Prose.fill;
import static org.lifecurve.report.internal.study.EnglishTables.SEXES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lifecurve.LawTrial;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.io.internal.read.archive.EltCatalogue;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.report.internal.section.ReportedTable;

/** The paper and its addendum in their own order and numbering, with our figures beside the printed ones. */
record PaperPage(EnglishTables tables, Paper paper, List<Hindsight> trials) {
    private static final Law ORIGINAL = Laws.HELIGMAN_POLLARD;
    private static final Law ADJUSTED = Laws.HELIGMAN_POLLARD_ADJUSTED;
    private static final double TOLERANCE = 0.005;

    /** The paper prints each parameter times a power of ten. */
    private static final String[] HEADINGS = {"A×10³", "B×10³", "C×10²", "D×10⁴", "E", "F", "G×10⁵", "H"};

    private static final double[] SCALES = {1e3, 1e3, 1e2, 1e4, 1, 1, 1e5, 1};

    List<Section> write(ResultFiles results) {
        for (Paper.PrintedFit printed : paper.fits()) {
            String misprint = KnownDifferences.misprint(printed.curve());
            String note = misprint.isEmpty() ? "" : misprint + " looks like a misprint, and is kept as printed.";
            String kind = printed.forced() ? ResultFiles.YOUNG_HUMP : ResultFiles.BEST;
            results.addCurve(
                    printed.curve(), ResultFiles.PUBLISHED, Map.of("kind", kind, "s2", printed.s2(), "note", note));
        }
        PaperGraphs graphs = new PaperGraphs(tables, paper);
        Section parameters = new Section("parameters", "The parameters (paragraphs 3 and 4)");
        parameters.table(fits("Males.", ORIGINAL, MALE, 1, 13).labelled("Table 1"));
        parameters.table(fits("Females.", ORIGINAL, FEMALE, 1, 13).labelled("Table 2"));
        List<Section> sections = new ArrayList<>(List.of(opening(), parameters.table(holdings()), graphs.parameters()));
        sections.addAll(List.of(graphs.shapes(), expectations(), estimates(graphs), addendum(graphs)));
        sections.add(
                new Section("differences", "Known differences").bullets(new KnownDifferences(tables, paper).all()));
        Section since = new Section("since", "Since the paper");
        SEXES.forEach(
                sex -> since.table(fits("The later tables, " + sex + "s.", ORIGINAL, sex, 15, EnglishTables.LAST)));
        sections.add(since.table(contest()));
        return sections;
    }

    static Section adviseDownload(Section section) {
        section.paragraph("""
                The Society of Actuaries publishes the English Life Tables under its own terms. To have them fitted
                again, fetch them and run the study once more:""");
        return section.command("lifecurve tables download elt");
    }

    private Section opening() {
        Section section = Section.opening().paragraph("""
                D. O. Forfar and D. M. Smith fitted Heligman and Pollard's formula to the English Life Tables (ELT)
                from 1841 to 1981, followed its eight parameters through time, and judged where they would go next.
                Here q is the chance of dying within a year at age x.""");
        section.formula().paragraph("""
                A fit is the set of parameters with the least S², the sum of (formula q / actual q − 1)² over ages 0
                to 85. "Printed" marks the paper's numbers. "Ours" are computed here, from starts read off each table
                and without the authors' answers.""");
        section.beside()
                .headlines(findings())
                .bullets(tables.failures().stream().map(Note::text).toList());
        // The archive may lack ELT 9, so no download is advised for that alone.
        boolean whole = EltCatalogue.all().stream()
                .allMatch(one -> one.number() == 9
                        || tables.fit(one.number(), one.sex(), ORIGINAL).isPresent());
        return whole ? section : adviseDownload(section);
    }

    private List<String> findings() {
        if (tables.atHand() == 0) {
            return List.of("No English Life Table was at hand. All here is computed from the printed parameters.");
        }
        int[] lowerSameHigher = new int[3];
        for (EltCatalogue.Entry one : EltCatalogue.all()) {
            for (Law law : KnownDifferences.OTHER_COPIES.contains(one.number())
                    ? List.<Law>of()
                    : List.of(ORIGINAL, ADJUSTED)) {
                paper.fits(one.name(), law).stream()
                        .findFirst()
                        .flatMap(printed ->
                                tables.fit(one.number(), one.sex(), law).map(ours -> ours.s2() / printed.s2() - 1))
                        .ifPresent(gap -> lowerSameHigher[gap < -TOLERANCE ? 0 : gap > TOLERANCE ? 2 : 1]++);
            }
        }
        String held = fill("""
                {} of the {} English Life Tables (each sex apart) were at hand and fitted.
                Printed parameters stand in for any others.""", tables.atHand(), EltCatalogue.all().size());
        String found = fill(
                "Of the {} printed fits that can be checked, by either law, our S² is within {} of the printed one in {}, lower in {} and higher in {}.",
                IntStream.of(lowerSameHigher).sum(),
                Numerals.percent(TOLERANCE),
                lowerSameHigher[1],
                lowerSameHigher[0],
                lowerSameHigher[2]);
        String others = Numerals.list(KnownDifferences.OTHER_COPIES);
        return List.of(held, found, "ELT " + others + " cannot be checked: the archive lacks the authors' copies.");
    }

    private Section expectations() {
        Section section = new Section("expectations", "Expectations of life (paragraph 11)");
        section.paragraph("Our formula is our own fit, or the printed one where the table is not at hand.");
        PageTable noHump = byAge("ELT 13 from the formula without its hump.", "Sex");
        for (Sex sex : SEXES) {
            PageTable table = byAge("Complete expectations of life, " + sex + "s.", "ELT");
            for (int number : List.of(2, 6, 13)) {
                ReportedTable ours = tables.find(number, sex).orElseThrow();
                table.row(number, "actual, printed", printed(ours.name(), "actual"));
                ours.actual().ifPresent(rates -> table.row("", "actual, ours", ours.actualExpectations()));
                table.row("", "formula, printed", printed(ours.name(), "formula"));
                table.row("", "formula, ours", ours.formulaExpectations());
            }
            section.table(table.labelled(sex == MALE ? "Table 3" : "Table 4"));
            ReportedTable last = tables.find(13, sex).orElseThrow();
            noHump.row(sex + "s", "printed", printed(last.name(), "formula-without-hump"));
            noHump.row("", "ours", last.expectationsWithoutHump());
        }
        String cost = Numerals.decimals(tables.find(13, MALE).orElseThrow().costOfHump(), 2);
        return section.table(noHump).paragraph("""
                The paper's cost of the hump for males, a little over half a year, sets the formula without its hump
                against the actual rates, and so includes the formula's own error. Against the whole formula it is {}
                years.""", cost);
    }

    private Section estimates(PaperGraphs graphs) {
        Section section = new Section("estimates", "The estimates for 1981 and 1991 (paragraphs 12 and 13)");
        section.table(chosen("paper"));
        SEXES.forEach(sex -> graphs.estimates(section, sex));
        PageTable table = byAge("Estimated expectations of life. Ours are from the authors' parameters.", "Estimate");
        for (Hindsight trial : edition("paper")) {
            table.row(trial.name(), "printed", printed("paper-" + trial.year() + "-" + trial.sex(), "projected"));
            table.row("", "ours", ReportedTable.expectations(Optional.of(trial.theirTable())));
        }
        section.table(table.labelled("Table 5"));
        SEXES.forEach(sex -> graphs.ageAtDeath(section, sex));
        return section;
    }

    private Section addendum(PaperGraphs graphs) {
        Section section = new Section("addendum", "The addendum").subheading("ELT 14 (paragraph 1)");
        SEXES.forEach(sex -> section.table(fits(EnglishTables.name(14, sex) + ".", ORIGINAL, sex, 14, 14)));
        PageTable scores =
                new PageTable("S² of the paper's estimates against ELT 14.", "Estimate").numbers(4, "Printed", "Ours");
        trials.forEach(one ->
                one.theirs().s2().ifPresent(printed -> scores.row(one.name(), printed, one.score(one.theirTable()))));
        graphs.fit(section.table(scores), "I", 14, MALE, ORIGINAL);
        graphs.fit(section, "II", 14, FEMALE, ORIGINAL);
        section.subheading("The adjusted law (paragraph 2)");
        section.paragraph("For males the third term becomes GHˣ / (1 + GHˣ), which rises more slowly in old age.");
        section.table(fits("The adjusted law, males.", ADJUSTED, MALE, 1, 14).labelled("Addendum Table 1"));
        graphs.fit(section, "III", 13, MALE, ADJUSTED);
        graphs.fit(section, "IV", 14, MALE, ADJUSTED);
        section.subheading("The estimates for 1991 and 2001 (paragraph 3)");
        section.table(chosen("addendum").labelled("Addendum Table 2"));
        return section.table(rates(MALE).labelled("Addendum Table 3"))
                .table(rates(FEMALE).labelled("Addendum Table 4"));
    }

    private PageTable fits(String caption, Law law, Sex sex, int first, int last) {
        PageTable table = new PageTable(caption, "ELT", "")
                .figures(5, List.of(HEADINGS))
                .numbers(4, "S²")
                .text("Remark");
        for (int number = first; number <= last; number++) {
            List<Paper.PrintedFit> printed = paper.fits(EnglishTables.key(number, sex), law);
            for (Paper.PrintedFit fit : printed) {
                String misprint = KnownDifferences.misprint(fit.curve()).replaceFirst(".+", "$0 misprinted?");
                table.row(
                        fit.forced() ? "" : number,
                        fit.forced() ? "forced" : "printed",
                        scaled(fit.curve()),
                        fit.s2(),
                        misprint);
            }
            Object name = printed.isEmpty() ? number : "";
            String copy = KnownDifferences.OTHER_COPIES.contains(number) ? "another copy" : "";
            Optional<LawTrial> ours = tables.trial(number, sex, law);
            ours.flatMap(LawTrial::fit).ifPresent(fit -> table.row(name, "ours", scaled(fit.curve()), fit.s2(), copy));
            ours.flatMap(LawTrial::youngHump)
                    .ifPresent(fit -> table.row("", "ours", scaled(fit.curve()), fit.s2(), "young hump"));
        }
        return table;
    }

    private PageTable holdings() {
        PageTable table =
                new PageTable("Each table's period, and the ages at hand.", "ELT", "Period", "Males", "Females");
        for (EltCatalogue.Entry one : EltCatalogue.all()) {
            Function<Sex, String> ages = sex -> tables.find(one.number(), sex)
                    .flatMap(ReportedTable::actual)
                    .map(Prose::ages)
                    .orElse("none");
            if (one.sex() == MALE) {
                table.row(one.number(), one.period(), ages.apply(MALE), ages.apply(FEMALE));
            }
        }
        return table;
    }

    private PageTable chosen(String edition) {
        PageTable table = new PageTable("The parameters that the authors chose.", "Estimate", "Law").text(HEADINGS);
        for (Hindsight trial : edition(edition)) {
            Curve curve = trial.theirs().curve();
            List<String> asPrinted = scaled(curve).stream()
                    .map(value -> Numerals.significant(value, 5))
                    .toList();
            table.row(trial.name(), curve.law().equals(ADJUSTED) ? "adjusted" : "original", asPrinted);
        }
        return table;
    }

    private PageTable rates(Sex sex) {
        String caption = "q for " + sex + "s. Ours are from the archive's table, and from the authors' parameters.";
        PageTable table = new PageTable(caption, "Age").numbers(5, "ELT 14, printed", "ours");
        List<Hindsight> estimates =
                edition("addendum").stream().filter(trial -> trial.sex() == sex).toList();
        estimates.forEach(trial -> table.numbers(5, trial.year() + ", printed", "ours"));
        Optional<Rates> actual = tables.find(14, sex).flatMap(ReportedTable::actual);
        paper.rates(sex).forEach((age, printed) -> {
            Object ours = actual.map(rates -> rates.find(Measure.QX, age)).orElse(OptionalDouble.empty());
            List<Double> q = estimates.stream()
                    .map(trial -> trial.theirs().curve().q(age))
                    .toList();
            table.row(age, printed.get(0), ours, printed.get(1), q.get(0), printed.get(2), q.get(1));
        });
        return table;
    }

    private PageTable contest() {
        String caption = fill("""
                S² of each estimate against the table that came. Our method, {}, is given the same tables from ELT 11
                on, and nothing later. It was designed since, and the cases are few.""", trials.get(0).ours().method());
        PageTable table = new PageTable(caption, "Estimate", "Made from").numbers(4, "The authors", "Our method");
        List<Hindsight> scored =
                trials.stream().filter(trial -> trial.outcome().isPresent()).toList();
        double[] means = {1, 1};
        for (Hindsight trial : scored) {
            List<Double> scores = List.of(trial.score(trial.theirTable()), trial.score(trial.ourTable()));
            table.row(trial.name(), trial.origin(), scores);
            Arrays.setAll(means, who -> means[who] * Math.pow(scores.get(who), 1.0 / scored.size()));
        }
        return scored.size() > 1 ? table.row("Geometric mean", "", means[0], means[1]) : table;
    }

    private List<Hindsight> edition(String name) {
        return trials.stream()
                .filter(trial -> trial.theirs().edition().equals(name))
                .toList();
    }

    private List<OptionalDouble> printed(String table, String kind) {
        return paper.expectations(table, kind, ReportedTable.AGES);
    }

    private static PageTable byAge(String caption, String heading) {
        PageTable table = new PageTable(caption, heading, "");
        ReportedTable.AGES.forEach(age -> table.numbers(1, "Age " + age));
        return table;
    }

    private static List<Double> scaled(Curve curve) {
        return IntStream.range(0, SCALES.length)
                .mapToObj(i -> SCALES[i] * curve.values()[i])
                .toList();
    }
}
