package org.lifecurve.fit;

/** Where one descent ended. */
final class Minimum {
    private final double[] position;
    private final double[] values;
    private final double loss;
    private final boolean converged;

    Minimum(double[] position, double[] values, double loss, boolean converged) {
        this.position = position;
        this.values = values;
        this.loss = loss;
        this.converged = converged;
    }

    /** The place along the axes of the box, in an array that must not be changed. */
    double[] position() {
        return position;
    }

    double[] values() {
        return values.clone();
    }

    double value(int parameter) {
        return values[parameter];
    }

    double loss() {
        return loss;
    }

    boolean converged() {
        return converged;
    }
}
