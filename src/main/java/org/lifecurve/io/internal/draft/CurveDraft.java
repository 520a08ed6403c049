package org.lifecurve.io.internal.draft;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;

/** One row of parameters. */
final class CurveDraft extends Draft {
    private final Supplier<Curve> curve;

    CurveDraft(Identity identity, Supplier<Curve> curve) {
        super(identity);
        this.curve = curve;
    }

    @Override
    Labelled assemble(Label label, String source, Consumer<String> notes) {
        return curve.get().withLabel(label);
    }
}
