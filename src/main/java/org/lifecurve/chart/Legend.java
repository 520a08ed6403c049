package org.lifecurve.chart;

import java.util.ArrayList;
import java.util.List;

/** The key to a figure. It has its own strip above the data, in as many rows as it needs. */
final class Legend {
    private static final int GAP = 5;
    private static final int BETWEEN = 16;
    private static final int ROW = 20;

    private record Entry(String name, List<Pen> pens) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<ColourBar> bars = new ArrayList<>();

    /** Adds an entry whose sample is these pens, one over another, unless it is there already. */
    void add(String name, Pen... pens) {
        Entry entry = new Entry(name, List.of(pens));
        if (!name.isEmpty() && !entries.contains(entry)) {
            entries.add(entry);
        }
    }

    void add(ColourBar bar) {
        bars.add(bar);
    }

    void draw(Sheet sheet) {
        bars.forEach(bar -> bar.draw(sheet));
        double x = Sheet.WIDTH;
        double y = 0;
        for (Entry entry : entries) {
            String name = Lettering.LABEL.shorten(entry.name(), Sheet.ROOM - Pen.SAMPLE_WIDTH - GAP);
            double width = Pen.SAMPLE_WIDTH + GAP + Lettering.LABEL.width(name);
            if (x + width > Sheet.WIDTH - Sheet.MARGIN) {
                x = Sheet.MARGIN;
                y = sheet.take(ROW) + ROW / 2.0;
            }
            for (Pen pen : entry.pens()) {
                pen.sample(sheet, x, y);
            }
            sheet.write(Text.start(name, Lettering.LABEL, x + Pen.SAMPLE_WIDTH + GAP, y));
            x += width + BETWEEN;
        }
    }
}
