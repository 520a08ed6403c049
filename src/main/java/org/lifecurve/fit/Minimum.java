package org.lifecurve.fit;

/** Where one descent ended. */
final class Minimum {
    private final double[] values;
    private final double loss;
    private final boolean converged;

    Minimum(double[] values, double loss, boolean converged) {
        this.values = values;
        this.loss = loss;
        this.converged = converged;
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
