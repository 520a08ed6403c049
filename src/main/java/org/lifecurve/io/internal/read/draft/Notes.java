package org.lifecurve.io.internal.read.draft;

import org.lifecurve.rates.Note;

/** Where a reader says what it assumed or left out. */
public interface Notes {
    void note(Note note);

    default void inform(String kind, String text) {
        note(Note.information(kind, text));
    }

    default void warn(String kind, String text) {
        note(Note.warning(kind, text));
    }
}
