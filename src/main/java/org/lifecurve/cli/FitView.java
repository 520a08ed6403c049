package org.lifecurve.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lifecurve.io.internal.layout.FitDetails;
import org.lifecurve.io.internal.output.RowWriter;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.rates.Failure;

/** One way for {@code fit} to show its results. */
interface FitView {
    /** A view that prints some blocks of rows for each table. */
    static FitView of(Function<TableFits, List<Rows>> layout) {
        return fits -> {
            List<Rows> blocks = layout.apply(fits);
            return writer -> blocks.forEach(writer::write);
        };
    }

    /** A view that prints one block of rows for each fit. */
    static FitView ofEach(Function<FitDetails, Rows> layout) {
        return of(fits -> fits.details().stream().map(layout).toList());
    }

    /** Does its arithmetic at once, on any thread, and returns the printing, to be run in the order of the input. */
    Consumer<RowWriter> layOut(TableFits fits);

    /** Shows an input that no law could be fitted to, if this view has a place for one. */
    default void failed(Failure failure, RowWriter writer) {}

    /** Prints whatever had to wait for the whole batch. */
    default void finish(RowWriter writer) {}
}
