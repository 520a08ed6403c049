package org.lifecurve.rates;

import java.util.Locale;
import java.util.Set;

/**
 * A kind of result that is almost surely wrong, so that it is refused unless the user accepts that kind. Once accepted it
 * is a warning.
 */
public enum Refusal {
    /** A rate that the neighbouring ages make impossible, as a slipped decimal point does. */
    IMPOSSIBLE_AGE,
    /** Far more deaths than the exposure could give. */
    DEATHS_EXCEED_EXPOSURE,
    /** Columns of one table that contradict each other. */
    COLUMNS_DISAGREE,
    /** A lone Lx, which may be survivors or person-years. */
    SURVIVORS_OR_PERSON_YEARS,
    /** A q against a group of ages that is so low that it must be one year's. */
    GROUP_RATE_TOO_LOW,
    /** Members' records that cannot be used, and are enough to bias the rest. */
    RECORDS_LEFT_OUT,
    /** An improvement scale for one sex, applied to the other. */
    SCALE_OF_OTHER_SEX,
    /** A curve used at ages that it was not fitted to. */
    OUTSIDE_FITTED_AGES;

    /** The warning of this kind. */
    public Note warning(String text) {
        return Note.warning(toString(), text);
    }

    /**
     * The note as it is, unless it is of one of these kinds and that kind was not accepted.
     *
     * @throws BadInputException with the note, and the remedy of accepting it
     */
    public static Note check(Note note, Set<Refusal> accepted) {
        for (Refusal kind : values()) {
            if (kind.toString().equals(note.kind()) && !accepted.contains(kind)) {
                throw kind.refuse(note);
            }
        }
        return note;
    }

    /** The refusal of what this note found, whose last remedy is to accept it. */
    public BadInputException refuse(Note finding) {
        return BadInputException.of(finding.withRemedy("Or go on all the same", "accept", toString()));
    }

    /** The kind of its notes, such as {@code impossible-age}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
