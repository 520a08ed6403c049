package org.lifecurve.report.internal.study;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.Input;
import org.lifecurve.Job;
import org.lifecurve.Mortality;
import org.lifecurve.PopulationNames;
import org.lifecurve.Projected;
import org.lifecurve.Tabulator;
import org.lifecurve.Targets;
import org.lifecurve.chart.Figures;
import org.lifecurve.chart.Timeline;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.internal.operation.Histories;
import org.lifecurve.internal.operation.Projecting;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.TableStore;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.ParameterColumns;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.report.internal.section.CohortSection;
import org.lifecurve.report.internal.section.ContributionSection;
import org.lifecurve.report.internal.section.Population;
import org.lifecurve.report.internal.section.ProjectedPopulation;
import org.lifecurve.report.internal.section.ProjectionSection;
import org.lifecurve.report.internal.section.ReportedTable;
import org.lifecurve.report.internal.section.Timelines;
import org.lifecurve.report.internal.section.TrendSection;
import org.lifecurve.report.internal.section.ValuationBasis;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

/** The study carried on to today and beyond, from the bundled smooth fits of England and Wales. */
final class TwoCenturies {
    static final int LAST_YEAR = 2080;

    private static final int FIRST_PROJECTED = 2030;
    private static final double LEVEL = 0.8;

    /** The first table, the turn of the century, the start of the authors' trend and their last table. */
    private static final List<Integer> LANDMARKS = List.of(1841, 1901, 1951, 1981);

    private final PopulationNames names;
    private final List<Population> sexes;
    private final Projector projector;
    private final Figures figures;
    private final Job job;

    TwoCenturies(TableStore store, Projector projector, Job job) {
        Mortality inputs =
                Mortality.read(InputReader.standard().withStore(store), List.of("england-wales"), job.quiet());
        this.names = inputs.names();
        this.sexes = EnglishTables.SEXES.stream()
                .map(sex -> Population.of(
                        inputs.all().stream()
                                .filter(input -> input.label().sex() == sex)
                                .map(input -> ReportedTable.given(
                                        names.name(input.label()),
                                        input.findCurve().orElseThrow(),
                                        TableRules.standard()))
                                .toList(),
                        names))
                .toList();
        this.projector = projector.withMethod(ProjectionMethod.JOINT_TREND);
        this.figures = Figures.standard().withNames(names.byTable());
        this.job = job;
    }

    List<Section> write(Paper paper, ResultFiles results) {
        sexes.forEach(sex ->
                sex.subjects().forEach(year -> results.addBundled(year.given().orElseThrow())));
        NoteList notes = new NoteList(names, job);
        List<ProjectedPopulation> future = ProjectedPopulation.of(
                sexes,
                projector,
                origin -> IntStream.iterate(FIRST_PROJECTED, year -> year <= LAST_YEAR, year -> year + 10)
                        .boxed()
                        .toList(),
                LEVEL,
                notes.listening(notes::add));
        return List.of(
                shape(),
                ContributionSection.of(sexes, TableRules.standard(), figures),
                hindsight(paper),
                new ProjectionSection(future, LEVEL, notes)
                        .write("The next fifty years", Timelines::recent, figures, results),
                CohortSection.of(future, ValuationBasis.USUAL, TableRules.standard(), LEVEL, results));
    }

    private Section shape() {
        Law law = Laws.HELIGMAN_POLLARD_BEND;
        int last = sexes.get(0).inputs().lastYear();
        List<Integer> years = Stream.concat(LANDMARKS.stream(), Stream.of(last)).toList();
        ParameterColumns parameters = new ParameterColumns(List.of(law));
        PageTable table = new PageTable(
                "The parameters, and the period expectations of life that they give.",
                parameters.between(
                        List.of(Column.text("Sex"), Column.integer("Year")),
                        List.of(Column.decimals("e0", 1), Column.decimals("e65", 1))));
        Section section = new Section("today", "The changing shape, " + LANDMARKS.get(0) + " to " + last)
                .paragraph(
                        "Forfar and Smith told the story of English mortality through the parameters of one curve, fitted to a table for each decade up to 1981."
                                + " Today's old age no longer follows that curve, so this part uses " + law.title()
                                + ", whose old-age term has three paces. It is fitted to every year of"
                                + " England and Wales, with each year leaning on its neighbours. The fits are lifecurve's own, made from the Human Mortality Database's figures, which"
                                + " rest on those of the Office for National Statistics. They end in " + last
                                + ", before the COVID-19 pandemic.")
                .bullets(law.parameters().stream()
                        .map(parameter -> parameter.name() + ": " + parameter.meaning() + ".")
                        .toList());
        sexes.forEach(sex -> years.forEach(year -> {
            LifeTable life = table(curve(sex, year));
            table.row(
                    life.label().sex(),
                    year,
                    parameters.cells(curve(sex, year)),
                    life.expectation(0),
                    life.expectation(65));
        }));
        section.table(table);
        for (Population sex : sexes) {
            section.figure(
                    "today-shape-" + sex.inputs().label().sex(),
                    sex.name() + ": the curve in five years.",
                    () -> figures.rates(
                            years.stream().map(year -> curve(sex, year)).toList()));
        }
        for (Population sex : sexes) {
            section.figure(
                    "today-contour-" + sex.inputs().label().sex(),
                    sex.name() + ": every year's curve as a map.",
                    () -> figures.contour(Histories.mortality(sex.inputs())));
        }
        section.figure(
                        "today-parameters",
                        "The parameters in every year. The wars and the influenza of 1918 show in D.",
                        () -> figures.parameters(Timelines.of(sexes, false)))
                .figure(
                        "today-expectations",
                        "Period expectations of life.",
                        () -> figures.expectation(Timelines.of(sexes, false), List.of(0, 65)));
        TrendSection.describeChange(section, sexes, 0);
        return section;
    }

