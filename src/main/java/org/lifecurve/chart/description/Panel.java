package org.lifecurve.chart.description;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What shares one pair of axes.
 *
 * @param id what the panel shows, for a program: a parameter's name, e65, q, residuals
 * @param height in points, of a figure that is 640 wide
 * @param series in the order of drawing, over the grid
 * @param rules values to rule across, such as zero among residuals
 */
public record Panel(
        String id,
        String heading,
        Axis across,
        Axis up,
        int height,
        List<Series> series,
        List<Double> rules,
        @Nullable Grid grid,
        List<Callout> callouts) {
    /** Words that are centred on a place in the panel. */
    public record Callout(String words, double x, double y, String colour) {}
}
