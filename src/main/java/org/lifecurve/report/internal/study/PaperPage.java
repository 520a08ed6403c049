package org.lifecurve.report.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.LawTrial;
import org.lifecurve.fit.Verdict;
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
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.report.internal.section.ReportedTable;
import org.lifecurve.table.LifeTable;

/** The paper and its addendum in their own order and numbering, with our figures beside the printed ones. */
final class PaperPage {
    private static final Law ORIGINAL = Laws.HELIGMAN_POLLARD;
    private static final Law ADJUSTED = Laws.HELIGMAN_POLLARD_ADJUSTED;
    private static final int LAST_IN_PAPER = 13;
    private static final int ADDED = 14;

    /** The archive may lack this table, so no download is advised for it alone. */
    private static final int RARELY_HELD = 9;

    private static final double TOLERANCE = 0.005;

    /** The paper prints each parameter times a power of ten. */
    private static final List<String> HEADINGS = List.of("A×10³", "B×10³", "C×10²", "D×10⁴", "E", "F", "G×10⁵", "H");

    private static final double[] SCALES = {1e3, 1e3, 1e2, 1e4, 1, 1, 1e5, 1};

    private final EnglishTables tables;
    private final Paper paper;
    private final List<Hindsight> trials;
    private final PaperGraphs graphs;

    PaperPage(EnglishTables tables, Paper paper, List<Hindsight> trials) {
        this.tables = tables;
        this.paper = paper;
        this.trials = trials;
        this.graphs = new PaperGraphs(tables, paper);
    }

    List<Section> write(ResultFiles results) {
        paper.fits()
                .forEach(printed -> results.addCurve(
                        printed.curve(),
                        ResultFiles.PUBLISHED,
                        Map.of(
                                "kind", printed.forced() ? ResultFiles.YOUNG_HUMP : ResultFiles.BEST,
                                "s2", printed.s2(),
                                "note",
                                        KnownDifferences.findMisprint(printed.curve())
                                                .map(name -> name + " looks like a misprint, and is kept as printed.")
                                                .orElse(""))));
        Section parameters = new Section("parameters", "The parameters (paragraphs 3 and 4)")
                .table(fits("Males.", ORIGINAL, Sex.MALE, 1, LAST_IN_PAPER).labelled("Table 1"))
                .table(fits("Females.", ORIGINAL, Sex.FEMALE, 1, LAST_IN_PAPER).labelled("Table 2"))
                .table(holdings());
        Section expectations = new Section("expectations", "Expectations of life (paragraph 11)")
                .table(expectations(Sex.MALE).labelled("Table 3"))
                .table(expectations(Sex.FEMALE).labelled("Table 4"))
                .table(withoutHump())
                .paragraph(
                        "The paper's cost of the hump for males, a little over half a year, sets the formula without its hump against the actual rates, and so includes the formula's own error. Against the whole formula it is "
                                + Numerals.decimals(
                                        tables.find(LAST_IN_PAPER, Sex.MALE)
                                                .orElseThrow()
                                                .costOfHump(),
                                        2) + " years.");
        Section judged = new Section("estimates", "The estimates for 1981 and 1991 (paragraphs 12 and 13)")
                .table(estimates("paper"));
        graphs.estimates(judged).table(projectedExpectations().labelled("Table 5"));
        graphs.agesAtDeath(judged);
        Section added = new Section("addendum", "The addendum").subheading("ELT 14 (paragraph 1)");
        EnglishTables.SEXES.forEach(
                sex -> added.table(fits(EnglishTables.name(ADDED, sex) + ".", ORIGINAL, sex, ADDED, ADDED)));
        added.table(scores(
                "The paper's estimates for 1981 against ELT 14.",
                trials.stream().filter(trial -> trial.theirs().s2().isPresent()).toList(),
                false));
        graphs.fit(added, "I", ADDED, Sex.MALE, ORIGINAL).fit(added, "II", ADDED, Sex.FEMALE, ORIGINAL);
        added.subheading("The adjusted law (paragraph 2)")
                .paragraph(
                        "For males the third term becomes G·H^x / (1 + G·H^x), which rises more slowly at the oldest ages.")
                .table(fits("The adjusted law, males.", ADJUSTED, Sex.MALE, 1, ADDED)
                        .labelled("Addendum Table 1"));
        graphs.fit(added, "III", LAST_IN_PAPER, Sex.MALE, ADJUSTED).fit(added, "IV", ADDED, Sex.MALE, ADJUSTED);
        added.subheading("The estimates for 1991 and 2001 (paragraph 3)")
                .table(estimates("addendum").labelled("Addendum Table 2"))
                .table(rates(Sex.MALE).labelled("Addendum Table 3"))
                .table(rates(Sex.FEMALE).labelled("Addendum Table 4"));
        Section differences =
                new Section("differences", "Known differences").bullets(KnownDifferences.of(tables, paper));
        return List.of(
                opening(),
                parameters,
                graphs.parameters(),
                graphs.shapes(),
                expectations,
                judged,
                added,
                differences,
                since());
    }

