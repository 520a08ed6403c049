package org.lifecurve.chart.internal.draw;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Setting;

/** Panels of series, one above another on a shared horizontal axis, under one legend. */
public final class Chart {
    public static final int MOST_IN_ONE_COLUMN = 4;

    public final Legend legend = new Legend();
    private final String across;
    private final List<Panel> panels = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean twoColumns;

    public Chart(String across) {
        this.across = across;
    }

    public Chart inTwoColumns() {
        twoColumns = true;
        return this;
    }

    public Panel last() {
        return panels.get(panels.size() - 1);
    }

    public Panel add(Panel panel) {
        panels.add(panel);
        return panel;
    }

    /** Adds a series to a panel, and names it in the legend. */
    public void plot(Panel panel, String name, Points series, Pen pen) {
        panel.add(series, pen);
        legend.add(name, pen);
    }

    public void note(String note) {
        notes.add(note);
    }

    /** Gives the panels one range, so that they can be compared by eye. */
    public void matchRanges() {
        Panel first = panels.get(0);
        panels.forEach(first::includeRangeOf);
        panels.forEach(panel -> panel.includeRangeOf(first));
    }

    public boolean isEmpty() {
        return panels.stream().allMatch(Panel::isEmpty);
    }

    public Sketch figure(String title, String subtitle) {
        if (isEmpty()) {
            throw new BadInputException("there is nothing to draw: every value is missing, outside the ages chosen,"
                            + " or zero on a log scale. Check the input.")
                    .withRemedy("Choose other ages", Setting.AGES);
        }
        return new Sketch(title, subtitle, List.copyOf(notes), this::draw);
    }

    private void draw(Canvas canvas) {
        legend.draw(canvas);
        Axis shared = Axis.around(across, Axis.Scale.WHOLE, panels.stream().flatMapToDouble(Panel::xs));
        int columns = twoColumns || panels.size() > MOST_IN_ONE_COLUMN ? 2 : 1;
        int indent = panels.stream()
                .mapToInt(panel -> Frame.indent(panel.axis(), panel.height))
                .max()
                .orElseThrow();
        int pitch = (Canvas.WIDTH - Frame.RIGHT_MARGIN) / columns;
        for (int first = 0; first < panels.size(); first += columns) {
            int lines = panels.subList(first, Math.min(panels.size(), first + columns)).stream()
                    .mapToInt(panel -> panel.headingLines(pitch - indent).size())
                    .max()
                    .orElseThrow();
            double headroom = Frame.AIR + lines * (Lettering.HEADING.lineHeight() + 1);
            double top = canvas.take(headroom + panels.get(first).height + Frame.AIR) + headroom;
            for (int i = first; i < Math.min(panels.size(), first + columns); i++) {
                Panel panel = panels.get(i);
                Rectangle2D area =
                        new Rectangle2D.Double((i - first) * pitch + indent, top, pitch - indent, panel.height);
                Frame frame = new Frame(area, (i - first) * pitch, shared, panel.axis());
                panel.draw(canvas, frame);
                if (i + columns >= panels.size()) {
                    frame.drawFoot(canvas);
                }
            }
        }
        canvas.take(Frame.FOOT);
    }
}
