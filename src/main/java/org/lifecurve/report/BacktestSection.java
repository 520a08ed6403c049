package org.lifecurve.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lifecurve.chart.Figures;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.BacktestScore;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.internal.layout.BacktestRows;
import org.lifecurve.io.internal.output.Column;

/** How the projection methods would have done on these histories. */
final class BacktestSection {
    static final String FILE = "backtest.csv";

    private static final int MOST_ORIGINS = 8;
    private static final int YEARS_OF_ORIGINS = 35;
    private static final List<Integer> HORIZONS = List.of(5, 10, 20);

    private BacktestSection() {}

    static Section of(
            List<Population> populations, Projector projector, double level, Figures figures, Results results) {
        Section section = new Section("backtest", "The methods tested on this history");
        Notes notes = new Notes();
        List<Backtest> backtests = new ArrayList<>();
        for (Population population : Population.featured(populations)) {
            List<Integer> years = population.history().orElseThrow().years();
            List<Integer> horizons = horizons(years);
            if (horizons.isEmpty()) {
                notes.add(population.name(), List.of("too short to test: it takes three evenly spaced tables."));
                continue;
            }
            Backtester backtester = Backtester.of(projector)
                    .withLevel(level)
                    .withHorizons(horizons)
                    .withOrigins(origins(years, horizons.get(horizons.size() - 1)));
            Attempt.of(() -> backtester.run(population.mortality()))
                    .orElse(reason -> notes.add(population.name(), List.of("not tested, because " + reason)))
                    .ifPresent(backtest -> {
                        backtests.add(backtest);
                        notes.add(population.name(), backtest.notes());
                    });
        }
        results.addFile(FILE, backtests.stream().map(BacktestRows::cases));
        if (!backtests.isEmpty()) {
            section.paragraph("Each method was given the history up to an origin, and scored on a later year that it"
                            + " had not seen. Origins close together share most of their years, so these are fewer"
                            + " independent trials than they look. " + FILE + " has every case.")
                    .table(table(backtests, level))
                    .figure("backtest", "The errors by method and horizon.", () -> figures.backtest(backtests))
                    .finding(finding(backtests, projector, level));
        }
        return section.bullets(notes.bullets("lifecurve backtest"));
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

    private static Table table(List<Backtest> backtests, double level) {
        Table table = new Table(
                "Geometric mean S², mean absolute errors, and the share of q inside the " + Prose.percent(level)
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
                        backtest.label(),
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

    private static String finding(List<Backtest> backtests, Projector projector, double level) {
        List<BacktestScore> scores = BacktestScore.byMethod(
                backtests.stream().flatMap(each -> each.cases().stream()).toList());
        List<BacktestScore> ranked = scores.stream()
                .sorted(Comparator.comparingDouble(BacktestScore::s2))
                .toList();
        String coverage = scores.stream()
                .filter(score ->
                        score.method() == projector.method() && score.coverage().isPresent())
                .map(score -> " The " + Prose.percent(level) + " intervals of " + score.method() + " covered "
                        + Prose.decimals(100 * score.coverage().getAsDouble(), 0) + "% of the rates.")
                .findFirst()
                .orElse("");
        return "On " + Prose.count(ranked.get(0).cases().size(), "past outcome") + " that the methods had not seen, the"
                + " geometric mean S² was "
                + Prose.list(ranked.stream()
                        .map(score -> Prose.significant(score.s2(), 3) + " for " + score.method())
                        .toList())
                + "." + coverage;
    }
}
