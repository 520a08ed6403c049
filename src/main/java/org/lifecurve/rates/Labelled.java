package org.lifecurve.rates;

/** Anything that belongs to one population: observed rates, a curve, a fit, a life table. */
public interface Labelled {
    /** The population, year and sex. */
    Label label();

    /** How a message names this value: its label, and the file it came from where that is known. */
    default String describe() {
        return label().toString();
    }
}
