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
            return failed(e.note());
        }
    }

    /** The result of the work, for a caller with no use for the reason if there is none. */
    public static <T> Optional<T> find(Supplier<T> work) {
        return of(work).result;
    }

    static <T> Attempt<T> failed(Note why) {
        return new Attempt<>(Optional.empty(), Optional.of(why));
    }

    /** The result, or else a {@link BadInputException} with the reason. */
    public T orElseThrow() {
        return result.orElseThrow(() -> BadInputException.of(failure.orElseThrow()));
    }

    /** The result, after handing over the reason if there is none. */
    public Optional<T> orElse(Consumer<Note> whyNot) {
        failure.ifPresent(whyNot);
        return result;
    }
}
