package org.lifecurve.chart.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.lifecurve.chart.internal.draw.Axis;
import org.lifecurve.chart.internal.draw.Canvas;
import org.lifecurve.chart.internal.draw.Frame;
import org.lifecurve.chart.internal.draw.Palette;
import org.lifecurve.chart.internal.draw.Sketch;

/** Log mortality by year and age from above: bands of colour between labelled contours. */
public final class ContourMap {
    private static final int HEIGHT = 400;
    private static final int MOST_TABLES_MARKED = 30;
    private static final Color CONTOUR = Palette.translucent(Color.BLACK, 0.45);

    private final Canvas canvas;
    private final RateGrid grid;
    private final Frame frame;

    private ContourMap(Canvas canvas, RateGrid grid, Frame frame) {
        this.canvas = canvas;
        this.grid = grid;
        this.frame = frame;
    }

    public static Sketch figure(RateGrid grid, String yearAxis, String subtitle, List<String> notes) {
        List<String> all = new ArrayList<>(notes);
        if (marksTables(grid)) {
            all.add("Marks along the top show the tables' years, and log q is interpolated between them.");
        }
        if (grid.hasGaps()) {
            all.add("Grey areas have a missing or zero rate.");
        }
        return new Sketch("Contours of mortality by age and year", subtitle, all, canvas -> {
            grid.bands().draw(canvas);
            Frame frame =
                    Frame.on(canvas, Axis.across(yearAxis, grid.years()), Axis.across("Age", grid.ages()), HEIGHT);
            new ContourMap(canvas, grid, frame).draw();
        });
    }

    private static boolean marksTables(RateGrid grid) {
        double[] years = grid.years();
        return years.length <= MOST_TABLES_MARKED && years[years.length - 1] - years[0] >= years.length;
    }

    private void draw() {
        Path2D gaps = gaps();
        ContourLabels labels = new ContourLabels(frame.area(), gaps);
        canvas.within(frame, () -> {
            List<Color> colours = grid.bands().colours();
            List<Double> levels = grid.levels();
            canvas.fill(frame.area(), colours.get(0));
            for (int i = 0; i < levels.size(); i++) {
                List<List<Point2D>> rings = rings(levels.get(i));
                Path2D higher = outline(rings);
                canvas.fill(higher, colours.get(i + 1));
                canvas.stroke(higher, CONTOUR, new BasicStroke(0.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
                labels.place(RateGrid.label(levels.get(i)), rings);
            }
            if (grid.hasGaps()) {
                canvas.tile(gaps, Palette.MISSING);
            }
            labels.draw(canvas);
        });
        if (marksTables(grid)) {
            for (double year : grid.years()) {
                canvas.rule(
                        frame.x(year),
                        frame.area().getY() - 5,
                        frame.x(year),
                        frame.area().getY(),
                        Palette.INK);
            }
        }
        frame.drawBorderAndSide(canvas);
        frame.drawFoot(canvas);
    }

    private List<List<Point2D>> rings(double level) {
        return Contours.rings(grid, Math.log10(level)).stream()
                .map(ring -> ring.stream()
                        .<Point2D>map(point -> new Point2D.Double(frame.x(point.getX()), frame.y(point.getY())))
                        .toList())
                .toList();
    }

    /** Leaves out the points along a straight run, which is most of those on the frame's edge. */
    private static Path2D outline(List<List<Point2D>> rings) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Point2D> ring : rings) {
            path.moveTo(ring.get(0).getX(), ring.get(0).getY());
            for (int i = 1; i < ring.size(); i++) {
                Point2D after = ring.get((i + 1) % ring.size());
                Point2D at = ring.get(i);
                Point2D before = path.getCurrentPoint();
                if (Line2D.ptSegDist(before.getX(), before.getY(), after.getX(), after.getY(), at.getX(), at.getY())
                        > 0.01) {
                    path.lineTo(at.getX(), at.getY());
                }
            }
            path.closePath();
        }
        return path;
    }

    private Path2D gaps() {
        Path2D gaps = new Path2D.Double();
        for (int year = 0; year < grid.years().length - 1; year++) {
            for (int age = 0; age < grid.ages().length - 1; age++) {
                if (!grid.knows(year, age)) {
                    gaps.append(
                            frame.box(
                                    grid.years()[year], grid.ages()[age], grid.years()[year + 1], grid.ages()[age + 1]),
                            false);
                }
            }
        }
        return gaps;
    }
}
