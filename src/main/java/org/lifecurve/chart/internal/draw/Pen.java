package org.lifecurve.chart.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.function.BiConsumer;

/** How a series is drawn. The size is a line's width or a point's diameter. */
public record Pen(Kind kind, Color colour, double size, PointShape symbol) {
    static final double LINE = 2;
    public static final double THIN = 1;
    static final int SAMPLE_WIDTH = 22;

    /** In the order of drawing, so that points are never hidden by a band. */
    public enum Kind {
        BAND,
        BLOCK,
        POINTS_BEHIND,
        SOLID,
        DASHED,
        DOTTED,
        RINGS,
        POINTS,
        POINTS_IN_FRONT
    }

    public static Pen solid(Color colour) {
        return new Pen(Kind.SOLID, colour, LINE, PointShape.CIRCLE);
    }

    public static Pen dashed(Color colour) {
        return solid(colour).as(Kind.DASHED);
    }

    /** One of so many lines that only their crowding shows. */
    public static Pen faint(int count) {
        double opacity = Math.max(0.06, Math.min(0.6, 2.5 / Math.sqrt(count)));
        return solid(Palette.translucent(Palette.distinct(0), opacity)).sized(THIN);
    }

    public static Pen band(Color colour) {
        return solid(Palette.translucent(colour, 0.2)).as(Kind.BAND);
    }

    public static Pen block(Color colour) {
        return solid(colour).as(Kind.BLOCK);
    }

    public static Pen points(Color colour, PointShape symbol, double size) {
        return new Pen(Kind.POINTS, colour, size, symbol);
    }

    /** Observed rates, which lie under the formula drawn through them. */
    public static Pen actual(int count) {
        return new Pen(Kind.POINTS_BEHIND, Palette.RULE, pointSize(count) + 0.6, PointShape.CIRCLE);
    }

    /** Points that are smaller when there are many. */
    public static double pointSize(int count) {
        return count > 130 ? 3 : count > 40 ? 4.2 : 6.5;
    }

    public Pen as(Kind newKind) {
        return new Pen(newKind, colour, size, symbol);
    }

    public Pen sized(double newSize) {
        return new Pen(kind, colour, newSize, symbol);
    }

    boolean fills() {
        return kind == Kind.BAND || kind == Kind.BLOCK;
    }

    boolean marksPoints() {
        return kind == Kind.POINTS || kind == Kind.POINTS_BEHIND || kind == Kind.POINTS_IN_FRONT || kind == Kind.RINGS;
    }

    public BasicStroke stroke() {
        float[] dashes = switch (kind) {
            case DASHED -> new float[] {7, 4};
            case DOTTED -> new float[] {2, 3};
            default -> null;
        };
        return new BasicStroke((float) size, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dashes, 0);
    }

    /** Gives the shapes that make one point, with their colours, bottom first. */
    void point(double x, double y, BiConsumer<Shape, Color> fill) {
        if (kind == Kind.RINGS) {
            fill.accept(symbol.at(x, y, size + 1.5), colour);
            fill.accept(symbol.at(x, y, size - 1.7), Color.WHITE);
        } else {
            fill.accept(symbol.at(x, y, size), colour);
        }
    }

    /** Draws the pen's entry in a legend. */
    void sample(Canvas canvas, double left, double y) {
        if (fills()) {
            canvas.fill(new Rectangle2D.Double(left, y - 6, SAMPLE_WIDTH, 12), colour);
        } else if (marksPoints()) {
            sized(Math.max(size, 6.5)).point(left + SAMPLE_WIDTH / 2.0, y, canvas::fill);
        } else {
            canvas.stroke(new Line2D.Double(left, y, left + SAMPLE_WIDTH, y), colour, stroke());
        }
    }
}