    private Section opening() {
        Section section = Section.opening()
                .paragraph(
                        "D. O. Forfar and D. M. Smith fitted Heligman and Pollard's formula to the English Life Tables (ELT) from 1841 to 1981, followed its eight parameters through time, and judged where they would go next. Here q is the chance of dying within a year at age x.")
                .formula()
                .paragraph(
                        "A fit is the set of parameters with the least S², the sum of (formula q / actual q − 1)² over ages 0 to 85. \"Printed\" marks the paper's numbers. \"Ours\" are computed here, from starts read off each table and without the authors' answers.")
                .beside()
                .headlines(findings())
                .bullets(tables.failures().stream().map(Note::text).toList());
        return EltCatalogue.all().stream()
                        .allMatch(listing -> listing.number() == RARELY_HELD
                                || tables.fit(listing.number(), listing.sex(), ORIGINAL)
                                        .isPresent())
                ? section
                : section.paragraph(
                                "The Society of Actuaries publishes the tables under its own terms. This command fetches them; then run the study again.")
                        .command(EnglishStudy.DOWNLOAD);
    }

    private List<String> findings() {
        if (tables.atHand().isEmpty()) {
            return List.of(
                    "No English Life Table was at hand, so nothing was fitted again. The graphs and the expectations of life here are computed from the printed parameters.");
        }
        double[] ratios = EltCatalogue.all().stream()
                .filter(listing -> !KnownDifferences.OTHER_COPIES.contains(listing.number()))
                .flatMap(listing -> Stream.of(ORIGINAL, ADJUSTED)
                        .flatMap(law -> paper.fits(listing.name(), law).stream()
                                .limit(1)
                                .flatMap(printed -> tables
                                        .fit(listing.number(), listing.sex(), law)
                                        .map(ours -> ours.s2() / printed.s2())
                                        .stream())))
                .mapToDouble(ratio -> ratio)
                .toArray();
        long lower =
                Arrays.stream(ratios).filter(ratio -> ratio < 1 - TOLERANCE).count();
        long higher =
                Arrays.stream(ratios).filter(ratio -> ratio > 1 + TOLERANCE).count();
        return List.of(
                tables.atHand().size() + " of the " + EltCatalogue.all().size()
                        + " English Life Tables (each sex apart) were at hand and fitted. Printed parameters stand in for any others.",
                "Of the " + Numerals.count(ratios.length, "printed fit") + " that can be checked, our S² is within "
                        + Numerals.percent(TOLERANCE) + " of the printed one in " + (ratios.length - lower - higher)
                        + ", lower in " + (lower == 0 ? "none" : lower) + " and higher in "
                        + (higher == 0 ? "none" : higher) + ". ELT "
                        + Numerals.list(new TreeSet<>(KnownDifferences.OTHER_COPIES))
                        + " cannot be checked: the archive does not have the rates that the authors used.");
    }

