package org.lifecurve.fit;

import java.util.Locale;

/** Where a fit may put a law's hump. It means nothing to a law that has none. */
public enum Hump {
    /** Wherever the loss is lowest, old age included. */
    ANY,
    /** At the best true minimum below age {@value #OLD_AGE}, or held at age {@value #HELD_AGE} if none is better. */
    YOUNG;

    /** A hump that peaks above this age is no longer one of young adults. */
    public static final int OLD_AGE = 60;

    /** The age at which a young hump is held when the loss only falls as it moves to old age. */
    public static final int HELD_AGE = 20;

    /** The name in options: {@code any} or {@code young}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
