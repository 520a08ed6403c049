package org.lifecurve.cli;

import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;

/** A step that prepares one input. Its failure is reported, but its success is not yet a result. */
final class Attempt {
    private Attempt() {}

    static void on(Console console, Labelled subject, Runnable step) {
        try {
            step.run();
        } catch (BadInputException e) {
            console.fail(subject, Errors.message(e));
        }
    }
}
