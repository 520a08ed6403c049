package org.lifecurve.report;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lifecurve.rates.BadInputException;

/** Work that the data may not allow: its result, or else the reason that there is none. */
record Attempt<T>(Optional<T> result, String reason) {
    static <T> Attempt<T> of(Supplier<T> work) {
        try {
            return new Attempt<>(Optional.of(work.get()), "");
        } catch (BadInputException e) {
            return new Attempt<>(Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    /** The result, after handing over the reason if there is none. */
    Optional<T> orElse(Consumer<String> whyNot) {
        if (result.isEmpty()) {
            whyNot.accept(reason);
        }
        return result;
    }
}
