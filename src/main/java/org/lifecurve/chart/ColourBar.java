package org.lifecurve.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A key for a quantity shown by colour: equal blocks, with labels at shares of the bar's length. */
record ColourBar(String title, List<Color> colours, List<Axis.Tick> labels) {
    private static final int END_ROOM = 22;

    void draw(Sheet sheet) {
        double top = sheet.take(34) + 4;
        sheet.write(Text.start(title, Lettering.LABEL, Sheet.MARGIN, top + 5));
        double left = Sheet.MARGIN + Lettering.LABEL.width(title) + END_ROOM;
        double length = Sheet.WIDTH - Sheet.MARGIN - END_ROOM - left;
        double block = length / colours.size();
        for (int i = 0; i < colours.size(); i++) {
            sheet.tile(new Rectangle2D.Double(left + i * block, top, block, 10), colours.get(i));
        }
        double free = 0;
        for (Axis.Tick label : labels) {
            double x = left + label.value() * length;
            Text text = Text.middle(label.label(), Lettering.SMALL, x, top + 22);
            if (text.left() > free) {
                sheet.rule(x, top + 10, x, top + 14, Palette.RULE);
                sheet.write(text);
                free = text.box(6).getBounds2D().getMaxX();
            }
        }
    }
}
