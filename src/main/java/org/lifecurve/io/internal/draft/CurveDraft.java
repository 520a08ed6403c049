package org.lifecurve.io.internal.draft;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;

/** One row of parameters. */
final class CurveDraft extends Draft {
    private final Supplier<Curve> curve;

    CurveDraft(Identity identity, Supplier<Curve> curve) {
        super(identity);
        this.curve = curve;
    }

    @Override
    void assemble(Label label, String source, Consumer<Note> notes, Contents into) {
        into.add(curve.get().withLabel(label));
    }
}
