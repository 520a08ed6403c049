package org.lifecurve.report.internal.study;

import static org.lifecurve.rates.Sex.MALE;
import static org.lifecurve.report.internal.study.EnglishTables.SEXES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifecurve.Mortality;
import org.lifecurve.Tabulator;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.section.ReportedTable;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.LifeTable;

/**
 * One of the authors' projections, and ours from the same English Life Tables.
 *
 * @param outcome the table that came, if it is at hand
 */
record Hindsight(Paper.Judgment theirs, Sex sex, int origin, int year, Projection ours, Optional<LifeTable> outcome) {
    /** The authors' projections followed the trend since ELT 11. */
    private static final int FIRST_TABLE = 11;

    static Hindsight of(Paper.Judgment theirs, EnglishTables tables, Projector projector) {
        List<ReportedTable> known = SEXES.stream()
                .flatMap(sex -> tables.between(FIRST_TABLE, EnglishTables.LAST, sex).stream())
                .filter(table -> table.label().year().orElseThrow() <= theirs.origin())
                .toList();
        // From the rates only if every table is at hand, so that a trend is not made of the law's lack of fit.
        boolean rates = known.stream().allMatch(table -> table.given().isEmpty());
        Mortality past = Mortality.of(known.stream()
                .map(table -> rates ? table.mortality() : table.trendCurve().orElseThrow())
                .toList());
        Label target = theirs.curve().label();
        Projection ours = past.project(projector.withSimulations(0)).projection(target.sex());
        Optional<LifeTable> came = tables.find(theirs.outcome()).flatMap(ReportedTable::actualTable);
        return new Hindsight(
                theirs, target.sex(), theirs.origin(), target.year().orElseThrow(), ours, came);
    }

    String name() {
        return (sex == MALE ? "Males " : "Females ") + year;
    }

    LifeTable theirTable() {
        return Tabulator.STANDARD.table(Input.of(theirs.curve()));
    }

    LifeTable ourTable() {
        return ours.table(year);
    }

    /** S² against the outcome, or NaN. */
    double score(LifeTable projected) {
        return outcome.map(actual -> Comparison.of(projected, actual).s2()).orElse(Double.NaN);
    }

    void addTo(ResultFiles results) {
        add(results, theirs.curve(), ResultFiles.PUBLISHED, theirTable());
        Label own = theirs.curve().label().withTable("elt-from-" + origin);
        add(results, ours.curve(year).withLabel(own), ours.method().toString(), ourTable());
    }

    private void add(ResultFiles results, Curve curve, String source, LifeTable table) {
        String against = outcome.isPresent() ? theirs.outcome() : "";
        results.addProjection(curve, source, origin, Map.of("against", against, "s2", score(table)));
        List<Double> expectations = ReportedTable.expectations(Optional.of(table));
        results.addExpectations(curve.label(), "projected", source, ReportedTable.AGES, expectations);
    }
}
