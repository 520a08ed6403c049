package org.lifecurve.chart.description;

import java.util.Arrays;
import java.util.List;

/**
 * Values by x and then y, shown by colour. The first colour is for values below the first level, and so on.
 *
 * @param missing the colour of NaN
 */
@SuppressWarnings("ArrayRecordComponent") // Boxing would cost more than drawing.
public record Grid(
        Kind kind, double[] x, double[] y, double[][] values, double[] levels, List<String> colours, String missing) {
    /** How the values are drawn. Contours and a surface are of common logarithms, known at each x and y. */
    public enum Kind {
        /** Here x and y are the cells' edges, so each has one more than the values have. */
        CELLS,
        CONTOURS,
        SURFACE
    }

    /** The colour of a value. */
    public String colour(double value) {
        int found = Arrays.binarySearch(levels, value);
        return Double.isNaN(value) ? missing : colours.get(found >= 0 ? found + 1 : -found - 1);
    }

    /** The mean of the four values round the cell that starts at these places, or NaN if one is missing. */
    public double mean(int i, int j) {
        return (values[i][j] + values[i + 1][j] + values[i][j + 1] + values[i + 1][j + 1]) / 4;
    }
}
