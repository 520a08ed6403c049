package org.lifecurve.cli.internal.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lifecurve.LawTrial;
import org.lifecurve.TableFits;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.io.internal.write.layout.FitDetails;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;

/** One way for {@code fit} to show its results. */
interface FitView {
    /** A view that prints one block of rows for each fit. */
    static FitView ofEach(double level, Function<FitDetails, Rows> layout) {
        return (fits, notes) -> printing(fits.trials().stream()
                .flatMap(trial -> FitView.details(trial, level).stream())
                .map(layout)
                .toList());
    }

    /** The fit's numbers, with intervals at this level. */
    static Optional<FitDetails> details(LawTrial trial, double level) {
        return trial.fit().map(fit -> new FitDetails(fit, trial.bootstrap().orElse(null), level));
    }

    static Consumer<RowWriter> printing(List<Rows> blocks) {
        return writer -> blocks.forEach(writer::write);
    }

    /** Does its arithmetic at once, on any thread, and returns the printing, to be run in the order of the input. */
    Consumer<RowWriter> layOut(TableFits fits, Consumer<Note> notes);

    /** Shows an input that no law could be tried on, if this view has a place for one. */
    default void failed(Label table, Note why, RowWriter writer) {}

    /** Prints whatever had to wait for the whole batch. */
    default void finish(RowWriter writer) {}
}
