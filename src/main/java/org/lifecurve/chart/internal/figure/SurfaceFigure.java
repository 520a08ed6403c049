package org.lifecurve.chart.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lifecurve.chart.internal.draw.Canvas;
import org.lifecurve.chart.internal.draw.Palette;
import org.lifecurve.chart.internal.draw.Sketch;

/** Log mortality by age and year as a landscape, painted from the back, with the latest year in front. */
public final class SurfaceFigure {
    private static final int MOST_YEARS = 40;
    private static final int SHADES = 40;
    private static final Color MESH = Palette.translucent(Color.BLACK, 0.5);
    private static final BasicStroke MESH_STROKE = new BasicStroke(0.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);

    private final Canvas canvas;
    private final RateGrid grid;
    private final SurfaceAxes stage;
    private final double lowest;
    private final double highest;

    private SurfaceFigure(Canvas canvas, RateGrid grid, SurfaceAxes stage) {
        this.canvas = canvas;
        this.grid = grid;
        this.stage = stage;
        this.lowest = grid.range().getMin();
        this.highest = grid.range().getMax();
    }

    public static Sketch figure(RateGrid all, String yearAxis, String subtitle, List<String> notes) {
        int run = (all.years().length + MOST_YEARS - 1) / MOST_YEARS;
        RateGrid grid = all.averaged(run);
        List<String> allNotes = new ArrayList<>(notes);
        if (run > 1) {
            allNotes.add("Each line across the ages is the geometric mean of " + run + " consecutive tables.");
        }
        if (grid.hasGaps()) {
            allNotes.add("The surface is open where a rate is missing or zero.");
        }
        return new Sketch("The surface of mortality by age and year", subtitle, allNotes, canvas -> {
            SurfaceAxes stage = new SurfaceAxes(canvas, all, grid.range(), yearAxis);
            stage.draw();
            new SurfaceFigure(canvas, grid, stage).draw();
        });
    }

    private void draw() {
        int[] ribs = ribs();
        drawProfile(0);
        for (int year = 0; year < grid.years().length - 1; year++) {
            drawStrip(year);
            Path2D mesh = new Path2D.Double();
            for (int age : ribs) {
                extend(mesh, year, age, false);
                extend(mesh, year + 1, age, !Double.isNaN(grid.values()[year][age]));
            }
            canvas.stroke(mesh, Palette.translucent(Color.BLACK, 0.3), MESH_STROKE);
            drawProfile(year + 1);
        }
    }

    /** Paints from the oldest age down, which is far to near, with one shape for each run of a shade. */
    private void drawStrip(int year) {
        int end = grid.ages().length - 1;
        while (end > 0) {
            int start = end - 1;
            if (grid.knows(year, start)) {
                int shade = shade(year, start);
                while (start > 0 && grid.knows(year, start - 1) && shade(year, start - 1) == shade) {
                    start--;
                }
                Path2D patch = new Path2D.Double();
                for (int age = start; age <= end; age++) {
                    extend(patch, year, age, age > start);
                }
                for (int age = end; age >= start; age--) {
                    extend(patch, year + 1, age, true);
                }
                canvas.tile(patch, Palette.ordered(0.1 + 0.9 * shade / SHADES));
            }
            end = start;
        }
    }

    private void drawProfile(int year) {
        Path2D line = new Path2D.Double();
        for (int age = 0; age < grid.ages().length; age++) {
            extend(line, year, age, age > 0 && !Double.isNaN(grid.values()[year][age - 1]));
        }
        canvas.stroke(line, MESH, MESH_STROKE);
    }

    private void extend(Path2D path, int year, int age, boolean joined) {
        double value = grid.values()[year][age];
        if (!Double.isNaN(value)) {
            Point2D point = stage.at(grid.ages()[age], grid.years()[year], Math.pow(10, value));
            if (joined) {
                path.lineTo(point.getX(), point.getY());
            } else {
                path.moveTo(point.getX(), point.getY());
            }
        }
    }

    private int shade(int year, int age) {
        return (int) Math.round(SHADES * (grid.mean(year, age) - lowest) / Math.max(1e-9, highest - lowest));
    }

    /** The ages that get a line through the years: both ends, and the first in each decade. */
    private int[] ribs() {
        double[] ages = grid.ages();
        return IntStream.range(0, ages.length)
                .filter(i -> i == 0 || i == ages.length - 1 || (int) (ages[i] / 10) > (int) (ages[i - 1] / 10))
                .toArray();
    }
}
