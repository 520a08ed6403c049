package org.lifecurve.chart.internal.figure;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lifecurve.chart.description.Grid;
import org.lifecurve.chart.description.Panel;
import org.lifecurve.chart.description.Plot;
import org.lifecurve.chart.description.Series;
import org.lifecurve.io.internal.write.Column;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.rates.Label;

/** The numbers that figures draw. A band or a bar runs from y to upper, and a map has a value at each x and y. */
public final class FigureRows {
    private FigureRows() {}

    public static Rows of(List<Plot> plots) {
        Rows rows = new Rows(
                Column.text("panel"),
                Column.text("series"),
                Column.text("role"),
                Column.significant("x", 6),
                Column.significant("y", 6),
                Column.significant("upper", 6),
                Column.significant("value", 6));
        for (Plot plot : plots) {
            for (Panel panel : plot.panels()) {
                addSeries(panel, Label.of(plot.subtitle()), rows);
                if (panel.grid() != null) {
                    addGrid(panel, panel.grid(), Label.of(plot.subtitle()), rows);
                }
            }
        }
        return rows;
    }

    // A line and the marks on it are two series of the same points.
    private static void addSeries(Panel panel, Label label, Rows rows) {
        Set<List<?>> seen = new HashSet<>();
        for (Series series : panel.series()) {
            String role = series.role().name().toLowerCase(Locale.ROOT);
            for (int i = 0; i < series.x().length; i++) {
                double upper = series.upper().length > 0 ? series.upper()[i] : Double.NaN;
                List<?> cells =
                        List.of(panel.id(), series.name(), role, series.x()[i], series.y()[i], upper, Double.NaN);
                if (Double.isFinite(series.y()[i]) && seen.add(cells)) {
                    rows.add(label, cells);
                }
            }
        }
    }

    private static void addGrid(Panel panel, Grid grid, Label label, Rows rows) {
        boolean cells = grid.kind() == Grid.Kind.CELLS;
        for (int i = 0; i < grid.values().length; i++) {
            for (int j = 0; j < grid.values()[i].length; j++) {
                rows.add(
                        label,
                        panel.id(),
                        panel.heading(),
                        null,
                        cells ? (grid.x()[i] + grid.x()[i + 1]) / 2 : grid.x()[i],
                        cells ? (grid.y()[j] + grid.y()[j + 1]) / 2 : grid.y()[j],
                        null,
                        cells ? grid.values()[i][j] : Math.pow(10, grid.values()[i][j]));
            }
        }
    }
}
