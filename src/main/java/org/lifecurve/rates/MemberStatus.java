package org.lifecurve.rates;

import java.util.Locale;

/** What a word in a member file says has become of the member. */
public enum MemberStatus {
    /** Died on the date of exit. */
    DIED,
    /** Left alive on the date of exit. */
    LEFT,
    /** Alive, until any date of exit. */
    ALIVE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
