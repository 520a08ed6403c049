package org.lifecurve.chart.description;

import java.util.List;

/** The shapes of points, which tell series apart when a figure is printed in grey. The last three mark judgment. */
public enum PointShape {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    CROSS,
    PLUS,
    STAR;

    /** The shape for the series of this number. */
    public static PointShape distinct(int index) {
        return List.of(CIRCLE, SQUARE, TRIANGLE, DIAMOND).get(index % 4);
    }

    /** The shape for the set of judged values of this number. */
    public static PointShape judged(int index) {
        return List.of(CROSS, PLUS, STAR).get(index % 3);
    }
}
