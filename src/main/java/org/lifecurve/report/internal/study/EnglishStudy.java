package org.lifecurve.report.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.Input;
import org.lifecurve.Job;
import org.lifecurve.PopulationNames;
import org.lifecurve.chart.Figures;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.TableStore;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.ReportDocument;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.report.internal.section.ExpectationSection;
import org.lifecurve.report.internal.section.FitSection;
import org.lifecurve.report.internal.section.HumpSection;
import org.lifecurve.report.internal.section.LawSection;
import org.lifecurve.report.internal.section.Population;
import org.lifecurve.report.internal.section.ProjectedPopulation;
import org.lifecurve.report.internal.section.ProjectionSection;
import org.lifecurve.report.internal.section.RecordSection;
import org.lifecurve.report.internal.section.ReportedTable;

/** The sections of Forfar and Smith's study, in order. */
public final class EnglishStudy {
    /** The end of the projection of the English Life Tables themselves, which is in the CSV files but not on the page. */
    private static final int LAST_YEAR = 2041;

    private static final double LEVEL = 0.8;
    private static final String PRINTED = "printed";

    private EnglishStudy() {}

    public static ReportDocument write(TableStore store, long seed, Job job) {
        Paper paper = new Paper();
        EnglishTables tables = new EnglishTables(store, paper, job);
        List<ReportedTable> bundled = tables.atHand().isEmpty()
                ? EnglishTables.fit(List.of(Input.of(store.load("england-wales-1991-male"))), job)
                : List.of();
        List<ReportedTable> fitted =
                Stream.concat(tables.atHand().stream(), bundled.stream()).toList();
        List<ReportedTable> all =
                Stream.concat(tables.subjects().stream(), bundled.stream()).toList();
        List<Population> histories =
                EnglishTables.SEXES.stream().map(tables::history).toList();
        List<Population> featured = Stream.concat(
                        histories.stream(),
                        bundled.stream().map(only -> Population.of(List.of(only), PopulationNames.NONE)))
                .toList();

        Projector projector = Projector.standard().withSeed(seed);
        List<Note> failures = new ArrayList<>(tables.failures());

        List<ProjectedPopulation> outlooks = ProjectedPopulation.of(
                histories,
                projector,
                EnglishStudy::decadesAfter,
                LEVEL,
                new NoteList(PopulationNames.NONE, job).listening(failures::add));
        Figures figures = Figures.standard();
        PaperGraphs graphs = new PaperGraphs(tables, paper, figures);
        ResultFiles results = new ResultFiles(ReportedTable.WHOLE_LIFE, List.of(Laws.HELIGMAN_POLLARD_BEND), job);
        fitted.forEach(table -> results.addFits(table.label(), table.trials()));
        Section expectations =
                ExpectationSection.of(all, all, PRINTED, subject -> printedLines(subject, paper), results);
        graphs.drawAgesAtDeath(expectations);

        List<Section> sections = new ArrayList<>(List.of(
                HoldingsSection.of(tables),
                ReproductionSection.of(tables, paper, results),
                FitSection.of(
                        "England and Wales males, 1990-92, from deaths and exposures",
                        bundled,
                        bundled,
                        new NoteList(PopulationNames.NONE, job)),
                graphs.shapes(bundled),
                LawSection.of(featured, fitted, figures),
                graphs.parameters(histories),
                graphs.surfaces(histories),
                expectations,
                HumpSection.of(featured, all, PRINTED, figures, results).paragraph(printedCostOfHump(paper)),
                new HindsightSection(tables, fitted, paper, projector, job).write(graphs, figures, results)));
        ProjectionSection.record(outlooks, results);
        sections.addAll(0, new TwoCenturies(store, projector, job).write(paper, results));
        sections.add(RecordSection.of("lifecurve study" + (seed == 1 ? "" : " --seed " + seed), List.of(), results));
        return new ReportDocument(
                "The changing shape of English life tables, revisited",
                "Forfar and Smith's study, reproduced and carried on to " + TwoCenturies.LAST_YEAR,
                sections,
                results,
                failures);
    }

    private static List<ExpectationSection.Line> printedLines(ReportedTable subject, Paper paper) {
        String table = subject.label().table();
        List<OptionalDouble> actual = paper.expectations(table, "actual", ExpectationSection.AGES);
        List<OptionalDouble> formula = paper.expectations(table, "formula", ExpectationSection.AGES);
        if (actual.get(0).isEmpty()) {
            return List.of();
        }
        List<ExpectationSection.Line> lines = new ArrayList<>();
        if (subject.best().isPresent()) {
            lines.add(ExpectationSection.Line.of(
                    ReportedTable.given("", paper.findTrendCurve(table).orElseThrow(), subject.rules()), PRINTED));
        }
        lines.add(new ExpectationSection.Line("", "all as printed", actual, formula));
        return lines;
    }

    private static String printedCostOfHump(Paper paper) {
        List<String> sexes = EnglishTables.SEXES.stream()
                .map(sex -> Numerals.list(Stream.of("formula-without-hump", "formula", "actual")
                                .map(kind -> paper.expectations("elt13-" + sex, kind, List.of(0))
                                        .get(0))
                                .map(years -> Numerals.decimals(years.orElseThrow(), 1))
                                .toList())
                        + " for " + sex + "s")
                .toList();
        return "For ELT 13, the printed expectations at birth with no hump, from the whole formula and from the actual"
                + " rates are " + String.join(", and ", sexes) + ". The paper's cost for males, a little over half a"
                + " year, compares the first with the last, and so includes the formula's own error.";
    }

    private static List<Integer> decadesAfter(int origin) {
        return IntStream.iterate(LAST_YEAR, year -> year > origin, year -> year - 10)
                .sorted()
                .boxed()
                .toList();
    }
}
