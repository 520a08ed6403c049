package org.lifecurve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Loss;
import org.lifecurve.fit.Ranking;
import org.lifecurve.forecast.Input;
import org.lifecurve.law.Law;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.internal.Numerals;

/** One input fitted with each law, or the reason why a law could not be. The leading law is first. */
public record TableFits(Input input, List<LawTrial> trials) implements Labelled {
    @Override
    public Label label() {
        return input.label();
    }

    @Override
    public String describe() {
        return input.describe();
    }

    public List<Fit> fits() {
        return trials.stream().flatMap(trial -> trial.fit().stream()).toList();
    }

    /** The laws in order over their shared ages. */
    public Ranking ranking(Consumer<Note> notes) {
        Ranking ranking = ranked(underOneLoss(notes), notes);
        Law best = ranking.fits().get(0).law();
        List<Law> laws = ranking.fits().stream().map(Fit::law).toList();
        Law allowing = Collections.min(
                laws, Comparator.comparingDouble(law -> ranking.quasiAic(law).orElse(0)));
        if (!allowing.equals(best)) {
            String text = "the deaths vary "
                    + Numerals.significant(ranking.dispersion().orElseThrow(), 3)
                    + " times as much as by chance, which favours laws with more parameters. Allowing for that, "
                    + allowing.name() + " ranks above " + best.name() + ".";
            notes.accept(Note.warning("ranking-overdispersed", text)
                    .withRemedy("Rank by quasi-AIC", "dispersion", "estimate"));
        }
        if (!fits().stream().allMatch(fit -> fit.ages().equals(ranking.ages()))) {
            String text = "the laws' own ages differ, so their scores cannot be compared. To be ranked they were"
                    + " fitted again at ages " + ranking.ages() + ".";
            notes.accept(Note.information("ranked-on-shared-ages", text)
                    .withRemedy(
                            "Give every law the same", "ages", ranking.ages().toString()));
        }
        return ranking;
    }

    /** The ranking, if there are several fits and they can be ranked. */
    public Optional<Ranking> findRanking(Consumer<Note> notes) {
        return fits().size() < 2
                ? Optional.empty()
                : Attempt.of(() -> ranking(notes))
                        .orElse(why -> notes.accept(Note.information(
                                "not-ranked", "the laws are not ranked on their shared ages: " + why.text())));
    }

    private List<Fit> underOneLoss(Consumer<Note> notes) {
        if (fits().stream().map(Fit::loss).distinct().count() < 2) {
            return fits();
        }
        notes.accept(Note.information(
                        "ranked-under-one-loss",
                        "the laws' own losses differ, so they are ranked under " + Loss.S2 + ".")
                .withRemedy("Give every law the same", "loss"));
        List<Fit> alike = new ArrayList<>();
        for (LawTrial trial : trials) {
            Fitter byS2 = trial.fitter().withLoss(Loss.S2);
            trial.fit().ifPresent(fit -> alike.add(fit.loss() == Loss.S2 ? fit : byS2.fit(fit.observed())));
        }
        return alike;
    }

    // The shared ages of an abridged table can be too few for the largest law, which should not cost the rest their
    // ranks.
    private static Ranking ranked(List<Fit> fits, Consumer<Note> notes) {
        Attempt<Ranking> all = Attempt.of(() -> Ranking.of(fits));
        if (all.result().isPresent() || fits.size() < 3) {
            return all.orElseThrow();
        }
        Fit largest = Collections.max(fits, Comparator.comparingInt(Fit::freeParameters));
        Ranking rest = ranked(fits.stream().filter(fit -> !fit.equals(largest)).toList(), notes);
        notes.accept(Note.information(
                "law-not-ranked",
                largest.law().name() + " is not ranked, as it cannot be fitted at the ages that the laws share."));
        return rest;
    }
}
