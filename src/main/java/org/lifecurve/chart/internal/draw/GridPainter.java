package org.lifecurve.chart.internal.draw;

import java.awt.BasicStroke;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.lifecurve.chart.description.Grid;
import org.lifecurve.chart.description.Palette;

/** Paints a grid from above: as cells, or as bands of colour between labelled contours. */
record GridPainter(Canvas canvas, Frame frame, Grid grid) {
    static final BasicStroke HAIRLINE = new BasicStroke(0.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);

    void draw() {
        if (grid.kind() == Grid.Kind.CELLS) {
            cells((i, j) -> grid.colour(grid.values()[i][j])).forEach((colour, cells) -> canvas.tile(cells, colour));
            return;
        }
        Path2D gaps = cells((i, j) -> Double.isNaN(grid.mean(i, j)) ? grid.missing() : "")
                .getOrDefault(grid.missing(), new Path2D.Double());
        ContourLabels labels = new ContourLabels(frame.area(), gaps);
        canvas.fill(frame.area(), grid.colours().get(0));
        for (double level : grid.levels()) {
            List<List<Point2D>> rings = Contours.rings(grid, level).stream()
                    .map(ring -> ring.stream()
                            .<Point2D>map(point -> new Point2D.Double(frame.x(point.getX()), frame.y(point.getY())))
                            .toList())
                    .toList();
            Path2D higher = outline(rings);
            canvas.fill(higher, grid.colour(level));
            canvas.stroke(higher, Palette.translucent("#000000", 0.45), HAIRLINE);
            labels.place(FigureNumerals.rate(Math.pow(10, level)), rings);
        }
        canvas.tile(gaps, grid.missing());
        labels.draw(canvas);
    }

    /** One shape for each colour, in which a run of cells is one rectangle. That keeps an SVG small. */
    private Map<String, Path2D> cells(BiFunction<Integer, Integer, String> colour) {
        Map<String, Path2D> cells = new LinkedHashMap<>();
        int rows = grid.y().length - 1;
        for (int i = 0; i < grid.x().length - 1; i++) {
            int start = 0;
            for (int j = 1; j <= rows; j++) {
                if (j == rows || !colour.apply(i, j).equals(colour.apply(i, start))) {
                    cells.computeIfAbsent(colour.apply(i, start), unused -> new Path2D.Double())
                            .append(frame.box(grid.x()[i], grid.y()[start], grid.x()[i + 1], grid.y()[j]), false);
                    start = j;
                }
            }
        }
        return cells;
    }

    /** Leaves out the points along a straight run, which is most of those on the frame's edge. */
    private static Path2D outline(List<List<Point2D>> rings) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Point2D> ring : rings) {
            path.moveTo(ring.get(0).getX(), ring.get(0).getY());
            for (int i = 1; i < ring.size(); i++) {
                if (new Line2D.Double(path.getCurrentPoint(), ring.get((i + 1) % ring.size())).ptSegDist(ring.get(i))
                        > 0.01) {
                    path.lineTo(ring.get(i).getX(), ring.get(i).getY());
                }
            }
            path.closePath();
        }
        return path;
    }
}
