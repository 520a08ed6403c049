package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.lifecurve.PopulationNames;
import org.lifecurve.chart.Figures;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.BacktestScore;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.internal.operation.Projecting;
import org.lifecurve.io.internal.layout.BacktestRows;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.Prose;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;

/** How the projection methods would have done on these histories. */
public final class BacktestSection {

    private static final int MOST_ORIGINS = 8;
    private static final int YEARS_OF_ORIGINS = 35;
    private static final List<Integer> HORIZONS = List.of(5, 10, 20);

    private static final List<ProjectionMethod> WITH_JOINT_TREND = List.of(
            ProjectionMethod.LEVEL_TREND,
            ProjectionMethod.PARAMETER_TREND,
            ProjectionMethod.NO_CHANGE,
            ProjectionMethod.LEE_CARTER,
            ProjectionMethod.LEE_CARTER_OBSERVED,
            ProjectionMethod.JOINT_TREND);

    private BacktestSection() {}

    static Section of(
            List<Population> populations,
            Projector projector,
            ProjectionMethod leading,
            double level,
            Figures figures,
            ResultFiles results,
            NoteList notes) {
        Section section = new Section("backtest", "The methods tested on this history");

        List<Backtest> backtests = new ArrayList<>();
        // The sexes of a place share their years, and joint-trend projects them together.
        for (List<Population> peers : Population.featured(populations).stream()
                .collect(Collectors.groupingBy(
                        each -> each.history().orElseThrow().years(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Population population = peers.get(0);
            List<Integer> years = population.history().orElseThrow().years();
            List<Integer> horizons = horizons(years);
            if (horizons.isEmpty()) {
                peers.forEach(each -> notes.add(
                        each.name(),
                        Note.information(
                                "too-short-to-test", "too short to test: it takes three evenly spaced tables.")));
                continue;
            }
            Backtester backtester = Backtester.of(projector)
                    .withLevel(level)
                    .withHorizons(horizons)
                    .withOrigins(origins(years, horizons.get(horizons.size() - 1)));
            backtests.addAll(Projecting.backtest(
                    peers.stream().map(Population::inputs).toList(),
                    List.of(),
                    leading == ProjectionMethod.JOINT_TREND ? backtester.withMethods(WITH_JOINT_TREND) : backtester,
                    notes.listening(why -> notes.add(
                            why.table().map(notes.names()::name).orElse(""), NoteList.because("not tested", why)))));
        }
        results.addFile(ResultFiles.BACKTEST, () -> backtests.stream().map(BacktestRows::cases));
        if (!backtests.isEmpty()) {
            section.paragraph("Each method was given the history up to an origin, and scored on a later year that it"
                            + " had not seen. Origins close together share most of their years, so these are fewer"
                            + " independent trials than they look. " + ResultFiles.BACKTEST + " has every case.")
                    .table(table(backtests, level, notes.names()))
                    .figure("backtest", "The errors by method and horizon.", () -> figures.backtest(backtests))
                    .finding(finding(backtests, leading, level)
                            + (populations.stream()
                                            .anyMatch(
                                                    each -> each.last().actual().isEmpty())
                                    ? " The outcomes are curves and not observed rates. Smooth ones also lean on the years after them, so these scores flatter every method."
                                    : ""));
        }
        return section.notes(notes, "lifecurve backtest");
    }

    /** The usual horizons that leave half the history to learn from, or else the last gap between tables. */
    private static List<Integer> horizons(List<Integer> years) {
        int last = years.get(years.size() - 1);
        List<Integer> usual = HORIZONS.stream()
                .filter(horizon -> 2 * horizon <= last - years.get(0)
                        && !origins(years, horizon).isEmpty())
                .toList();
        int gap = last - years.get(years.size() - 2);
        return usual.isEmpty() && !origins(years, gap).isEmpty() ? List.of(gap) : usual;
    }

    private static List<Integer> origins(List<Integer> years, int horizon) {
        int latest = years.get(years.size() - 1) - horizon;
        int earliest = Math.max(latest - YEARS_OF_ORIGINS, (years.get(0) + latest + 1) / 2);
        return Population.spread(
                years.stream()
                        .skip(1)
                        .filter(year -> year >= earliest && years.contains(year + horizon))
                        .toList(),
                MOST_ORIGINS);
    }

    private static PageTable table(List<Backtest> backtests, double level, PopulationNames names) {
        PageTable table = new PageTable(
                "Geometric mean S², mean absolute errors, and the share of q inside the " + Numerals.percent(level)
                        + " intervals.",
                Column.text("Population"),
                Column.integer("Years ahead"),
                Column.text("Method"),
                Column.integer("Cases"),
                Column.decimals("S²", 2),
                Column.decimals("Log error", 3),
                Column.decimals("Error in e0", 2),
                Column.decimals("Error in e65", 2),
                Column.decimals("Covered", 2));
        backtests.forEach(backtest -> backtest.scores()
                .forEach(score -> table.row(
                        names.name(backtest.label()),
                        score.horizon(),
                        score.method(),
                        score.cases().size(),
                        score.s2(),
                        score.logError(),
                        score.e0Error(),
                        score.e65Error(),
                        score.coverage())));
        return table;
    }

    private static String finding(List<Backtest> backtests, ProjectionMethod leading, double level) {
        List<BacktestScore> scores = BacktestScore.byMethod(
                backtests.stream().flatMap(each -> each.cases().stream()).toList());
        List<BacktestScore> ranked = scores.stream()
                .sorted(Comparator.comparingDouble(BacktestScore::s2))
                .toList();
        String coverage = scores.stream()
                .filter(score -> score.method() == leading && score.coverage().isPresent())
                .map(score -> " The " + Numerals.percent(level) + " intervals of " + score.method() + " covered "
                        + Numerals.percent(score.coverage().getAsDouble(), 2) + " of the rates.")
                .findFirst()
                .orElse("");
        return "On " + Numerals.count(ranked.get(0).cases().size(), "past outcome")
                + " that the methods had not seen, the"
                + " geometric mean S² was "
                + Numerals.list(ranked.stream()
                        .map(score -> Prose.significant(score.s2(), 3) + " for " + score.method())
                        .toList())
                + "." + coverage;
    }
}
