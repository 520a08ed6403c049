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
    private final List<Legend> laterRows = new ArrayList<>();
    private final List<ColourBar> bars = new ArrayList<>();

    /** Adds an entry whose sample is these pens, one over another, unless its name is there already. */
    void add(String name, List<Pen> pens) {
        if (!name.isEmpty() && entries.stream().noneMatch(entry -> entry.name().equals(name))) {
            entries.add(new Entry(name, List.copyOf(pens)));
        }
    }

    void add(String name, Pen pen) {
        add(name, List.of(pen));
    }

    /** Adds entries of another sort, which start on a row of their own. */
    void addRow(Legend row) {
        laterRows.add(row);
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
        laterRows.forEach(row -> row.draw(sheet));
    }
}
