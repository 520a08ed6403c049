package org.lifecurve.cli;

import java.util.function.Supplier;

/** A one-line count of a batch's tables, shown only on a terminal. */
final class Progress {
    private static final int STEPS = 100;

    private final Supplier<Surroundings> surroundings;
    private int total;
    private long done;
    private int shownLength;

    Progress(Supplier<Surroundings> surroundings) {
        this.surroundings = surroundings;
    }

    /** Java can only tell whether standard input and output are a terminal, so the launcher's word comes first. */
    @SuppressWarnings("SystemConsoleNull") // JDKs that always have a console also have isTerminal, asked below.
    static boolean errIsTerminal() {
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

    synchronized void start(int items) {
        total = items;
        done = 0;
    }

    synchronized void step() {
        done++;
        boolean moved = done * STEPS / total > (done - 1) * STEPS / total;
        if (moved && done < total && surroundings.get().errIsTerminal()) {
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
        surroundings.get().err().append(text).flush();
    }
}
