package org.lifecurve.analysis.internal.input;

import java.util.List;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Reconciliation;

/**
 * The mortality that a request gathered.
 *
 * @param notes what the reader assumed, and what it refused
 * @param layouts how it understood each file
 * @param reconciliations the account of each member file
 */
public record Inputs(
        List<Input> all,
        PopulationNames names,
        List<Note> notes,
        List<String> layouts,
        List<Reconciliation> reconciliations) {
    public static final Inputs NONE = of(List.of());

    /** Values that were not read from a file. */
    public static Inputs of(List<? extends Labelled> values) {
        return new Inputs(
                values.stream().map(Input::of).toList(), PopulationNames.NONE, List.of(), List.of(), List.of());
    }

    public Inputs with(List<Input> others) {
        return new Inputs(List.copyOf(others), names, notes, layouts, reconciliations);
    }

    public Inputs withNames(PopulationNames chosen) {
        return new Inputs(all, chosen, notes, layouts, reconciliations);
    }

    public List<Note> refusals() {
        return notes.stream()
                .filter(note -> note.weight() == Note.Weight.FAILURE)
                .toList();
    }
}
