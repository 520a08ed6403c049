package org.lifecurve.rates;

import org.jspecify.annotations.Nullable;

/** Data or a request that lifecurve cannot use. The message names the place, the cause and a way out. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final String KIND = "bad-input";

    // Null once the exception has been serialised, when its message still says it all.
    private final transient @Nullable Note note;

    /** Creates the exception with a message that can be shown to a user as it is. */
    public BadInputException(String message) {
        super(message);
        this.note = null;
    }

    /** Creates the exception with a message for the user and the failure behind it. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
        this.note = null;
    }

    private BadInputException(@Nullable Throwable cause, Note note) {
        super(note.toString(), cause);
        this.note = note;
    }

    /** The exception that carries this note, which is then a failure whatever its weight was. */
    public static BadInputException of(Note note) {
        return new BadInputException(null, note.withWeight(Note.Weight.FAILURE));
    }

    /** The cause and its remedies as a value, which a front can word in its own way. */
    public Note note() {
        return note != null ? note : Note.failure(KIND, String.valueOf(getMessage()));
    }

    /** A copy whose message starts with a place, such as a file's name, and a colon. */
    public BadInputException withPlace(String place) {
        return new BadInputException(getCause(), note().withPlace(place));
    }

    /** A copy with one more remedy, in which the user chooses a value for the setting. */
    public BadInputException withRemedy(String advice, String setting) {
        return withRemedy(advice, setting, "");
    }

    /** A copy with one more remedy, which gives the setting this value. */
    public BadInputException withRemedy(String advice, String setting, String value) {
        return new BadInputException(getCause(), note().withRemedy(advice, setting, value));
    }
}
