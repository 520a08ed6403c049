package org.lifecurve.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lifecurve.rates.BadInputException;

/** Panels of series, one above another on a shared horizontal axis, under one legend. */
final class Chart {
    static final int MOST_IN_ONE_COLUMN = 4;

    final Legend legend = new Legend();
    private final String across;
    private final List<Panel> panels = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean twoColumns;

    Chart(String across) {
        this.across = across;
    }

    Chart inTwoColumns() {
        twoColumns = true;
        return this;
    }

    Panel last() {
        return panels.get(panels.size() - 1);
    }

    Panel add(Panel panel) {
        panels.add(panel);
        return panel;
    }

    /** Adds a series to a panel, and names it in the legend. */
    void plot(Panel panel, String name, Series series, Pen pen) {
        panel.add(series, pen);
        legend.add(name, pen);
    }

    void note(String note) {
        notes.add(note);
    }

    /** Gives the panels one range, so that they can be compared by eye. */
    void matchRanges() {
        Panel first = panels.get(0);
        panels.forEach(first::includeRangeOf);
        panels.forEach(panel -> panel.includeRangeOf(first));
    }

    boolean isEmpty() {
        return panels.stream().allMatch(Panel::isEmpty);
    }

    Figure figure(String title, String subtitle) {
        if (isEmpty()) {
            throw new BadInputException("there is nothing to draw: every value is missing, outside the ages chosen,"
                    + " or zero on a log scale. Check the input and --ages.");
        }
        return new Figure(title, subtitle, List.copyOf(notes), this::draw);
    }

    private void draw(Sheet sheet) {
        legend.draw(sheet);
        Axis shared = Axis.around(across, Axis.Scale.WHOLE, panels.stream().flatMapToDouble(Panel::xs));
        int columns = twoColumns || panels.size() > MOST_IN_ONE_COLUMN ? 2 : 1;
        int indent = panels.stream()
                .mapToInt(panel -> Frame.indent(panel.axis(), panel.height))
                .max()
                .orElseThrow();
        int pitch = (Sheet.WIDTH - Frame.RIGHT_MARGIN) / columns;
        for (int first = 0; first < panels.size(); first += columns) {
            int lines = panels.subList(first, Math.min(panels.size(), first + columns)).stream()
                    .mapToInt(panel -> panel.headingLines(pitch - indent).size())
                    .max()
                    .orElseThrow();
            double headroom = Frame.AIR + lines * (Lettering.HEADING.lineHeight() + 1);
            double top = sheet.take(headroom + panels.get(first).height + Frame.AIR) + headroom;
            for (int i = first; i < Math.min(panels.size(), first + columns); i++) {
                Panel panel = panels.get(i);
                Rectangle2D area =
                        new Rectangle2D.Double((i - first) * pitch + indent, top, pitch - indent, panel.height);
                Frame frame = new Frame(area, (i - first) * pitch, shared, panel.axis());
                panel.draw(sheet, frame);
                if (i + columns >= panels.size()) {
                    frame.drawFoot(sheet);
                }
            }
        }
        sheet.take(Frame.FOOT);
    }
}
