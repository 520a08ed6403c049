package org.lifecurve.io.internal.draft;

import java.util.function.Consumer;
import java.util.function.Function;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;

/** Deaths and exposure that were counted from members' records. */
final class CountedDraft extends Draft {
    private final Function<Label, Rates.Builder> counts;

    CountedDraft(Identity identity, Function<Label, Rates.Builder> counts) {
        super(identity);
        this.counts = counts;
    }

    @Override
    void assemble(Label label, String source, Consumer<Note> notes, Contents into) {
        into.add(counts.apply(label).source(source).build());
    }
}
