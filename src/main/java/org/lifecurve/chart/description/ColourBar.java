package org.lifecurve.chart.description;

import java.util.List;

/** A key for a quantity shown by colour: equal blocks, with labels at shares of the bar's length. */
public record ColourBar(String title, List<String> colours, List<Tick> ticks) {
    /** A label, from 0 at the bar's left end to 1 at its right. */
    public record Tick(double value, String label) {}
}
