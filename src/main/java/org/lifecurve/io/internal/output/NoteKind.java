package org.lifecurve.io.internal.output;

import java.util.regex.Pattern;

/**
 * A note without its numbers and lists of ages, so that the notes of a large batch can be counted and not all shown.
 *
 * @param wording what is left of the note
 */
public record NoteKind(String wording) {
    private static final Pattern NUMBERS =
            Pattern.compile("(?:ages? )?\\d[\\d.+:%-]*+(?:(?:, | and | to )\\d[\\d.+:%-]*+)*+");

    public static NoteKind of(String note) {
        return new NoteKind(NUMBERS.matcher(note).replaceAll("#"));
    }
}
