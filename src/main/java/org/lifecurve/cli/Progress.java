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
