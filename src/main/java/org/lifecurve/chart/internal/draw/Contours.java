package org.lifecurve.chart.internal.draw;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lifecurve.chart.description.Grid;

/**
 * Marching squares. Outside the grid, and wherever a value is missing, the surface is taken to be infinitely low, so
 * that every contour closes into a ring round higher ground.
 */
public final class Contours {
    private static final int[] YEAR_STEP = {0, 1, 1, 0};
    private static final int[] AGE_STEP = {0, 0, 1, 1};

    /** A side of a cell that the contour crosses, from its higher end to its lower. */
    private record Crossing(int highYear, int highAge, int lowYear, int lowAge) {}

    private final Grid grid;
    private final double level;
    private final Map<Crossing, Crossing> next = new LinkedHashMap<>();

    private Contours(Grid grid, double level) {
        this.grid = grid;
        this.level = level;
    }

    /** The rings, as years and ages, that enclose the values at or above this level. */
    public static List<List<Point2D>> rings(Grid grid, double level) {
        Contours contours = new Contours(grid, level);
        for (int year = -1; year < grid.x().length; year++) {
            for (int age = -1; age < grid.y().length; age++) {
                contours.cross(year, age);
            }
        }
        return contours.follow();
    }

    private void cross(int year, int age) {
        boolean[] high = new boolean[4];
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            double value = value(year + YEAR_STEP[corner], age + AGE_STEP[corner]);
            high[corner] = value >= level;
            sum += value;
        }
        // At a saddle the middle of the cell decides whether its two high corners are joined.
        int turn = sum / 4 >= level ? 1 : 3;
        for (int leaves = 0; leaves < 4; leaves++) {
            if (high[leaves] && !high[(leaves + 1) % 4]) {
                int enters = (leaves + turn) % 4;
                while (high[enters] || !high[(enters + 1) % 4]) {
                    enters = (enters + turn) % 4;
                }
                next.put(crossing(year, age, leaves, (leaves + 1) % 4), crossing(year, age, (enters + 1) % 4, enters));
            }
        }
    }

    private List<List<Point2D>> follow() {
        List<List<Point2D>> rings = new ArrayList<>();
        while (!next.isEmpty()) {
            List<Point2D> ring = new ArrayList<>();
            Crossing at = next.remove(next.keySet().iterator().next());
            for (; at != null; at = next.remove(at)) {
                ring.add(point(at));
            }
            rings.add(ring);
        }
        return rings;
    }

    private Point2D point(Crossing side) {
        double year = grid.x()[side.highYear];
        double age = grid.y()[side.highAge];
        double low = value(side.lowYear, side.lowAge);
        if (Double.isInfinite(low)) {
            return new Point2D.Double(year, age);
        }
        double high = value(side.highYear, side.highAge);
        double share = (high - level) / (high - low);
        return new Point2D.Double(
                year + share * (grid.x()[side.lowYear] - year), age + share * (grid.y()[side.lowAge] - age));
    }

    private double value(int year, int age) {
        boolean inside = year >= 0 && year < grid.x().length && age >= 0 && age < grid.y().length;
        return inside && !Double.isNaN(grid.values()[year][age]) ? grid.values()[year][age] : Double.NEGATIVE_INFINITY;
    }

    private static Crossing crossing(int year, int age, int high, int low) {
        return new Crossing(year + YEAR_STEP[high], age + AGE_STEP[high], year + YEAR_STEP[low], age + AGE_STEP[low]);
    }
}
