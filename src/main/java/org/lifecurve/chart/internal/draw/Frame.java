package org.lifecurve.chart.internal.draw;

import java.awt.BasicStroke;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The rectangle that data is drawn in, with its two axes. The side is the left edge of its column. */
public record Frame(Rectangle2D area, double side, Axis across, Axis up) {
    public static final int AIR = 8;
    static final int FOOT = 38;
    static final int RIGHT_MARGIN = 22;

    private static final int TICK = 4;
    private static final int TICK_SPACING_ACROSS = 44;
    private static final int TICK_SPACING_UP = 24;

    /** The room that a vertical axis needs, from the canvas's left edge. */
    static int indent(Axis up, double height) {
        double widest = ticksUp(up, height).stream()
                .mapToDouble(tick -> Lettering.LABEL.width(tick.label()))
                .max()
                .orElse(0);
        return (int) Math.ceil(Canvas.MARGIN + titleLines(up, height).size() * Lettering.LABEL.lineHeight() + widest)
                + 3 * TICK;
    }

    /** The width of a frame that has the canvas to itself. */
    public static int width(Axis up, int height) {
        return Canvas.WIDTH - RIGHT_MARGIN - indent(up, height);
    }

    /** A frame that takes the canvas's next strip, with room for its foot. */
    public static Frame on(Canvas canvas, Axis across, Axis up, int height) {
        double top = canvas.take(height + 2 * AIR + FOOT) + AIR;
        return new Frame(new Rectangle2D.Double(indent(up, height), top, width(up, height), height), 0, across, up);
    }

    public double x(double value) {
        return area.getX() + area.getWidth() * across.share(value);
    }

    public double y(double value) {
        return area.getMaxY() - area.getHeight() * up.share(value);
    }

    /** The rectangle between two corners that are given in the axes' values. */
    public Rectangle2D box(double fromX, double fromY, double toX, double toY) {
        return new Rectangle2D.Double(x(fromX), y(toY), x(toX) - x(fromX), y(fromY) - y(toY));
    }

    void drawGrid(Canvas canvas) {
        for (Axis.Tick tick : ticksAcross()) {
            canvas.rule(x(tick.value()), area.getY(), x(tick.value()), area.getMaxY(), Palette.GRID);
        }
        for (Axis.Tick tick : ticksUp(up, area.getHeight())) {
            canvas.rule(area.getX(), y(tick.value()), area.getMaxX(), y(tick.value()), Palette.GRID);
        }
    }

    public void drawBorderAndSide(Canvas canvas) {
        canvas.stroke(area, Palette.RULE, new BasicStroke(1));
        for (Axis.Tick tick : ticksUp(up, area.getHeight())) {
            double y = y(tick.value());
            canvas.rule(area.getX() - TICK, y, area.getX(), y, Palette.RULE);
            canvas.write(PlacedText.end(tick.label(), Lettering.LABEL, area.getX() - 2 * TICK, y));
        }
        for (double value : up.minorTicks(area.getHeight())) {
            canvas.rule(area.getX() - TICK / 2.0, y(value), area.getX(), y(value), Palette.RULE);
        }
        double x = side + Canvas.MARGIN + Lettering.LABEL.size / 2.0;
        for (String line : titleLines(up, area.getHeight())) {
            canvas.write(PlacedText.middle(line, Lettering.LABEL, x, area.getCenterY())
                    .turned(-Math.PI / 2));
            x += Lettering.LABEL.lineHeight();
        }
    }

    /** Labels the horizontal axis, in a strip of {@link #FOOT} that the caller takes. */
    public void drawFoot(Canvas canvas) {
        for (Axis.Tick tick : ticksAcross()) {
            double x = x(tick.value());
            canvas.rule(x, area.getMaxY(), x, area.getMaxY() + TICK, Palette.RULE);
            canvas.write(PlacedText.middle(tick.label(), Lettering.LABEL, x, area.getMaxY() + 16));
        }
        canvas.write(PlacedText.middle(across.title(), Lettering.LABEL, area.getCenterX(), area.getMaxY() + 37));
    }

    private List<Axis.Tick> ticksAcross() {
        return across.ticks(Math.max(3, (int) (area.getWidth() / TICK_SPACING_ACROSS)));
    }

    private static List<Axis.Tick> ticksUp(Axis up, double height) {
        return up.ticks((int) Math.min(10, height / TICK_SPACING_UP + 1));
    }

    private static List<String> titleLines(Axis up, double height) {
        return Lettering.LABEL.wrap(up.title(), height + 10, 2);
    }
}
