package org.lifecurve.report.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.lifecurve.Input;
import org.lifecurve.Job;
import org.lifecurve.Tabulator;
import org.lifecurve.chart.Figures;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.internal.operation.Projecting;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.Numbers;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.io.internal.paper.Paper.Judgment;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.ParameterColumns;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;
import org.lifecurve.report.internal.section.ExpectationSection;
import org.lifecurve.report.internal.section.ReportedTable;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.LifeTable;

/** The authors' projections, and ours from the same tables, against what came. */
public final class HindsightSection {
    /** The year of ELT 11. The authors' projections followed the trend since then. */
    private static final int FIRST_YEAR = 1951;

    private record Trial(Judgment theirs, Projection ours, Projection ownTrend, Optional<ReportedTable> outcome) {
        Label label() {
            return theirs.curve().label();
        }

        int year() {
            return label().year().orElseThrow();
        }

        Optional<Rates> actual() {
            return outcome.flatMap(ReportedTable::actual);
        }

        double theirScore() {
            return score(Tabulator.STANDARD.table(Input.of(theirs.curve())));
        }

        double ourScore() {
            return score(ours.table(year()));
        }

        double ownTrendScore() {
            return score(ownTrend.table(year()));
        }

        double ourCurveScore() {
            return score(Tabulator.STANDARD.table(Input.of(ours.curve(year()))));
        }

        private double score(LifeTable table) {
            return actual().map(rates -> Comparison.of(table, Tabulator.STANDARD.table(Input.of(rates)))
                            .s2())
                    .orElse(Double.NaN);
        }
    }

    private final List<Trial> trials;
    private final Paper paper;

    /** Each projection is scored on the fitted table of its year and sex, if there is one. */
    public HindsightSection(
            EnglishTables tables, List<ReportedTable> fitted, Paper paper, Projector projector, Job job) {
        this.paper = paper;
        this.trials = paper.judgments().stream()
                .map(judgment -> {
                    Label label = judgment.curve().label();
                    History<Input> known = tables.history(label.sex())
                            .inputs()
                            .withYears(year -> year >= FIRST_YEAR && year <= judgment.origin());
                    Optional<ReportedTable> outcome = fitted.stream()
                            .filter(subject -> subject.label().year().equals(label.year())
                                    && subject.label().sex() == label.sex())
                            .findFirst();
                    return new Trial(
                            judgment,
                            project(known, projector, label, job),
                            project(known, projector.withTrendWeight(1), label, job),
                            outcome);
                })
                .toList();
    }

    Section write(PaperGraphs graphs, Figures figures, ResultFiles results) {
        Section section = new Section(
                        "hindsight",
                        "The authors' projections, and level-trend's, against the later English Life Tables")
                .paragraph("The authors chose future parameters by eye, first from ELT 13 and again in their addendum"
                        + " from ELT 14. Our default method, "
                        + trials.get(0).ours().method() + ", is given the same"
                        + " tables from ELT 11 on, and nothing later. It has an advantage that they lacked: it was designed, and"
                        + " its standard rates of decline were chosen, with these decades already known. Eight cases are"
                        + " also few.")
                .table(parameters())
                .table(scores())
                .table(expectations(results));
        graphs.drawJudgedCurves(section);
        trials.forEach(trial -> record(trial, results));
        List<Trial> scored =
                trials.stream().filter(trial -> trial.actual().isPresent()).toList();
        for (Trial trial : scored) {
            boolean latest = scored.stream()
                    .noneMatch(other ->
                            other.label().equals(trial.label().withYear(other.year())) && other.year() > trial.year());
            if (latest) {
                section.figure(
                        "outcome-" + trial.theirs().edition() + "-"
                                + trial.label().sex(),
                        trial.outcome().orElseThrow().name() + " against the projections made from "
                                + trial.theirs().origin() + ".",
                        () -> figures.outcome(
                                trial.actual().orElseThrow(),
                                List.of(PaperGraphs.forLegend(trial.theirs())),
                                List.of(trial.ours())));
            }
        }
        return scored.isEmpty() ? section : section.finding(finding(scored));
    }

    /** These are scored against what came, which says more than their notes could. */
    private static Projection project(History<Input> known, Projector projector, Label target, Job job) {
        return Projecting.project(
                        List.of(known),
                        List.of(),
                        projector,
                        origin -> List.of(target.year().orElseThrow()),
                        job.quiet())
                .get(0)
                .projection();
    }

    private PageTable parameters() {
        ParameterColumns parameters = new ParameterColumns(List.of(Laws.HELIGMAN_POLLARD));
        PageTable table = new PageTable(
                "The authors' projected parameters, as printed.",
                parameters.between(List.of(Column.text("Projection"), Column.text("Law")), List.of()));
        for (Trial trial : trials) {
            Curve curve = trial.theirs().curve();
            table.row(
                    name(trial),
                    curve.law().equals(Laws.HELIGMAN_POLLARD) ? "original" : "adjusted",
                    parameters.cells(curve).stream().map(Numbers::exact).toList());
        }
        return table;
    }

