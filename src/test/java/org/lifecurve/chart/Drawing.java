package org.lifecurve.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Area;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lifecurve.chart.internal.draw.Axis;
import org.lifecurve.chart.internal.draw.Canvas;
import org.lifecurve.chart.internal.draw.Frame;
import org.lifecurve.chart.internal.draw.PlacedText;

/** Reads a figure as a reader with a ruler would: positions of the ink, measured against the printed tick labels. */
final class Drawing {
    private final Canvas sheet;

    Drawing(Figure figure) {
        this.sheet = figure.canvas();
    }

    List<String> words() {
        return sheet.texts().stream().map(PlacedText::words).toList();
    }

    int panels() {
        return sheet.frames().size();
    }

    Ruler panel(int index) {
        return new Ruler(sheet.frames().get(index));
    }

    /** No words overlap, leave the sheet, or print a value that is not a number. */
    void assertLegible() {
        List<PlacedText> texts = sheet.texts();
        Rectangle2D paper = new Rectangle2D.Double(0, 0, Canvas.WIDTH, sheet.height());
        for (int i = 0; i < texts.size(); i++) {
            PlacedText text = texts.get(i);
            assertThat(paper.contains(text.box(0).getBounds2D()))
                    .as("%s is on the sheet", text)
                    .isTrue();
            assertThat(text.words()).doesNotContain("NaN", "Infinity");
            for (PlacedText other : texts.subList(0, i)) {
                if (text.box(0).getBounds2D().intersects(other.box(0).getBounds2D())) {
                    Area shared = new Area(text.box(0));
                    shared.intersect(new Area(other.box(0)));
                    assertThat(shared.isEmpty())
                            .as("%s is clear of %s", text, other)
                            .isTrue();
                }
            }
        }
    }

    /** The ink in one panel, in the units of its axes. */
    final class Ruler {
        private final Frame frame;
        private final List<PlacedText> across;
        private final List<PlacedText> up;

        private Ruler(Frame frame) {
            this.frame = frame;
            Rectangle2D area = frame.area();
            this.up = numbers(text -> text.anchor() == PlacedText.Anchor.END
                    && Math.abs(text.x() - area.getX()) < 10
                    && text.y() >= area.getY()
                    && text.y() <= area.getMaxY());
            this.across = numbers(text -> text.anchor() == PlacedText.Anchor.MIDDLE
                    && text.y() > area.getMaxY()
                    && text.x() >= area.getX()
                    && text.x() <= area.getMaxX());
        }

        /** The corners of the solid or dashed lines of one colour. */
        List<Point2D> line(Color colour, boolean dashed) {
            return marks(colour)
                    .filter(mark ->
                            mark.stroke() instanceof BasicStroke stroke && (stroke.getDashArray() != null) == dashed)
                    .flatMap(mark -> corners(mark).stream())
                    .toList();
        }

        /** The centres of the symbols of one colour. */
        List<Point2D> points(Color colour) {
            return marks(colour)
                    .filter(mark -> mark.stroke() == null)
                    .map(mark -> mark.shape().getBounds2D())
                    .map(box -> read(box.getCenterX(), box.getCenterY()))
                    .toList();
        }

        /** The corners of each filled area of one colour. */
        List<List<Point2D>> areas(Color colour) {
            return marks(colour)
                    .filter(mark -> mark.stroke() == null)
                    .map(this::corners)
                    .toList();
        }

        /** The colour of the topmost filled area at a place. */
        Color colourAt(double x, double y) {
            return sheet.marks().stream()
                    .filter(mark -> mark.stroke() == null && mark.shape().contains(frame.x(x), frame.y(y)))
                    .reduce((lower, upper) -> upper)
                    .map(Canvas.Mark::colour)
                    .orElse(Color.WHITE);
        }

        /** Where these words stand inside the panel. */
        List<Point2D> labels(String words) {
            return sheet.texts().stream()
                    .filter(text -> text.words().equals(words) && frame.area().contains(text.x(), text.y()))
                    .map(text -> read(text.x(), text.y()))
                    .toList();
        }

        private Stream<Canvas.Mark> marks(Color colour) {
            return sheet.marks().stream()
                    .filter(mark ->
                            frame.area().equals(mark.clip()) && mark.colour().equals(colour));
        }

        private List<Point2D> corners(Canvas.Mark mark) {
            List<Point2D> corners = new ArrayList<>();
            double[] at = new double[6];
            for (PathIterator path = mark.shape().getPathIterator(null); !path.isDone(); path.next()) {
                if (path.currentSegment(at) != PathIterator.SEG_CLOSE) {
                    corners.add(read(at[0], at[1]));
                }
            }
            return corners;
        }

        private Point2D read(double x, double y) {
            PlacedText left = across.get(0);
            PlacedText right = across.get(1);
            double along = value(left) + (x - left.x()) / (right.x() - left.x()) * (value(right) - value(left));
            PlacedText low = up.get(0);
            PlacedText high = up.get(up.size() - 1);
            double share = (y - low.y()) / (high.y() - low.y());
            return new Point2D.Double(
                    along,
                    frame.up().scale() == Axis.Scale.LOG
                            ? value(low) * Math.pow(value(high) / value(low), share)
                            : value(low) + share * (value(high) - value(low)));
        }

        private List<PlacedText> numbers(Predicate<PlacedText> placed) {
            return sheet.texts().stream()
                    .filter(text -> text.words().matches("−?[\\d,.]+%?") && placed.test(text))
                    .toList();
        }
    }

    /** The heights of the points that stand at this x. */
    static List<Double> allAt(List<Point2D> points, double x) {
        return points.stream()
                .filter(point -> Math.abs(point.getX() - x) < 0.01)
                .map(Point2D::getY)
                .toList();
    }

    static double at(List<Point2D> points, double x) {
        assertThat(allAt(points, x)).as("ink at %s", x).isNotEmpty();
        return allAt(points, x).get(0);
    }

    private static double value(PlacedText tick) {
        double number = Double.parseDouble(tick.words().replace('−', '-').replaceAll("[,%]", ""));
        return tick.words().endsWith("%") ? number / 100 : number;
    }
}
