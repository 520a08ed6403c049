package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Loss;
import org.lifecurve.fit.Ranking;
import org.lifecurve.io.internal.layout.FitDetails;
import org.lifecurve.io.internal.layout.FitRows;
import org.lifecurve.io.internal.output.Column;
import org.lifecurve.io.internal.output.RowWriter;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.law.Law;
import org.lifecurve.rates.Failure;

/** One row for each table and law. Text adds the young-hump fit under one whose hump is old, and the rankings. */
final class FitSummary implements FitView {
    private final List<Law> laws;
    private final FitRows layout;
    private final boolean text;
    private final Loss loss;
    // Text aligns its columns over the whole batch, so it waits for the end.
    private final Rows waiting;
    private final List<Rows> rankings = new ArrayList<>();

    FitSummary(List<Law> laws, Loss loss, boolean resampled, boolean text) {
        this.laws = laws;
        this.loss = loss;
        this.text = text;
        FitRows fits = FitRows.of(laws);
        fits = text ? fits : fits.withTests().with(List.of(Column.integer("rank")));
        layout = resampled ? fits.withIntervals() : fits;
        waiting = layout.empty();
    }

    @Override
    public Consumer<RowWriter> layOut(TableFits fits) {
        Optional<Ranking> ranking = fits.findRanking();
        Rows rows = layout.empty();
        for (Law law : laws) {
            fits.findFailure(law).ifPresent(failure -> rows.addAll(layout.failure(failure, law)));
            fits.find(law).ifPresent(details -> add(details, ranking, rows));
        }
        return writer -> {
            print(rows, writer);
            ranking.filter(ranked -> text).map(FitDetails::ranking).ifPresent(rankings::add);
        };
    }

    @Override
    public void failed(Failure failure, RowWriter writer) {
        laws.forEach(law -> print(layout.failure(failure, law), writer));
    }

    @Override
    public void finish(RowWriter writer) {
        if (text) {
            writer.write(FitRows.brief(waiting, loss == Loss.S2));
            rankings.forEach(ranking -> writer.explain(FitDetails.briefRanking(ranking, loss)));
        }
    }

    private void add(FitDetails details, Optional<Ranking> ranking, Rows rows) {
        Fit fit = details.fit();
        Map<String, Object> cells = new HashMap<>(details.bootstrapCells());
        cells.putAll(text ? Map.of() : FitRows.tests(fit));
        ranking.ifPresent(ranked -> cells.put("rank", ranked.rank(fit.law())));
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
