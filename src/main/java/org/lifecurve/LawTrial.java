package org.lifecurve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lifecurve.fit.Bootstrap;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Graduation;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;

/** One law's turn at a table, with what else the request asked of its fit. */
public record LawTrial(Fitter fitter, Attempt<Fit> attempt, Optional<Fit> youngHump, Optional<Bootstrap> bootstrap) {
    public static LawTrial of(Fitter fitter, Supplier<Fit> fitting, FitRequest request) {
        try {
            Fit fit = fitting.get();
            return new LawTrial(
                    fitter,
                    new Attempt<>(Optional.of(fit), Optional.empty()),
                    request.youngHumps() ? fit.youngHump() : Optional.empty(),
                    request.resampling().map(how -> Bootstrap.of(fit, how.replicates(), how.seed())));
        } catch (BadInputException e) {
            return new LawTrial(fitter, Attempt.failed(e.note()), Optional.empty(), Optional.empty());
        }
    }

    public Law law() {
        return fitter.law();
    }

    public Optional<Fit> fit() {
        return attempt.result();
    }

    /** The verdict, and any warnings from the bootstrap and the tests of the graduation. */
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        fit().ifPresent(fit -> notes.addAll(fit.remarks()));
        bootstrap.ifPresent(refits -> notes.addAll(refits.remarks()));
        fit().filter(Fit::hasCounts)
                .ifPresent(fit -> notes.addAll(Graduation.of(fit).remarks()));
        return notes;
    }
}
