package org.lifecurve.report.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifecurve.Job;
import org.lifecurve.Mortality;
import org.lifecurve.Projected;
import org.lifecurve.Targets;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.io.internal.read.archive.EltCatalogue;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.section.ReportedTable;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

/**
 * One of the authors' projections, and ours from the same English Life Tables.
 *
 * @param outcome the table that came, if it is at hand
 */
record Hindsight(Paper.Judgment theirs, Projection ours, Optional<LifeTable> outcome) {
    /** The authors' projections followed the trend since ELT 11. */
    private static final int FIRST_TABLE = 11;

    static List<Hindsight> of(EnglishTables tables, Paper paper, Projector projector, Job job) {
        Map<Integer, List<Projected>> byOrigin = new HashMap<>();
        return paper.judgments().stream()
                .map(judgment -> new Hindsight(
                        judgment,
                        byOrigin.computeIfAbsent(judgment.origin(), origin -> project(tables, origin, projector, job))
                                .get(EnglishTables.SEXES.indexOf(
                                        judgment.curve().label().sex()))
                                .projection(),
                        tables.find(judgment.outcome())
                                .filter(table -> table.actual().isPresent())
                                .flatMap(table -> table.table().result())))
                .toList();
    }

    /** From the rates only if every table is at hand, so that a trend is not made of the law's lack of fit. */
    private static List<Projected> project(EnglishTables tables, int origin, Projector projector, Job job) {
        List<ReportedTable> known = EnglishTables.SEXES.stream()
                .flatMap(sex -> tables.between(FIRST_TABLE, EltCatalogue.all().size(), sex).stream())
                .filter(table -> table.label().year().orElseThrow() <= origin)
                .toList();
        boolean rates = known.stream().allMatch(table -> table.given().isEmpty());
        return Mortality.of(known.stream()
                        .map(table ->
                                rates ? table.mortality() : table.trendCurve().orElseThrow())
                        .toList())
                .withJob(job.quiet())
                .project(projector.withSimulations(0))
                .to(Targets.USUAL)
                .values();
    }

    Sex sex() {
        return theirs.curve().label().sex();
    }

    int year() {
        return theirs.curve().label().year().orElseThrow();
    }

    LifeTable theirTable() {
        return Input.of(theirs.curve()).table(TableRules.standard());
    }

    LifeTable ourTable() {
        return ours.table(year());
    }

    /** S² against the outcome, or NaN. */
    double score(LifeTable projected) {
        return outcome.map(actual -> Comparison.of(projected, actual).s2()).orElse(Double.NaN);
    }

    void addTo(ResultFiles results) {
        String against = outcome.map(table -> table.label().table()).orElse("");
        String method = ours.method().toString();
        Label own = theirs.curve().label().withTable("elt-from-" + theirs.origin());
        results.addProjection(
                theirs.curve(),
                ResultFiles.PUBLISHED,
                theirs.origin(),
                Map.of("against", against, "s2", score(theirTable())));
        results.addProjection(
                ours.curve(year()).withLabel(own),
                method,
                theirs.origin(),
                Map.of("against", against, "s2", score(ourTable())));
        results.addExpectations(
                theirs.curve().label(),
                "projected",
                ResultFiles.PUBLISHED,
                ReportedTable.AGES,
                ReportedTable.expectations(Optional.of(theirTable())));
        results.addExpectations(
                own, "projected", method, ReportedTable.AGES, ReportedTable.expectations(Optional.of(ourTable())));
    }
}
