package org.lifecurve.cli.internal.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lifecurve.LawTrial;
import org.lifecurve.TableFits;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Loss;
import org.lifecurve.fit.Ranking;
import org.lifecurve.fit.internal.RankingTotals;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.io.internal.write.layout.FitDetails;
import org.lifecurve.io.internal.write.layout.FitRows;
import org.lifecurve.law.Law;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;

/** One row for each table and law. Text adds the young-hump fit under one whose hump is old, and the rankings. */
final class FitSummary implements FitView {
    private final List<Law> laws;
    private final int lawsEach;
    private final FitRows layout;
    private final boolean text;
    private final RankingTotals totals;
    private boolean allS2 = true;
    private final OptionalDouble level;
    // Text aligns its columns over the whole batch, so it waits for the end.
    private final Rows waiting;
    private final List<Rows> rankings = new ArrayList<>();

    /** With a level, each parameter has columns for its limits. */
    FitSummary(List<Law> laws, int lawsEach, OptionalDouble level, boolean text, Function<Note, String> wording) {
        this.laws = laws;
        this.totals = new RankingTotals(lawsEach);
        this.lawsEach = lawsEach;
        this.level = level;
        this.text = text;
        FitRows fits = FitRows.of(laws).withWording(wording);
        fits = text ? fits : fits.withTests().with(List.of(Column.integer("rank")));
        fits = level.isPresent() ? fits.withIntervals() : fits;
        layout = text ? fits : fits.with(List.of(Column.decimals("dispersion", 2)));
        waiting = layout.empty();
    }

    @Override
    public Consumer<RowWriter> layOut(TableFits fits, Consumer<Note> notes) {
        Optional<Ranking> ranking = fits.findRanking(notes);
        Rows rows = layout.empty();
        for (LawTrial trial : fits.trials()) {
            trial.attempt().failure().ifPresent(why -> rows.addAll(layout.failure(fits.label(), trial.law(), why)));
            FitView.details(trial, level.orElse(Double.NaN)).ifPresent(details -> add(details, ranking, rows));
        }
        return writer -> {
            print(rows, writer);
            allS2 &= fits.fits().stream().allMatch(fit -> fit.loss() == Loss.S2);
            totals.add(ranking);
            ranking.filter(ranked -> text)
                    .ifPresent(ranked -> rankings.add(FitDetails.briefRanking(
                            FitDetails.ranking(ranked), ranked.fits().get(0).loss())));
        };
    }

    @Override
    public void failed(Label table, Note why, RowWriter writer) {
        laws.stream().limit(lawsEach).forEach(law -> print(layout.failure(table, law, why), writer));
    }

    @Override
    public void finish(RowWriter writer) {
        if (text) {
            writer.write(FitRows.brief(waiting, allS2));
            rankings.forEach(writer::explain);
            RankingView.explain(totals, writer);
        }
    }

    private void add(FitDetails details, Optional<Ranking> ranking, Rows rows) {
        Fit fit = details.fit();
        Map<String, Object> cells = new HashMap<>(level.isPresent() ? details.intervalCells() : Map.of());
        cells.putAll(text ? Map.of() : FitRows.tests(fit));
        ranking.filter(ranked ->
                        ranked.fits().stream().anyMatch(other -> other.law().equals(fit.law())))
                .ifPresent(ranked -> cells.put("rank", ranked.rank(fit.law())));
        rows.addAll(layout.fit(fit, cells));
        if (text) {
            fit.youngHump().ifPresent(young -> rows.addAll(layout.youngHump(young)));
        }
    }

    private void print(Rows rows, RowWriter writer) {
        if (text) {
            waiting.addAll(rows);
        } else {
            writer.write(rows);
        }
    }
}
