package org.lifecurve.rates;

/**
 * One row's ages: a single year, a group such as 5-9, or an open group such as 85+.
 *
 * @param start the first exact age
 * @param width the number of years covered, or 0 for an open group
 */
public record AgeInterval(int start, int width) {
    /** The highest age that lifecurve accepts. */
    public static final int MAX_AGE = 150;

    /** Checks that the ages lie within 0 to {@value #MAX_AGE}. */
    public AgeInterval {
        if (width < 0) {
            throw new BadInputException("the age group from " + start + " ends before it starts. Check its label.");
        }
        if (start < 0 || start > MAX_AGE || width > MAX_AGE + 1 - start) {
            long outside = start < 0 || start > MAX_AGE ? start : (long) start + width - 1;
            throw new BadInputException(
                    "age " + outside + " is past the limit: ages run from 0 to " + MAX_AGE + ". Check the ages.");
        }
    }

    /** One year of age. */
    public static AgeInterval single(int age) {
        return new AgeInterval(age, 1);
    }

    /** Every age from {@code start} on. */
    public static AgeInterval open(int start) {
        return new AgeInterval(start, 0);
    }

    /** Whether the group has no last age. */
    public boolean isOpen() {
        return width == 0;
    }

    /** The exact age at which the interval ends: 10 for 5-9, and {@link Integer#MAX_VALUE} for an open group. */
    public int end() {
        return isOpen() ? Integer.MAX_VALUE : start + width;
    }

    /** The usual label: {@code 7}, {@code 5-9} or {@code 85+}. */
    @Override
    public String toString() {
        if (isOpen()) {
            return start + "+";
        }
        return width == 1 ? Integer.toString(start) : start + "-" + (start + width - 1);
    }
}
