package org.lifecurve.chart;

import java.awt.BasicStroke;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The rectangle that data is drawn in, with its two axes. */
record Frame(Rectangle2D area, Axis across, Axis up) {
    private static final int TICK = 4;
    private static final int RIGHT_MARGIN = 22;
    private static final int TICK_SPACING_ACROSS = 50;
    private static final int TICK_SPACING_UP = 24;

    /** The room that a vertical axis needs, from the sheet's left edge. */
    static int indent(Axis up, double height) {
        double widest = ticksUp(up, height).stream()
                .mapToDouble(tick -> Lettering.LABEL.width(tick.label()))
                .max()
                .orElse(0);
        return (int) Math.ceil(Sheet.MARGIN + titleLines(up, height).size() * Lettering.LABEL.lineHeight() + widest)
                + 3 * TICK;
    }

    static int width(int indent) {
        return Sheet.WIDTH - RIGHT_MARGIN - indent;
    }

    /** Takes the sheet's next strip. */
    static Frame on(Sheet sheet, Axis across, Axis up, int indent, int height) {
        double top = sheet.take(height + 16) + 8;
        return new Frame(new Rectangle2D.Double(indent, top, width(indent), height), across, up);
    }

    static Frame on(Sheet sheet, Axis across, Axis up, int height) {
        return on(sheet, across, up, indent(up, height), height);
    }

    double x(double value) {
        return area.getX() + area.getWidth() * across.share(value);
    }

    double y(double value) {
        return area.getMaxY() - area.getHeight() * up.share(value);
    }

    /** The rectangle between two corners that are given in the axes' values. */
    Rectangle2D box(double fromX, double fromY, double toX, double toY) {
        return new Rectangle2D.Double(x(fromX), y(toY), x(toX) - x(fromX), y(fromY) - y(toY));
    }

    void drawGrid(Sheet sheet) {
        for (Axis.Tick tick : ticksAcross()) {
            sheet.rule(x(tick.value()), area.getY(), x(tick.value()), area.getMaxY(), Palette.GRID);
        }
        for (Axis.Tick tick : ticksUp(up, area.getHeight())) {
            sheet.rule(area.getX(), y(tick.value()), area.getMaxX(), y(tick.value()), Palette.GRID);
        }
    }

    void drawBorderAndSide(Sheet sheet) {
        sheet.stroke(area, Palette.RULE, new BasicStroke(1));
        for (Axis.Tick tick : ticksUp(up, area.getHeight())) {
            double y = y(tick.value());
            sheet.rule(area.getX() - TICK, y, area.getX(), y, Palette.RULE);
            sheet.write(Text.end(tick.label(), Lettering.LABEL, area.getX() - 2 * TICK, y));
        }
        double x = Sheet.MARGIN + Lettering.LABEL.size / 2.0;
        for (String line : titleLines(up, area.getHeight())) {
            sheet.write(Text.middle(line, Lettering.LABEL, x, area.getCenterY()).turned(-Math.PI / 2));
            x += Lettering.LABEL.lineHeight();
        }
    }

    /** Labels the horizontal axis, in the strip after the frame. */
    void drawFoot(Sheet sheet) {
        double top = sheet.take(38);
        for (Axis.Tick tick : ticksAcross()) {
            double x = x(tick.value());
            sheet.rule(x, area.getMaxY(), x, area.getMaxY() + TICK, Palette.RULE);
            sheet.write(Text.middle(tick.label(), Lettering.LABEL, x, top + 8));
        }
        sheet.write(Text.middle(across.title(), Lettering.LABEL, area.getCenterX(), top + 29));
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
