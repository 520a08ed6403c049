package org.lifecurve.chart;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lifecurve.rates.BadInputException;

/** Panels of series, one above another on a shared horizontal axis, under one legend. */
final class Chart {
    final Legend legend = new Legend();
    private final String across;
    private final List<Panel> panels = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    Chart(String across) {
        this.across = across;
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

    Figure figure(String title, String subtitle) {
        if (panels.stream().allMatch(Panel::isEmpty)) {
            throw new BadInputException("there is nothing to draw: every value is missing, outside the ages chosen,"
                    + " or zero on a log scale. Check the input and --ages.");
        }
        return new Figure(title, subtitle, List.copyOf(notes), this::draw);
    }

    private void draw(Sheet sheet) {
        legend.draw(sheet);
        Axis shared = Axis.around(across, Axis.Scale.WHOLE, panels.stream().flatMapToDouble(Panel::xs));
        int indent = panels.stream()
                .mapToInt(panel -> Frame.indent(panel.axis(), panel.height))
                .max()
                .orElseThrow();
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            if (!panel.heading.isEmpty()) {
                String heading = Lettering.HEADING.shorten(panel.heading, Sheet.WIDTH - Sheet.MARGIN - indent);
                sheet.write(Text.start(heading, Lettering.HEADING, indent, sheet.take(16) + 11));
            }
            Frame frame = Frame.on(sheet, shared, panel.axis(), indent, panel.height);
            panel.draw(sheet, frame);
            if (i == panels.size() - 1) {
                frame.drawFoot(sheet);
            }
        }
    }
}