    private Section since() {
        Section section = new Section("since", "Since the paper");
        EnglishTables.SEXES.forEach(sex ->
                section.table(fits("The later tables, " + sex + "s.", ORIGINAL, sex, ADDED + 1, Integer.MAX_VALUE)));
        return section.table(scores(
                "S² of each estimate against the table that came. Our method, "
                        + trials.get(0).ours().method()
                        + ", is given the same tables from ELT 11 on, and nothing later. It was designed since, and eight cases are few.",
                trials.stream().filter(trial -> trial.outcome().isPresent()).toList(),
                true));
    }

    private PageTable fits(String caption, Law law, Sex sex, int first, int last) {
        PageTable table = new PageTable(caption, "ELT", "")
                .figures(5, HEADINGS)
                .numbers(4, "S²")
                .text("Remark");
        for (EltCatalogue.Entry listing : EltCatalogue.all()) {
            int number = listing.number();
            if (listing.sex() == sex && number >= first && number <= last) {
                List<Paper.PrintedFit> printed = paper.fits(listing.name(), law);
                printed.forEach(fit -> table.row(
                        fit.forced() ? "" : number,
                        fit.forced() ? "printed, forced" : "printed",
                        scaled(fit.curve()),
                        fit.s2(),
                        KnownDifferences.findMisprint(fit.curve())
                                .map(name -> name + " misprinted?")
                                .orElse("")));
                tables.fit(number, sex, law)
                        .ifPresent(fit -> table.row(
                                printed.isEmpty() ? number : "",
                                "ours",
                                scaled(fit.curve()),
                                fit.s2(),
                                KnownDifferences.OTHER_COPIES.contains(number)
                                        ? "another copy"
                                        : fit.verdict().has(Verdict.Flag.OLD_AGE_HUMP) ? "old hump" : ""));
                tables.trial(number, sex, law)
                        .flatMap(LawTrial::youngHump)
                        .ifPresent(fit -> table.row("", "ours, young hump", scaled(fit.curve()), fit.s2(), ""));
            }
        }
        return table;
    }

    private PageTable holdings() {
        PageTable table = new PageTable(
                "The period of each table's deaths, and the ages that this run had.",
                "ELT",
                "Period",
                "Males",
                "Females");
        EltCatalogue.all().stream()
                .filter(listing -> listing.sex() == Sex.MALE)
                .forEach(listing -> table.row(
                        listing.number(),
                        listing.period(),
                        EnglishTables.SEXES.stream()
                                .map(sex -> tables.find(listing.number(), sex)
                                        .flatMap(ReportedTable::actual)
                                        .map(rates -> rates.firstAge() + " to " + rates.lastInterval())
                                        .orElse("not at hand"))
                                .toList()));
        return table;
    }

    private PageTable expectations(Sex sex) {
        PageTable table = byAge(
                "Complete expectations of life, " + sex
                        + "s. Our formula is our own fit, or the printed one where the table is not at hand. The archive's ELT 2 and 6 are other copies.",
                "ELT",
                "From");
        for (int number : List.of(2, 6, LAST_IN_PAPER)) {
            ReportedTable ours = tables.find(number, sex).orElseThrow();
            table.row(number, "actual, printed", printed(EnglishTables.key(number, sex), "actual"));
            ours.actual().ifPresent(rates -> table.row("", "actual, ours", ours.actualExpectations()));
            table.row("", "formula, printed", printed(EnglishTables.key(number, sex), "formula"))
                    .row("", "formula, ours", ours.formulaExpectations());
        }
        return table;
    }

    private PageTable withoutHump() {
        PageTable table = byAge("ELT 13 from the formula without its hump.", "Sex", "");
        EnglishTables.SEXES.forEach(sex -> table.row(
                        sex + "s", "printed", printed(EnglishTables.key(LAST_IN_PAPER, sex), "formula-without-hump"))
                .row("", "ours", tables.find(LAST_IN_PAPER, sex).orElseThrow().expectationsWithoutHump()));
        return table;
    }

