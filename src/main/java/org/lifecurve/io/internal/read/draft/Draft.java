package org.lifecurve.io.internal.read.draft;

import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;

/** One table, curve or set of lifetimes while it is being read. A fault in it spoils no other. */
public abstract class Draft {
    private Identity identity;
    private String sheet = "";
    private String title = "";
    private String period = "";
    private @Nullable Note problem;

    Draft(Identity identity) {
        this.identity = identity;
    }

    /** Marks the draft as failed. The first reason is the one reported. */
    public final void fail(String reason) {
        fail(new BadInputException(reason).note());
    }

    /** As {@link #fail(String)}, for a reason that may have remedies. */
    public final void fail(Note reason) {
        if (problem == null) {
            problem = reason;
        }
    }

    /** Names the span of years that the label's year stands for. */
    public final void span(String years) {
        period = years;
    }

    final String period() {
        return period;
    }

    final Identity identity() {
        return identity;
    }

    final Label label() {
        return identity.label();
    }

    final void identify(Identity other) {
        identity = other;
    }

    final String sheet() {
        return sheet;
    }

    final String title() {
        return title;
    }

    final void placeIn(String sheetName, String under) {
        title = under;
        sheet = sheetName;
    }

    final boolean hasFailed() {
        return problem != null;
    }

    /** The checked value; notes about it go to {@code notes}. */
    final Labelled build(String source, Consumer<Note> notes) {
        requireSound();
        return assemble(label(), source, notes);
    }

    final void requireSound() {
        if (problem != null) {
            throw BadInputException.of(problem);
        }
    }

    /** The places that the draft fills. Two drafts can be parts of one table only if they share none. */
    BitSet cells() {
        BitSet whole = new BitSet();
        whole.set(0, AgeValues.CELLS + 1);
        return whole;
    }

    /** Takes over another part of the same table. */
    void absorb(Draft part) {
        if (part.problem != null) {
            fail(part.problem);
        }
    }

    /** Whether there is nothing to build, as under a heading whose cells are all blank. */
    boolean isBlank() {
        return false;
    }

    /** Whether a chosen year selects or labels the draft. */
    boolean isDated() {
        return true;
    }

    abstract Labelled assemble(Label label, String source, Consumer<Note> notes);
}
