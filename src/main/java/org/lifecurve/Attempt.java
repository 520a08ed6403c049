package org.lifecurve;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;

/** Work that the data may not allow: its result, or else the reason that there is none. */
public record Attempt<T>(Optional<T> result, Optional<Note> failure) {
    public static <T> Attempt<T> of(Supplier<T> work) {
        try {
            return new Attempt<>(Optional.of(work.get()), Optional.empty());
        } catch (BadInputException e) {
            return new Attempt<>(Optional.empty(), Optional.of(e.note()));
        }
    }

    /** The result, after handing over the reason if there is none. */
    public Optional<T> orElse(Consumer<Note> whyNot) {
        failure.ifPresent(whyNot);
        return result;
    }
}