    private PageTable estimates(String edition) {
        PageTable table = new PageTable("The parameters that the authors chose, as printed.", "Estimate", "Law")
                .text(HEADINGS.toArray(String[]::new));
        edition(edition)
                .forEach(trial -> table.row(
                        name(trial),
                        trial.theirs().curve().law().equals(ADJUSTED) ? "adjusted" : "original",
                        scaled(trial.theirs().curve()).stream()
                                .map(value -> Numerals.significant(value, 5))
                                .toList()));
        return table;
    }

    private PageTable projectedExpectations() {
        PageTable table = byAge(
                "Estimated complete expectations of life. Ours are from the authors' parameters.", "Estimate", "");
        edition("paper")
                .forEach(trial -> table.row(
                                name(trial),
                                "printed",
                                printed("paper-" + trial.year() + "-" + trial.sex(), "projected"))
                        .row("", "ours", ReportedTable.expectations(Optional.of(trial.theirTable()))));
        return table;
    }

    private PageTable rates(Sex sex) {
        List<Hindsight> estimates =
                edition("addendum").filter(trial -> trial.sex() == sex).toList();
        PageTable table = new PageTable(
                        "q for " + sex + "s. Ours are from the archive's table, and from the authors' parameters.",
                        "Age")
                .numbers(5, "ELT 14, printed", "ours");
        estimates.forEach(trial -> table.numbers(5, trial.year() + ", printed", "ours"));
        Optional<Rates> actual = tables.find(ADDED, sex).flatMap(ReportedTable::actual);
        paper.rates(sex)
                .forEach((age, printed) -> table.row(
                        age,
                        printed.get(0),
                        actual.map(rates -> rates.find(Measure.QX, age)).orElse(null),
                        printed.get(1),
                        estimates.get(0).theirs().curve().q(age),
                        printed.get(2),
                        estimates.get(1).theirs().curve().q(age)));
        return table;
    }

    private static PageTable scores(String caption, List<Hindsight> scored, boolean withOurs) {
        PageTable table = new PageTable(caption, "Estimate", "Made from")
                .numbers(4, "S², printed", "S² of the authors' parameters", "S² of our method");
        scored.forEach(trial -> table.row(
                name(trial),
                trial.theirs().origin(),
                trial.theirs().s2(),
                trial.score(trial.theirTable()),
                withOurs ? trial.score(trial.ourTable()) : null));
        ToDoubleFunction<Function<Hindsight, LifeTable>> mean = projected -> Math.exp(scored.stream()
                .mapToDouble(trial -> Math.log(trial.score(projected.apply(trial))))
                .average()
                .orElseThrow());
        return withOurs && scored.size() > 1
                ? table.row(
                        "Geometric mean",
                        "",
                        null,
                        mean.applyAsDouble(Hindsight::theirTable),
                        mean.applyAsDouble(Hindsight::ourTable))
                : table;
    }

    private Stream<Hindsight> edition(String name) {
        return trials.stream().filter(trial -> trial.theirs().edition().equals(name));
    }

    private List<OptionalDouble> printed(String table, String kind) {
        return paper.expectations(table, kind, ReportedTable.AGES);
    }

    private static PageTable byAge(String caption, String... headings) {
        return new PageTable(caption, headings)
                .numbers(1, ReportedTable.AGES.stream().map(age -> "Age " + age).toArray(String[]::new));
    }

    private static String name(Hindsight trial) {
        return (trial.sex() == Sex.MALE ? "Males " : "Females ") + trial.year();
    }

    private static List<Double> scaled(Curve curve) {
        return IntStream.range(0, SCALES.length)
                .mapToObj(i -> SCALES[i] * curve.values()[i])
                .toList();
    }
}