    private PageTable scores() {
        PageTable table = new PageTable(
                "S² over ages 0 to 85 against the outcome, where that is at hand. Ours starts from the last"
                        + " actual rates, and blends the tables' own trend with a standard decline. The last two columns"
                        + " leave out each of those in turn.",
                Column.text("Projection"),
                Column.text("Outcome"),
                Column.decimals("Authors, printed", 4),
                Column.decimals("Authors", 4),
                Column.decimals("Ours", 4),
                Column.decimals("Our curve alone", 4),
                Column.decimals("Ours with no standard decline", 4));
        for (Trial trial : trials) {
            table.row(
                    name(trial),
                    trial.outcome().map(ReportedTable::name).orElse("not at hand"),
                    trial.theirs().s2(),
                    trial.theirScore(),
                    trial.ourScore(),
                    trial.ourCurveScore(),
                    trial.ownTrendScore());
        }
        return table.row(
                "Geometric mean",
                "",
                null,
                geometricMean(trials, Trial::theirScore),
                geometricMean(trials, Trial::ourScore),
                geometricMean(trials, Trial::ourCurveScore),
                geometricMean(trials, Trial::ownTrendScore));
    }

    private PageTable expectations(ResultFiles results) {
        List<Integer> ages = ExpectationSection.AGES;
        List<Column> columns = new ArrayList<>(List.of(Column.text("Projection"), Column.text("Source")));
        ages.forEach(age -> columns.add(Column.decimals("e" + age, 1)));
        PageTable table = new PageTable("Projected expectations of life in years, and the outcome.", columns);
        for (Trial trial : trials) {
            String printedName = trial.theirs().edition() + "-" + trial.year() + "-"
                    + trial.label().sex();
            List<OptionalDouble> printed = paper.expectations(printedName, "projected", ages);
            List<OptionalDouble> theirs =
                    at(Tabulator.STANDARD.table(Input.of(trial.theirs().curve())), ages);
            List<OptionalDouble> ours = at(trial.ours().table(trial.year()), ages);
            table.row(name(trial), "the authors' parameters", theirs);
            if (printed.get(0).isPresent()) {
                table.row("", "the same, as printed", printed);
            }
            table.row("", "ours", ours);
            trial.outcome().ifPresent(outcome -> table.row("", outcome.name(), outcome.actualExpectations(ages)));
            results.addExpectations(trial.label(), "projected", ResultFiles.PUBLISHED, ages, theirs);
            results.addExpectations(
                    ourLabel(trial), "projected", trial.ours().method().toString(), ages, ours);
        }
        return table;
    }

    private static void record(Trial trial, ResultFiles results) {
        String against = trial.outcome().map(outcome -> outcome.label().table()).orElse("");
        int origin = trial.theirs().origin();
        results.addProjection(
                trial.theirs().curve(),
                ResultFiles.PUBLISHED,
                origin,
                Map.of("against", against, "s2", trial.theirScore()));
        results.addProjection(
                trial.ours().curve(trial.year()).withLabel(ourLabel(trial)),
                trial.ours().method().toString(),
                origin,
                Map.of("against", against, "s2", trial.ourCurveScore(), "s2_of_rates", trial.ourScore()));
    }

    private static String finding(List<Trial> scored) {
        long wins = scored.stream()
                .filter(trial -> trial.ourScore() < trial.theirScore())
                .count();
        return "Against what came, the authors' " + Numerals.count(scored.size(), "projection") + " that can be scored"
                + " here have a geometric mean S² of " + Numerals.decimals(geometricMean(scored, Trial::theirScore), 2)
                + ". Ours, from the same years, have " + Numerals.decimals(geometricMean(scored, Trial::ourScore), 2)
                + ", and are closer in " + (wins == 0 ? "none" : wins)
                + ". That owes much to a standard decline chosen with those decades known: without it, ours have "
                + Numerals.decimals(geometricMean(scored, Trial::ownTrendScore), 2) + ".";
    }

    private static Label ourLabel(Trial trial) {
        return trial.label().withTable("elt-from-" + trial.theirs().origin());
    }

    private static String name(Trial trial) {
        return (trial.label().sex() == Sex.MALE ? "Males " : "Females ") + trial.year() + ", from "
                + trial.theirs().origin();
    }

    private static List<OptionalDouble> at(LifeTable table, List<Integer> ages) {
        return ages.stream()
                .map(age -> OptionalDouble.of(table.expectation(age)))
                .toList();
    }

    private static double geometricMean(List<Trial> trials, ToDoubleFunction<Trial> score) {
        return Math.exp(trials.stream()
                .filter(trial -> trial.actual().isPresent())
                .mapToDouble(score)
                .map(Math::log)
                .average()
                .orElse(Double.NaN));
    }
}
