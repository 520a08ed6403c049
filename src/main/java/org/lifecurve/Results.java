package org.lifecurve;

import java.util.List;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;

/**
 * What an operation gave for a batch, in the order of the input. A table that failed has no value, and a failure among the remarks.
 *
 * @param remarks everything that was noted, from the reading on
 */
public record Results<T>(List<T> values, List<Note> remarks) {
    /** Copies the lists. */
    public Results {
        values = List.copyOf(values);
        remarks = List.copyOf(remarks);
    }

    /**
     * The one value.
     *
     * @throws BadInputException if there are several, or with the reason why there is none
     */
    public T only() {
        if (values.size() > 1) {
            throw new BadInputException("there are " + values.size() + " results, where one was asked for.")
                    .withRemedy("Choose a sex", "sex")
                    .withRemedy("Or a year", "year");
        }
        return values.stream()
                .findFirst()
                .orElseThrow(() -> remarks.stream()
                        .filter(note -> note.weight() == Note.Weight.FAILURE)
                        .reduce((earlier, later) -> later)
                        .map(BadInputException::of)
                        .orElseGet(() -> new BadInputException("there is no table.")));
    }
}
