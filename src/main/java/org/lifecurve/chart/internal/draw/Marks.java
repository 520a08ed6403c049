package org.lifecurve.chart.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.PointShape;

/** What each pen leaves on the paper. The zoom is how many of the drawing's units make a point. */
final class Marks {
    private Marks() {}

    static void line(Graphics2D graphics, Pen pen, Shape line, int zoom) {
        float[] dashes = switch (pen.kind()) {
            case DASHED -> new float[] {7 * zoom, 4 * zoom};
            case DOTTED -> new float[] {2 * zoom, 3 * zoom};
            default -> null;
        };
        graphics.setColor(Canvas.colour(pen.colour()));
        graphics.setStroke(
                new BasicStroke((float) pen.size(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dashes, 0));
        graphics.draw(line);
    }

    static void point(Graphics2D graphics, Pen pen, double x, double y, int zoom) {
        boolean ring = pen.kind() == Pen.Kind.RINGS;
        graphics.setColor(Canvas.colour(pen.colour()));
        graphics.fill(shape(pen.symbol(), x, y, pen.size() / 2 + (ring ? 0.75 * zoom : 0)));
        if (ring) {
            graphics.setColor(Color.WHITE);
            graphics.fill(shape(pen.symbol(), x, y, pen.size() / 2 - 0.85 * zoom));
        }
    }

    /** The pen's entry in a legend. */
    static void sample(Graphics2D graphics, Pen pen, Rectangle2D box) {
        if (pen.fills()) {
            graphics.setColor(Canvas.colour(pen.colour()));
            graphics.fill(box);
        } else if (pen.marksPoints()) {
            point(graphics, pen.sized(Math.max(pen.size(), 6.5)), box.getCenterX(), box.getCenterY(), 1);
        } else {
            line(graphics, pen, new Line2D.Double(box.getX(), box.getCenterY(), box.getMaxX(), box.getCenterY()), 1);
        }
    }

    /** About the same area as a circle of this radius. */
    private static Shape shape(PointShape symbol, double x, double y, double r) {
        return switch (symbol) {
            case CIRCLE -> new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
            case SQUARE -> new Rectangle2D.Double(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r);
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
