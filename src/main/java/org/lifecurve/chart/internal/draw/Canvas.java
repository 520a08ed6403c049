package org.lifecurve.chart.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.knowm.xchart.internal.chartpart.IChart;

/** One drawing of a figure, in points, filled from the top down. XChart's encoders take it as they take a chart. */
public final class Canvas implements IChart {
    public static final int WIDTH = 640;
    static final int MARGIN = 12;
    static final int ROOM = WIDTH - 2 * MARGIN;

    private final int pixels;
    private final List<Consumer<Graphics2D>> steps = new ArrayList<>();
    private final List<PlacedText> texts = new ArrayList<>();
    private final List<Frame> frames = new ArrayList<>();
    private double used = MARGIN;

    Canvas(int pixels) {
        this.pixels = pixels;
    }

    static Color colour(String code) {
        int opacity = code.length() > 7 ? Integer.parseInt(code.substring(7), 16) : 0xFF;
        return new Color((opacity << 24) | Integer.parseInt(code.substring(1, 7), 16), true);
    }

    /** Takes the next strip of the canvas, and returns its top. */
    double take(double height) {
        double top = Math.ceil(used);
        used = top + height;
        return top;
    }

    /** In points. */
    public int height() {
        return (int) Math.ceil(used) + MARGIN;
    }

    void paragraph(String words, Lettering lettering, int mostLines) {
        for (String line : lettering.wrap(words, ROOM, mostLines)) {
            write(PlacedText.start(line, lettering, MARGIN, take(lettering.lineHeight()) + lettering.lineHeight() / 2));
        }
    }

    void write(PlacedText text) {
        texts.add(text);
    }

    void draw(Consumer<Graphics2D> step) {
        steps.add(step);
    }

    void fill(Shape shape, String colour) {
        draw(graphics -> {
            graphics.setColor(colour(colour));
            graphics.fill(shape);
        });
    }

    /** Fills without smoothing, which would leave seams between neighbours. */
    void tile(Shape shape, String colour) {
        draw(graphics ->
                graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF));
        fill(shape, colour);
        draw(Canvas::smooth);
    }

    void stroke(Shape shape, String colour, Stroke stroke) {
        draw(graphics -> {
            graphics.setColor(colour(colour));
            graphics.setStroke(stroke);
            graphics.draw(shape);
        });
    }

    void rule(double x1, double y1, double x2, double y2, String colour) {
        stroke(new Line2D.Double(x1, y1, x2, y2), colour, new BasicStroke(1));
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
        smooth(graphics);
        steps.forEach(step -> step.accept(graphics));
    }

    @Override
    public void paint(Graphics2D graphics, int width, int height) {
        graphics.scale((double) width / WIDTH, (double) width / WIDTH);
        paintShapes(graphics);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        AffineTransform level = graphics.getTransform();
        for (PlacedText text : texts) {
            graphics.rotate(text.angle(), text.x(), text.y());
            graphics.setFont(text.lettering().font(text.words()));
            graphics.setColor(colour(text.colour()));
            graphics.drawString(text.words(), (float) text.left(), (float) text.baseline());
            graphics.setTransform(level);
        }
    }

    @Override
    public int getWidth() {
        return pixels;
    }

    @Override
    public int getHeight() {
        return height() * pixels / WIDTH;
    }

    @Override
    public String getTitle() {
        return "";
    }

    private static void smooth(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }
}
