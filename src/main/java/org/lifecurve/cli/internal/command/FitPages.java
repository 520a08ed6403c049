package org.lifecurve.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lifecurve.PopulationNames;
import org.lifecurve.TableFits;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Graduation;
import org.lifecurve.fit.Loss;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.io.internal.write.layout.FitDetails;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Weighting;
import org.lifecurve.table.LifeTable;

/** A few fits in full, as text: each with its parameters, intervals and tests, and then the laws' ranking. */
final class FitPages implements FitView {
    private static final int YEARS_BETWEEN_AGES_SHOWN = 20;

    private final Function<Curve, LifeTable> tabulation;
    private final double level;
    private final PopulationNames names;
    private boolean started;

    FitPages(Function<Curve, LifeTable> tabulation, double level, PopulationNames names) {
        this.names = names;
        this.tabulation = tabulation;
        this.level = level;
    }

    @Override
    public Consumer<RowWriter> layOut(TableFits fits, Consumer<Note> notes) {
        List<Consumer<RowWriter>> parts = new ArrayList<>();
        fits.trials().stream()
                .flatMap(trial -> FitView.details(trial, level).stream())
                .forEach(details -> page(details, parts));
        fits.findRanking(notes).ifPresent(ranking -> {
            Loss loss = ranking.fits().get(0).loss();
            parts.add(heading("Ranking by "
                    + (ranking.allowsForDispersion()
                            ? "quasi-AIC"
                            : ranking.fits().get(0).aic().isPresent() ? "AIC" : loss)
                    + " over the shared ages"));
            parts.add(table(FitDetails.briefRanking(FitDetails.ranking(ranking), loss), List.of()));
        });
        return writer -> parts.forEach(part -> part.accept(writer));
    }

    private void page(FitDetails details, List<Consumer<RowWriter>> parts) {
        Fit fit = details.fit();
        Optional<Fit> young = fit.youngHump();
        parts.add(heading(Console.printable(names.name(fit.label())).replace('\n', ' ') + ": "
                + fit.law().name() + ", ages " + fit.ages().first() + " to "
                + fit.ages().last() + ", n = " + fit.n()));
        parts.add(line(fit.law().formula()));
        parts.add(line(scores(fit)));
        young.ifPresent(other -> parts.add(line("young-hump fit: " + scores(other))));
        parts.add(table(details.parameters(young), List.of()));
        if (details.isResampled()) {
            List<Integer> ages = details.ages(YEARS_BETWEEN_AGES_SHOWN);
            parts.add(table(details.rates(ages), List.of("law")));
            parts.add(table(details.expectations(ages, tabulation), List.of("law")));
        }
        if (fit.hasCounts() || fit.observed().weighting() == Weighting.LIVES) {
            parts.add(line(details.describeIntervals()));
        }
        if (fit.hasCounts()) {
            Graduation graduation = Graduation.of(fit);
            Column deaths = Column.decimals("", 2);
            parts.add(heading("Tests of the graduation: " + deaths.show(graduation.actualDeaths()) + " deaths, "
                    + deaths.show(graduation.expectedDeaths()) + " expected"));
            parts.add(table(details.tests(), List.of("law")));
        }
    }

    private static String scores(Fit fit) {
        Column score = Column.significant("", 6);
        Column criterion = Column.decimals("", 1);
        String minimised = fit.aic().isPresent()
                ? fit.loss() + " deviance " + score.show(fit.lossValue()) + ", AIC "
                        + criterion.show(fit.aic().orElseThrow()) + ", BIC "
                        + criterion.show(fit.bic().orElseThrow()) + ", "
                : fit.loss() + " " + score.show(fit.lossValue()) + ", ";
        return (fit.loss() == Loss.S2 ? "" : minimised) + "S2 " + score.show(fit.s2()) + ", status " + fit.verdict();
    }

    private Consumer<RowWriter> heading(String text) {
        return writer -> {
            writer.explain(started ? "\n" + text : text);
            started = true;
        };
    }

    private static Consumer<RowWriter> line(String text) {
        return writer -> writer.explain(text);
    }

    // The heading has already given the label and the law.
    private static Consumer<RowWriter> table(Rows rows, List<String> repeated) {
        Rows kept = rows.without(repeated::contains);
        Rows unlabelled = new Rows(kept.columns());
        kept.rows().forEach(row -> unlabelled.add(Label.of(""), row.cells()));
        return writer -> writer.explain(unlabelled);
    }
}
