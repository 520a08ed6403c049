package org.lifecurve.io.internal.read.draft;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;

/** One table, curve or set of lifetimes while it is being read. A fault in it spoils no other. */
public abstract class Draft {
    Identity identity;
    String sheet = "";
    String title = "";
    String period = "";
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

    final Label label() {
        return identity.label();
    }

    final void relabel(Label label) {
        identity = identity.withLabel(label);
    }

    /** The label's year, or 0. */
    final int year() {
        return label().year().orElse(0);
    }

    /** The fields that have a value at some age. */
    Set<Field> fields() {
        return Set.of();
    }

    final boolean has(Field field) {
        return fields().contains(field);
    }

    /** Whether the draft holds nothing but deaths, or nothing but exposures or populations. */
    final boolean isHalf(Field half) {
        Set<Field> fields = fields();
        return !fields.isEmpty()
                && Lists.all(fields, field -> half == Field.DEATHS ? field == half : field.countsPeople());
    }

    final boolean hasFailed() {
        return problem != null;
    }

    /** The checked value; notes about it go to {@code notes}. */
    final Labelled build(String source, Notes notes) {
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

    abstract Labelled assemble(Label label, String source, Notes notes);

    /** The tables among some drafts that pass a test. */
    static List<TableDraft> tables(List<Draft> drafts, Predicate<Draft> test) {
        return drafts.stream()
                .filter(draft -> draft instanceof TableDraft && test.test(draft))
                .map(TableDraft.class::cast)
                .toList();
    }
}
