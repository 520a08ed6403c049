package org.lifecurve.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Notes as text for tests, with each remedy's setting and value in brackets, such as {@code (PER 1000)}. */
public final class Spelt {
    private Spelt() {}

    public static String note(Note note) {
        return note.worded(remedy ->
                (remedy.setting().toUpperCase(java.util.Locale.ROOT).replace('-', '_') + " " + remedy.value()).strip());
    }

    /** The refusal that a call must end in. */
    public static String refusal(ThrowingCallable call) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, call);
        assertThat(refusal).as("a refusal").isNotNull();
        return note(refusal.note());
    }
}
