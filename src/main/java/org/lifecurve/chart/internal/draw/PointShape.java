package org.lifecurve.chart.internal.draw;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The shapes of points, which tell series apart when a figure is printed in grey. */
public enum PointShape {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    CROSS,
    PLUS,
    STAR;

    public static PointShape distinct(int index) {
        return List.of(CIRCLE, SQUARE, TRIANGLE, DIAMOND).get(index % 4);
    }

    /** These are kept for values set by judgment. */
    public static PointShape judged(int index) {
        return List.of(CROSS, PLUS, STAR).get(index % 3);
    }

    public boolean isJudged() {
        return compareTo(CROSS) >= 0;
    }

    /** About the same area as a circle of this diameter. */
    Shape at(double x, double y, double size) {
        double r = size / 2;
        return switch (this) {
            case CIRCLE -> new Ellipse2D.Double(x - r, y - r, size, size);
            case SQUARE -> new Rectangle2D.Double(x - 0.9 * r, y - 0.9 * r, 0.9 * size, 0.9 * size);
            case TRIANGLE -> star(x, y, 3, 0, 1.35 * r);
            case DIAMOND -> star(x, y, 4, 0, 1.25 * r);
            case CROSS -> star(x, y, 8, Math.PI / 4, 1.5 * r, 0.36 * r);
            case PLUS -> star(x, y, 8, 0, 1.5 * r, 0.36 * r);
            case STAR -> star(x, y, 10, 0, 1.3 * r, 0.5 * r);
        };
    }

    private static Shape star(double x, double y, int corners, double turn, double... radii) {
        Path2D outline = new Path2D.Double();
        outline.moveTo(x + radii[0] * Math.sin(turn), y - radii[0] * Math.cos(turn));
        for (int corner = 1; corner < corners; corner++) {
            double angle = turn + 2 * Math.PI * corner / corners;
            double radius = radii[corner % radii.length];
            outline.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
        }
        outline.closePath();
        return outline;
    }
}
