package org.lifecurve.chart.internal.draw;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/** One line of words. The point is halfway up the line, at its anchor; the angle is clockwise, in radians. */
public record PlacedText(
        String words, Lettering lettering, String colour, double x, double y, Anchor anchor, double angle) {
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    static PlacedText start(String words, Lettering lettering, double x, double y) {
        return new PlacedText(words, lettering, lettering.colour, x, y, Anchor.START, 0);
    }

    public static PlacedText middle(String words, Lettering lettering, double x, double y) {
        return new PlacedText(words, lettering, lettering.colour, x, y, Anchor.MIDDLE, 0);
    }

    public static PlacedText end(String words, Lettering lettering, double x, double y) {
        return new PlacedText(words, lettering, lettering.colour, x, y, Anchor.END, 0);
    }

    public PlacedText turned(double newAngle) {
        return new PlacedText(words, lettering, colour, x, y, anchor, newAngle);
    }

    /** Where the first letter starts, before turning. */
    double left() {
        return switch (anchor) {
            case START -> x;
            case MIDDLE -> x - lettering.width(words) / 2;
            case END -> x - lettering.width(words);
        };
    }

    double baseline() {
        return y + 0.35 * lettering.size;
    }

    /** The space that the words take, with a margin on every side. */
    public Shape box(double margin) {
        Rectangle2D level = new Rectangle2D.Double(
                left() - margin,
                y - lettering.size / 2.0 - margin,
                lettering.width(words) + 2 * margin,
                lettering.size + 2 * margin);
        return AffineTransform.getRotateInstance(angle, x, y).createTransformedShape(level);
    }
}
