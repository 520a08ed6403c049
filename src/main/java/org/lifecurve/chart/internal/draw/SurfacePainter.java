package org.lifecurve.chart.internal.draw;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import org.lifecurve.chart.description.Grid;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Panel;

/** Log mortality by age and year as a landscape, painted from the back, with the latest year in front. */
final class SurfacePainter {
    private final Canvas canvas;
    private final Grid grid;
    private final SurfaceAxes stage;

    SurfacePainter(Canvas canvas, Panel panel, Grid grid) {
        this.canvas = canvas;
        this.grid = grid;
        this.stage = new SurfaceAxes(canvas, panel, grid);
    }

    void draw() {
        stage.draw();
        drawProfile(0);
        double[] ages = grid.y();
        for (int year = 0; year < grid.x().length - 1; year++) {
            drawStrip(year);
            Path2D mesh = new Path2D.Double();
            for (int age = 0; age < ages.length; age++) {
                // Both ends get a line through the years, and so does the first age in each decade.
                if (age == 0 || age == ages.length - 1 || (int) (ages[age] / 10) > (int) (ages[age - 1] / 10)) {
                    extend(mesh, year, age, false);
                    extend(mesh, year + 1, age, !Double.isNaN(grid.values()[year][age]));
                }
            }
            canvas.stroke(mesh, Palette.translucent("#000000", 0.3), GridPainter.HAIRLINE);
            drawProfile(year + 1);
        }
    }

    /** Paints from the oldest age down, which is far to near, with one shape for each run of a shade. */
    private void drawStrip(int year) {
        int end = grid.y().length - 1;
        while (end > 0) {
            int start = end - 1;
            String shade = grid.colour(grid.mean(year, start));
            while (start > 0 && grid.colour(grid.mean(year, start - 1)).equals(shade)) {
                start--;
            }
            if (!shade.equals(grid.missing())) {
                Path2D patch = new Path2D.Double();
                for (int age = start; age <= end; age++) {
                    extend(patch, year, age, age > start);
                }
                for (int age = end; age >= start; age--) {
                    extend(patch, year + 1, age, true);
                }
                canvas.tile(patch, shade);
            }
            end = start;
        }
    }

    private void drawProfile(int year) {
        Path2D line = new Path2D.Double();
        for (int age = 0; age < grid.y().length; age++) {
            extend(line, year, age, age > 0 && !Double.isNaN(grid.values()[year][age - 1]));
        }
        canvas.stroke(line, Palette.translucent("#000000", 0.5), GridPainter.HAIRLINE);
    }

    private void extend(Path2D path, int year, int age, boolean joined) {
        double value = grid.values()[year][age];
        if (!Double.isNaN(value)) {
            Point2D point = stage.at(grid.y()[age], grid.x()[year], Math.pow(10, value));
            if (joined) {
                path.lineTo(point.getX(), point.getY());
            } else {
                path.moveTo(point.getX(), point.getY());
            }
        }
    }
}
