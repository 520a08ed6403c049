package org.lifecurve.chart.internal.draw;

import java.awt.geom.Rectangle2D;
import org.lifecurve.chart.description.Panel;

/** The rectangle that a panel's data is drawn in. */
public record Frame(Rectangle2D area, Panel panel) {
    public double x(double value) {
        return area.getX() + area.getWidth() * panel.across().share(value);
    }

    public double y(double value) {
        return area.getMaxY() - area.getHeight() * panel.up().share(value);
    }

    /** The rectangle between two corners that are given in the axes' values. */
    Rectangle2D box(double fromX, double fromY, double toX, double toY) {
        return new Rectangle2D.Double(x(fromX), y(toY), x(toX) - x(fromX), y(fromY) - y(toY));
    }
}
