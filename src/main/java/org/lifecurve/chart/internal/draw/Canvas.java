package org.lifecurve.chart.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One drawing of a figure, as shapes and words in points, filled from the top down. PNG and SVG are made from it. */
public final class Canvas {
    public static final int WIDTH = 640;
    public static final int MARGIN = 12;
    static final int ROOM = WIDTH - 2 * MARGIN;

    /** A shape, stroked if it has a stroke and filled if not. Tiles are not smoothed, since that leaves seams. */
    public record Mark(
            Shape shape,
            Color colour,
            @Nullable Stroke stroke,
            boolean tile,
            @Nullable Rectangle2D clip) {}

    private final List<Mark> marks = new ArrayList<>();
    private final List<PlacedText> texts = new ArrayList<>();
    private final List<Frame> frames = new ArrayList<>();
    private @Nullable Rectangle2D clip;
    private double used = MARGIN;

    /** Takes the next strip of the canvas, and returns its top. */
    public double take(double height) {
        double top = Math.ceil(used);
        used = top + height;
        return top;
    }

    public int height() {
        return (int) Math.ceil(used) + MARGIN;
    }

    public void paragraph(String words, Lettering lettering, int mostLines) {
        for (String line : lettering.wrap(words, ROOM, mostLines)) {
            write(PlacedText.start(line, lettering, MARGIN, take(lettering.lineHeight()) + lettering.lineHeight() / 2));
        }
    }

    public void write(PlacedText text) {
        texts.add(text);
    }

    public void fill(Shape shape, Color colour) {
        marks.add(new Mark(shape, colour, null, false, clip));
    }

    public void tile(Shape shape, Color colour) {
        marks.add(new Mark(shape, colour, null, true, clip));
    }

    public void stroke(Shape shape, Color colour, Stroke stroke) {
        marks.add(new Mark(shape, colour, stroke, false, clip));
    }

    public void rule(double x1, double y1, double x2, double y2, Color colour) {
        stroke(new Line2D.Double(x1, y1, x2, y2), colour, new BasicStroke(1));
    }

    /** Draws the data of a frame, cut to its edges. */
    public void within(Frame frame, Runnable drawing) {
        frames.add(frame);
        clip = frame.area();
        drawing.run();
        clip = null;
    }

    public List<Mark> marks() {
        return marks;
    }

    public List<PlacedText> texts() {
        return texts;
    }

    public List<Frame> frames() {
        return frames;
    }

    /** Paints the paper and the shapes. Words go on top, and each format sets them in its own way. */
    void paintShapes(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, WIDTH, height());
        Rectangle2D cut = null;
        for (Mark mark : marks) {
            if (!Objects.equals(cut, mark.clip())) {
                cut = mark.clip();
                graphics.setClip(cut);
            }
            graphics.setRenderingHint(
                    RenderingHints.KEY_ANTIALIASING,
                    mark.tile() ? RenderingHints.VALUE_ANTIALIAS_OFF : RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setColor(mark.colour());
            if (mark.stroke() == null) {
                graphics.fill(mark.shape());
            } else {
                graphics.setStroke(mark.stroke());
                graphics.draw(mark.shape());
            }
        }
        graphics.setClip(null);
    }
}
