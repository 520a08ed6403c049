package org.lifecurve.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lifecurve.FitRequest;
import org.lifecurve.Job;
import org.lifecurve.LawTrial;
import org.lifecurve.TableFits;
import org.lifecurve.fit.Fit;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;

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
                    SmoothTrials.of(inputs, request, job),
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
}
