package org.lifecurve.rates;

import java.util.List;

/** A result that comes with notes. */
public interface Remarked {
    /** What was assumed, doubted or left out. */
    List<Note> remarks();

    /** The text of the {@link #remarks()}. */
    default List<String> notes() {
        return remarks().stream().map(Note::toString).toList();
    }
}
