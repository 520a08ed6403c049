package org.lifecurve.cli.internal.command;

import java.util.Optional;
import java.util.function.Consumer;
import org.lifecurve.Job;
import org.lifecurve.TableFits;
import org.lifecurve.fit.Ranking;
import org.lifecurve.fit.internal.RankingTotals;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.io.internal.write.layout.FitDetails;
import org.lifecurve.rates.Note;

/** The laws' ranking on each table, their ranking summed over the tables, or as text both. */
final class RankingView implements FitView {
    private final RankingTotals totals;
    private final boolean summedOnly;
    private final Job job;

    RankingView(int laws, boolean summedOnly, Job job) {
        this.totals = new RankingTotals(laws);
        this.summedOnly = summedOnly;
        this.job = job;
    }

    @Override
    public Consumer<RowWriter> layOut(TableFits fits, Consumer<Note> notes) {
        Optional<Ranking> ranking = fits.fits().isEmpty() ? Optional.empty() : Optional.of(fits.ranking(notes));
        return writer -> {
            totals.add(ranking);
            ranking.filter(each -> !summedOnly).map(FitDetails::ranking).ifPresent(writer::write);
        };
    }

    @Override
    public void finish(RowWriter writer) {
        if (summedOnly) {
            writer.write(FitDetails.summedRanking(totals));
            totals.findNote().ifPresent(job::note);
        } else if (writer.isText()) {
            explain(totals, writer);
        }
    }

    /** Ends text with the sums, if there are several tables in them. */
    static void explain(RankingTotals totals, RowWriter writer) {
        if (totals.totals().size() > 1 && totals.totals().get(0).tables() > 1) {
            writer.explain("\nRanking summed over the tables");
            writer.explain(FitDetails.summedRanking(totals));
        }
    }
}
