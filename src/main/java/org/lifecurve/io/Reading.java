package org.lifecurve.io;

import java.util.List;
import org.lifecurve.forecast.Input;
import org.lifecurve.io.internal.read.draft.Assembly;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Reconciliation;
import org.lifecurve.rates.Remarked;

/** What an {@link InputReader} found: at least one value, and whatever it had to refuse. Immutable. */
public final class Reading implements Remarked {
    private final Assembly read;

    Reading(Assembly read) {
        this.read = read;
    }

    /** Everything that was read, with its population's name and its period, in the order of the input. */
    public List<Input> inputs() {
        return List.copyOf(read.inputs());
    }

    /** The bare value of each input. */
    public List<Labelled> all() {
        return read.inputs().stream()
                .map(input -> input instanceof Input.Lives lives ? lives.value().lifetimes() : input.value())
                .toList();
    }

    /** The tables of observed rates. */
    public List<Rates> tables() {
        return all(Rates.class);
    }

    /** The curves, from rows of a law and its parameters. */
    public List<Curve> curves() {
        return all(Curve.class);
    }

    /** The values of one kind, such as improvement scales. */
    public <T extends Labelled> List<T> all(Class<T> kind) {
        return all().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The files and tables that were refused, each with its place, its cause, a way out and what is known of its label. */
    public List<Note> refusals() {
        return List.copyOf(read.refusals());
    }

    /** What was assumed or left out. */
    @Override
    public List<Note> remarks() {
        return List.copyOf(read.notes());
    }

    /** A sentence for each file: the layout that was recognised, the measure that is used, and what was skipped. */
    public List<String> layouts() {
        return List.copyOf(read.layouts());
    }

    /** The account of each member file, or of each sheet of members. */
    public List<Reconciliation> reconciliations() {
        return List.copyOf(read.reconciliations());
    }
}
