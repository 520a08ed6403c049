package org.lifecurve.cli.internal.console;

import java.util.function.Supplier;

/** A one-line count of a batch's tables, shown only on a terminal. */
public final class Progress {
    private static final int STEPS = 100;

    private final Supplier<Invocation> invocation;
    private int shownLength;

    public Progress(Supplier<Invocation> invocation) {
        this.invocation = invocation;
    }

    /** Java can only tell whether standard input and output are a terminal, so the launcher's word comes first. */
    @SuppressWarnings("SystemConsoleNull") // JDKs that always have a console also have isTerminal, asked below.
    public static boolean errIsTerminal() {
        String told = System.getProperty("lifecurve.terminal");
        if (told != null || System.console() == null) {
            return Boolean.parseBoolean(told);
        }
        try {
            return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(System.console());
        } catch (ReflectiveOperationException beforeJdk22) {
            return true;
        }
    }

    synchronized void show(int done, int total) {
        boolean moved = (long) done * STEPS / total > (done - 1L) * STEPS / total;
        if (done == total) {
            clear();
        } else if (moved && invocation.get().errIsTerminal()) {
            String line = done + " of " + total + " done";
            shownLength = line.length();
            print(line + "\r");
        }
    }

    synchronized void clear() {
        if (shownLength > 0) {
            print(" ".repeat(shownLength) + "\r");
            shownLength = 0;
        }
    }

    private void print(String text) {
        invocation.get().err().append(text).flush();
    }
}
