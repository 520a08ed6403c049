package org.lifecurve.chart.description;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Panels under one title and one legend, filled into their columns row by row.
 *
 * @param legend its entries by sort, each sort starting a row of its own
 */
public record Plot(
        String title,
        String subtitle,
        List<List<Key>> legend,
        @Nullable ColourBar bar,
        int columns,
        List<Panel> panels,
        List<String> notes) {
    /** A legend's entry, whose sample is its pens, one over another. */
    public record Key(String name, List<Pen> pens) {}

    /** A copy with other words round the same panels. */
    public Plot withWords(String newTitle, String newSubtitle, List<String> newNotes) {
        return new Plot(newTitle, newSubtitle, legend, bar, columns, panels, List.copyOf(newNotes));
    }
}
