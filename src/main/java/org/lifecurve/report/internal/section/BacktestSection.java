package org.lifecurve.report.internal.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lifecurve.PopulationNames;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.BacktestScore;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.internal.write.layout.BacktestRows;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.report.internal.page.NoteList;
import org.lifecurve.report.internal.page.PageTable;
import org.lifecurve.report.internal.page.ResultFiles;
import org.lifecurve.report.internal.page.Section;

/** How the projection methods would have done on these histories. */
final class BacktestSection {

    private static final int MOST_ORIGINS = 8;
    private static final int YEARS_OF_ORIGINS = 35;
    private static final List<Integer> HORIZONS = List.of(5, 10, 20);

    private BacktestSection() {}

    static Section of(Material material, List<Population> populations) {
        Section section = new Section("backtest", "How far to trust the projection");
        Projector projector = material.plan().fullProjector();
        double level = material.plan().level();
        NoteList notes = material.notes();
        List<Backtest> backtests = new ArrayList<>();
        // The sexes of a place share their years, and joint-trend projects them together.
        for (List<Population> peers : material.featured(populations).stream()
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
            backtests.addAll(Population.among(material.source(), peers)
                    .withJob(notes.listening(why -> notes.add(
                            why.table().map(notes.names()::name).orElse(""), NoteList.because("not tested", why))))
                    .backtest(backtester)
                    .values());
        }
        material.results()
                .addFile(ResultFiles.BACKTEST, () -> backtests.stream().map(BacktestRows::cases));
        if (!backtests.isEmpty()) {
            section.paragraph(verdict(backtests, projector.method(), level)
                            + (populations.stream()
                                            .anyMatch(
                                                    each -> each.last().actual().isEmpty())
                                    ? " The outcomes here are curves and not observed rates. Smooth ones lean on the years after them, which flatters every method."
                                    : ""))
                    .fold("Each method's errors")
                    .paragraph(
                            "Origins close together share most of their years, so these are fewer independent trials than they look. "
                                    + ResultFiles.BACKTEST + " has every case.")
                    .table(table(backtests, level, notes.names()))
                    .figure(
                            "The errors by method and horizon.",
                            () -> material.figures().backtest(backtests));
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
        return Material.spread(
                years.stream()
                        .skip(1)
                        .filter(year -> year >= earliest && years.contains(year + horizon))
                        .toList(),
                MOST_ORIGINS);
    }

    private static PageTable table(List<Backtest> backtests, double level, PopulationNames names) {
        PageTable table = new PageTable(
                        "Geometric mean S², mean absolute errors, and the share of q inside the "
                                + Numerals.percent(level) + " intervals.",
                        "Population",
                        "Years ahead",
                        "Method",
                        "Cases")
                .numbers(2, "S²")
                .numbers(3, "Log error")
                .numbers(2, "Error in e0", "Error in e65", "Covered");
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

    private static String verdict(List<Backtest> backtests, ProjectionMethod used, double level) {
        List<BacktestScore> ranked =
                BacktestScore.byMethod(backtests.stream()
                                .flatMap(each -> each.cases().stream())
                                .toList())
                        .stream()
                        .sorted(Comparator.comparingDouble(BacktestScore::logError))
                        .toList();
        Function<BacktestScore, String> miss = score -> Numerals.percent(Math.expm1(score.logError()), 2);
        BacktestScore best = ranked.get(0);
        return "Standing in earlier years, " + Numerals.count(ranked.size(), "method") + " were tried on "
                + Numerals.count(best.cases().size(), "later table") + " that they had not seen. "
                + ranked.stream()
                        .filter(score -> score.method() == used)
                        .map(own -> "The one used here, " + used + ", missed a death rate by " + miss.apply(own)
                                + " on average"
                                + (own.coverage().isPresent()
                                        ? ", and its " + Numerals.percent(level) + " intervals held "
                                                + Numerals.percent(
                                                        own.coverage().getAsDouble(), 2) + " of the rates. "
                                        : ". "))
                        .findFirst()
                        .orElse("")
                + (best.method() == used
                        ? "No other came closer."
                        : "The closest was " + best.method() + ", which missed by " + miss.apply(best) + ".");
    }
}
