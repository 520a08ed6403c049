package org.lifecurve.rates;

/**
 * A range of whole ages, both ends included.
 *
 * @param first the youngest age
 * @param last the oldest age
 */
public record AgeRange(int first, int last) {
    /** Checks that the range runs upward, within the limits on age. */
    public AgeRange {
        if (first < 0 || last > AgeInterval.MAX_AGE || first > last) {
            throw new BadInputException("ages " + first + ":" + last + " are not a range within 0 to "
                    + AgeInterval.MAX_AGE + ". Give the younger age first, as in 0:85.");
        }
    }

    /** Whether the whole of a closed interval lies in the range. An open group never does. */
    public boolean contains(AgeInterval interval) {
        return interval.start() >= first && interval.end() <= last + 1;
    }

    /** The form that the command line takes, such as {@code 0:85}. */
    @Override
    public String toString() {
        return first + ":" + last;
    }
}
