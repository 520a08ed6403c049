package org.lifecurve.law.internal.formula;

/** A typed law: what it gives, and the arithmetic that gives it.
 *
 * @param text as it was typed, with single spaces
 */
public record Equation(String text, Subject subject, Node right) {
    /** What stands left of the equals sign. */
    public enum Subject {
        Q,
        ODDS,
        FORCE,
        SURVIVAL
    }

    /** Reads the text, or throws a {@link BadInputException} that points at the place which is not understood. */
    public static Equation parse(String text) {
        return new FormulaParser(text).equation();
    }
}
