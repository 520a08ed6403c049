package org.lifecurve.chart.internal.draw;

import java.util.ArrayList;
import java.util.List;

/** The key to a figure. It has its own strip above the data, in as many rows as it needs. */
public final class Legend {
    private static final int GAP = 5;
    private static final int BETWEEN = 16;
    private static final int ROW = 20;

    private record Entry(String name, List<Pen> pens) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<Legend> laterRows = new ArrayList<>();
    private final List<ColourBar> bars = new ArrayList<>();

    /** Adds an entry whose sample is these pens, one over another, unless its name is there already. */
    public void add(String name, List<Pen> pens) {
        if (!name.isEmpty() && entries.stream().noneMatch(entry -> entry.name().equals(name))) {
            entries.add(new Entry(name, List.copyOf(pens)));
        }
    }

    public void add(String name, Pen pen) {
        add(name, List.of(pen));
    }

    /** Adds entries of another sort, which start on a row of their own. */
    public void addRow(Legend row) {
        laterRows.add(row);
    }

    public void add(ColourBar bar) {
        bars.add(bar);
    }

    public void draw(Canvas canvas) {
        bars.forEach(bar -> bar.draw(canvas));
        double x = Canvas.WIDTH;
        double y = 0;
        for (Entry entry : entries) {
            String name = Lettering.LABEL.shorten(entry.name(), Canvas.ROOM - Pen.SAMPLE_WIDTH - GAP);
            double width = Pen.SAMPLE_WIDTH + GAP + Lettering.LABEL.width(name);
            if (x + width > Canvas.WIDTH - Canvas.MARGIN) {
                x = Canvas.MARGIN;
                y = canvas.take(ROW) + ROW / 2.0;
            }
            for (Pen pen : entry.pens()) {
                pen.sample(canvas, x, y);
            }
            canvas.write(PlacedText.start(name, Lettering.LABEL, x + Pen.SAMPLE_WIDTH + GAP, y));
            x += width + BETWEEN;
        }
        laterRows.forEach(row -> row.draw(canvas));
    }
}
