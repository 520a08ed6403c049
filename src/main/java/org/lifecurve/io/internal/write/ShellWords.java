package org.lifecurve.io.internal.write;

/** Writes a command so that it can be typed again. */
public final class ShellWords {
    private ShellWords() {}

    /** A word as a shell needs it. */
    public static String quoted(String word) {
        return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
