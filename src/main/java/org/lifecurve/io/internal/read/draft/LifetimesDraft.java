package org.lifecurve.io.internal.read.draft;

import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Lifetimes;

/** The spells of one population. */
public final class LifetimesDraft extends Draft {
    private final Lifetimes.Builder spells = Lifetimes.builder(Label.of(""));

    LifetimesDraft(Identity identity) {
        super(identity);
    }

    public void add(double enter, double exit, boolean died) {
        spells.add(enter, exit, died);
    }

    @Override
    Labelled assemble(Label label, String source, Notes notes) {
        return spells.source(source).build().withLabel(label);
    }
}