    private Section hindsight(Paper paper) {
        PageTable table = new PageTable(
                "Period expectations of life in years, and S² over ages 0 to 85, against the curve of the year that was projected.",
                Column.text("Sex"),
                Column.integer("From"),
                Column.integer("To"),
                Column.decimals("e0, outcome", 1),
                Column.decimals("e0, authors", 1),
                Column.decimals("e0, joint-trend", 1),
                Column.decimals("e65, outcome", 1),
                Column.decimals("e65, authors", 1),
                Column.decimals("e65, joint-trend", 1),
                Column.decimals("S², authors", 2),
                Column.decimals("S², joint-trend", 2));
        Map<Integer, List<Projected>> ours = new HashMap<>();
        DoubleSummaryStatistics theirErrors = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ourErrors = new DoubleSummaryStatistics();
        int tooLow = 0;
        for (Paper.Judgment judgment : paper.judgments()) {
            Label label = judgment.curve().label();
            int year = label.year().orElseThrow();
            int sex = EnglishTables.SEXES.indexOf(label.sex());
            LifeTable outcome = table(curve(sexes.get(sex), year));
            LifeTable theirs = table(judgment.curve());
            LifeTable our = ours.computeIfAbsent(judgment.origin(), this::standingAt)
                    .get(sex)
                    .projection()
                    .table(year);
            table.row(
                    label.sex(),
                    judgment.origin(),
                    year,
                    Stream.of(0, 65)
                            .flatMap(age -> Stream.of(outcome, theirs, our).map(life -> life.expectation(age)))
                            .toList(),
                    Comparison.of(theirs, outcome).s2(),
                    Comparison.of(our, outcome).s2());
            theirErrors.accept(Math.abs(theirs.expectation(0) - outcome.expectation(0)));
            ourErrors.accept(Math.abs(our.expectation(0) - outcome.expectation(0)));
            tooLow += theirs.expectation(0) < outcome.expectation(0) ? 1 : 0;
        }
        return new Section("fared", "How the authors' projections fared")
                .paragraph(
                        "The authors drew each parameter's future by eye, from 1971 in the paper and from 1981 in its addendum. Beside them is joint-trend, from the same years."
                                + " It has hindsight that they lacked: its constants were chosen with these decades known, and each smooth fit leans a little on the years after it.")
                .table(table)
                .figure(
                        "fared",
                        "The authors' projections beside what came.",
                        () -> figures.expectation(
                                Timeline.of(sexes.stream()
                                                .flatMap(sex -> Histories.mortality(sex.inputs())
                                                        .withYears(year -> year > 1945)
                                                        .members()
                                                        .stream())
                                                .toList())
                                        .withJudged("the authors, from 1971", judged(paper, "paper"))
                                        .withJudged("the authors, from 1981", judged(paper, "addendum")),
                                List.of(0, 65)))
                .finding("The authors' " + Numerals.count(theirErrors.getCount(), "projection")
                        + " missed the expectation of life at birth by "
                        + Numerals.decimals(theirErrors.getAverage(), 1) + " years on average, and " + tooLow
                        + " were too low. From the same years joint-trend, which was designed with hindsight, misses by "
                        + Numerals.decimals(ourErrors.getAverage(), 1) + ".");
    }

    private List<Projected> standingAt(int origin) {
        return Projecting.project(
                sexes.stream()
                        .map(sex -> sex.inputs().withYears(year -> year <= origin))
                        .toList(),
                List.of(),
                projector.withSimulations(0),
                Targets.USUAL,
                job.quiet());
    }

    private static List<Curve> judged(Paper paper, String edition) {
        return paper.judgments().stream()
                .filter(judgment -> judgment.edition().equals(edition))
                .map(PaperGraphs::forLegend)
                .toList();
    }

    private static Curve curve(Population sex, int year) {
        return sex.inputs().find(year).flatMap(Input::findCurve).orElseThrow();
    }

    private static LifeTable table(Curve curve) {
        return Tabulator.STANDARD.table(Input.of(curve));
    }
}
