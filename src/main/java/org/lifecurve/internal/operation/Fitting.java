package org.lifecurve.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lifecurve.Attempt;
import org.lifecurve.FitRequest;
import org.lifecurve.Job;
import org.lifecurve.LawTrial;
import org.lifecurve.TableFits;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.SmoothHistory;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.internal.checks.DamagedYears;

/** The one way to fit laws to inputs. A law that fails on a table is a failure note, and data in that table's result. */
public final class Fitting {

    private Fitting() {}

    public static List<TableFits> fit(List<Input> inputs, FitRequest request, Job job) {
        List<TableFits> all = new ArrayList<>();
        forEach(inputs, request, job, (fits, notes) -> fits, all::add);
        return all;
    }

    /** The fits that succeed. */
    public static List<Fit> fits(List<Input> inputs, FitRequest request, Job job) {
        return fit(inputs, request, job).stream()
                .flatMap(table -> table.fits().stream())
                .toList();
    }

    /** Digests each table's fits on the thread that made them, so that a large batch is never held whole. */
    public static <R> void forEach(
            List<Input> inputs, FitRequest request, Job job, Job.Step<TableFits, R> digest, Consumer<R> onResult) {
        if (request.smooth()) {
            job.<TableFits, R>forEach(
                    smoothed(inputs, request, job),
                    (fits, notes) -> digest.on(noted(fits.input(), fits.trials(), notes), notes),
                    onResult);
        } else {
            job.<Input, R>forEach(
                    inputs,
                    (input, notes) -> digest.on(noted(input, trials(input, request, job), notes), notes),
                    onResult);
        }
    }

    private static List<LawTrial> trials(Input input, FitRequest request, Job job) {
        Rates rates = input.rates();
        return request.fitters().apply(input).stream()
                .map(fitter -> LawTrial.of(
                        fitter,
                        () -> job.remembered(List.of("fit", fitter, input), unused -> fitter.fit(rates)),
                        request))
                .toList();
    }

    private static TableFits noted(Input input, List<LawTrial> trials, Consumer<Note> notes) {
        input.assumptions().forEach(notes);
        for (LawTrial trial : trials) {
            trial.notes()
                    .forEach(note -> notes.accept(
                            trials.size() > 1 ? note.withPlace(trial.law().title()) : note));
        }
        trials.stream()
                .flatMap(trial -> trial.attempt().failure().stream())
                .distinct()
                .forEach(notes);
        return new TableFits(input, trials);
    }

    /** Each law fitted to each history as a whole, and handed out table by table. */
    private static List<TableFits> smoothed(List<Input> inputs, FitRequest request, Job job) {

        List<Input> dated = job.<Input, Input>each(inputs, (input, notes) -> {
            if (input.label().year().isEmpty()) {
                throw new BadInputException(
                        "the table has no year, so it cannot be part of a smooth history. Add a year column, or fit it alone.");
            }
            return input;
        });
        return job.<History<Input>, TableFits>eachAll(
                Histories.of(dated, job), (history, notes) -> smoothed(history, request, job, notes));
    }

    private static List<TableFits> smoothed(History<Input> history, FitRequest request, Job job, Consumer<Note> notes) {
        if (history.members().size() == 1) {
            notes.accept(Note.information(
                    "nothing-to-smooth",
                    "there is only the year " + history.firstYear() + ", so there is nothing to smooth."));
        }
        DamagedYears damage = DamagedYears.of(history.map(Input::rates));
        damage.remarks().forEach(notes);
        History<Rates> tables = damage.sound();
        List<TableFits> years = history.withYears(year -> !damage.years().contains(year)).members().stream()
                .map(input -> new TableFits(input, new ArrayList<>()))
                .toList();
        for (Fitter fitter : request.fitters().apply(history.last())) {
            Attempt<SmoothHistory> smooth = Attempt.of(() ->
                    job.remembered(List.of("smooth", fitter, history.members()), unused -> fitter.fitSmooth(tables)));
            for (int i = 0; i < years.size(); i++) {
                Rates table = tables.members().get(i);
                years.get(i).trials().add(LawTrial.of(fitter, () -> year(smooth, fitter, table), request));
            }
        }
        return years;
    }

    // A year is left out only if it cannot be fitted at all, so trying it alone gives the reason with its remedies.
    private static Fit year(Attempt<SmoothHistory> smooth, Fitter fitter, Rates table) {
        return smooth.orElseThrow()
                .fits()
                .find(table.label().year().orElseThrow())
                .orElseGet(() -> fitter.fit(table));
    }
}
