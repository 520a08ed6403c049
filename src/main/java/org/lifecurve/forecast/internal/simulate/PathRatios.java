package org.lifecurve.forecast.internal.simulate;

/** One projected year of every path: each row's hazard as a multiple of the central one. */
public interface PathRatios {
    /** Sets the rows from {@code from} up to {@code to} of one path, by its number from 0. */
    void fill(int path, int from, int to, double[] ratios);
}
