package org.lifecurve.fit.internal;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Loss;
import org.lifecurve.fit.Ranking;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/** The rankings of many tables, summed. Only tables that every law could be fitted to count, so that sums compare. */
public final class RankingTotals {
    /** One law's scores over the tables. The criteria are NaN unless the loss is a likelihood. */
    public record Total(
            String law,
            int tables,
            int wins,
            int ranks,
            double loss,
            double aic,
            double bic,
            double quasiAic,
            double score) {
        public double meanRank() {
            return (double) ranks / tables;
        }

        private Total plus(Ranking ranking, Fit fit) {
            int rank = ranking.rank(fit.law());
            return new Total(
                    law,
                    tables + 1,
                    wins + (rank == 1 ? 1 : 0),
                    ranks + rank,
                    loss + fit.lossValue(),
                    aic + fit.aic().orElse(Double.NaN),
                    bic + fit.bic().orElse(Double.NaN),
                    quasiAic + ranking.quasiAic(fit.law()).orElse(Double.NaN),
                    score + ranking.score(fit.law()));
        }
    }

    private final int laws;
    private final Map<String, Total> totals = new LinkedHashMap<>();
    private final Set<Loss> losses = EnumSet.noneOf(Loss.class);
    private int leftOut;

    public RankingTotals(int laws) {
        this.laws = laws;
    }

    /** Adds a table; empty if it could not be ranked. */
    public void add(Optional<Ranking> table) {
        if (table.isEmpty()
                || table.get().fits().size() < laws
                || (!losses.isEmpty()
                        && !losses.contains(table.get().fits().get(0).loss()))) {
            leftOut++;
            return;
        }
        Ranking ranking = table.get();
        for (Fit fit : ranking.fits()) {
            String law = fit.law().name();
            Total before = totals.getOrDefault(law, new Total(law, 0, 0, 0, 0, 0, 0, 0, 0));
            totals.put(law, before.plus(ranking, fit));
            losses.add(fit.loss());
        }
    }

    /** The laws in order of the sum of the score that ranked each table. */
    public List<Total> totals() {
        return totals.values().stream()
                .sorted(Comparator.comparingDouble(Total::score))
                .toList();
    }

    public Optional<Note> findNote() {
        String text = "the summed ranking leaves out " + Numerals.count(leftOut, "table")
                + " on which the laws could not all be ranked alike.";
        return leftOut == 0 ? Optional.empty() : Optional.of(Note.warning("tables-not-summed", text));
    }
}
