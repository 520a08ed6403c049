package org.lifecurve.chart.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/**
 * Copies what XChart paints onto a canvas. XChart paints each step of a line and each cell of a heat map on its own,
 * which restarts dashes and swells an SVG, so here they are joined.
 */
final class XChartTracing extends DefaultGraphics2D {
    private final Canvas canvas;
    private final AffineTransform toCanvas;
    private final boolean tiled;
    private final Map<Color, Path2D> tiles = new LinkedHashMap<>();
    private Path2D line = new Path2D.Double();
    private Rectangle2D run = new Rectangle2D.Double();
    private Color pendingColour = Color.BLACK;
    private Stroke pendingStroke = new BasicStroke();

    XChartTracing(Canvas canvas, Rectangle2D area, boolean tiled) {
        super(false);
        this.gc = new GraphicContext();
        this.canvas = canvas;
        this.toCanvas = AffineTransform.getTranslateInstance(area.getX(), area.getY());
        this.tiled = tiled;
    }

    @Override
    public void draw(Shape shape) {
        boolean continues = shape instanceof Line2D step
                && step.getP1().equals(line.getCurrentPoint())
                && getColor().equals(pendingColour)
                && getStroke().equals(pendingStroke);
        if (!continues) {
            endLine();
            pendingColour = getColor();
            pendingStroke = getStroke();
        }
        line.append(shape, true);
    }

    @Override
    public void fill(Shape shape) {
        if (getColor().getAlpha() == 0) {
            return;
        }
        if (tiled) {
            extendRun(shape.getBounds2D());
        } else {
            endLine();
            canvas.fill(moved(shape), getColor());
        }
    }

    /** The inherited method prints to standard output, and the garbage collector calls it. */
    @Override
    public void dispose() {}

    void finish() {
        endLine();
        endRun();
        tiles.forEach((colour, cells) -> canvas.tile(moved(cells), colour));
    }

    private void extendRun(Rectangle2D cell) {
        if (getColor().equals(pendingColour) && cell.getY() == run.getY() && !run.isEmpty()) {
            run.add(cell);
        } else {
            endRun();
            run = cell;
            pendingColour = getColor();
        }
    }

    private void endRun() {
        if (!run.isEmpty()) {
            tiles.computeIfAbsent(pendingColour, colour -> new Path2D.Double()).append(run, false);
        }
    }

    private void endLine() {
        if (line.getCurrentPoint() != null) {
            canvas.stroke(moved(line), pendingColour, pendingStroke);
            line = new Path2D.Double();
        }
    }

    /** A circle stays a circle, which SVG writes in a tenth of the space of a path. */
    private Shape moved(Shape shape) {
        if (shape instanceof RectangularShape simple) {
            RectangularShape copy = (RectangularShape) simple.clone();
            copy.setFrame(toCanvas.createTransformedShape(simple.getFrame()).getBounds2D());
            return copy;
        }
        return toCanvas.createTransformedShape(shape);
    }
}
