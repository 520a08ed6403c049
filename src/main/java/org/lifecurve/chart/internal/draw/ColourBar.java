package org.lifecurve.chart.internal.draw;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A key for a quantity shown by colour: equal blocks, with labels at shares of the bar's length. */
public record ColourBar(String title, List<Color> colours, List<Axis.Tick> labels) {
    private static final int END_ROOM = 22;

    public void draw(Canvas canvas) {
        double top = canvas.take(34) + 4;
        canvas.write(PlacedText.start(title, Lettering.LABEL, Canvas.MARGIN, top + 5));
        double left = Canvas.MARGIN + Lettering.LABEL.width(title) + END_ROOM;
        double length = Canvas.WIDTH - Canvas.MARGIN - END_ROOM - left;
        double block = length / colours.size();
        for (int i = 0; i < colours.size(); i++) {
            canvas.tile(new Rectangle2D.Double(left + i * block, top, block, 10), colours.get(i));
        }
        double free = 0;
        for (Axis.Tick label : labels) {
            double x = left + label.value() * length;
            PlacedText text = PlacedText.middle(label.label(), Lettering.SMALL, x, top + 22);
            if (text.left() > free) {
                canvas.rule(x, top + 10, x, top + 14, Palette.RULE);
                canvas.write(text);
                free = text.box(6).getBounds2D().getMaxX();
            }
        }
    }
}
