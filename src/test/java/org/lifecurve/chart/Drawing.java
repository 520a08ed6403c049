package org.lifecurve.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.internal.draw.Canvas;
import org.lifecurve.chart.internal.draw.Frame;
import org.lifecurve.chart.internal.draw.PlacedText;
import org.lifecurve.chart.internal.draw.PlotLayout;

/** Reads a figure: its values from its description, and its words and colours from the sheet. */
final class Drawing {
    private static final int ZOOM = 2;

    private final Figure figure;
    private final Canvas sheet;

    Drawing(Figure figure) {
        this.figure = figure;
        this.sheet = PlotLayout.of(figure.plots(), Canvas.WIDTH);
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

    /** It can be painted, and no words overlap, leave the sheet, or print a value that is not a number. */
    void assertLegible() {
        figure.withWidth(320).image();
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

    /** One panel, in the units of its axes. */
    final class Ruler {
        final Frame frame;
        private final BufferedImage image =
                figure.withWidth(ZOOM * Canvas.WIDTH).image();

        private Ruler(Frame frame) {
            this.frame = frame;
        }

        /** The corners of the solid or broken lines of one colour. */
        List<Point2D> line(String colour, boolean dashed) {
            List<Pen.Kind> kinds = dashed ? List.of(Pen.Kind.DASHED, Pen.Kind.DOTTED) : List.of(Pen.Kind.SOLID);
            return corners(pen -> pen.colour().equals(colour) && kinds.contains(pen.kind()));
        }

        List<Point2D> points(String colour) {
            return corners(pen -> pen.colour().equals(colour) && pen.marksPoints());
        }

        /** The lower and then the upper corners of each band of one colour. */
        List<List<Point2D>> areas(String colour) {
            return frame.panel().series().stream()
                    .filter(series -> series.pen().colour().equals(colour))
                    .map(series -> Stream.concat(pairs(series.x(), series.y()), pairs(series.x(), series.upper()))
                            .toList())
                    .toList();
        }

        List<Point2D> corners(Predicate<Pen> wanted) {
            return frame.panel().series().stream()
                    .filter(series -> wanted.test(series.pen()))
                    .flatMap(series -> pairs(series.x(), series.y()))
                    .toList();
        }

        String colourAt(double x, double y) {
            return pixel(frame.x(x), frame.y(y));
        }

        String pixel(double x, double y) {
            return "#%06x".formatted(image.getRGB((int) (ZOOM * x), (int) (ZOOM * y)) & 0xFFFFFF);
        }

        /** Where these words stand inside the panel. */
        List<Point2D> labels(String words) {
            Rectangle2D area = frame.area();
            return sheet.texts().stream()
                    .filter(text -> text.words().equals(words) && area.contains(text.x(), text.y()))
                    .<Point2D>map(text -> new Point2D.Double(
                            frame.panel().across().valueAt((text.x() - area.getX()) / area.getWidth()),
                            frame.panel().up().valueAt((area.getMaxY() - text.y()) / area.getHeight())))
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

    private static Stream<Point2D> pairs(double[] x, double[] y) {
        return IntStream.range(0, y.length)
                .filter(i -> !Double.isNaN(y[i]))
                .mapToObj(i -> new Point2D.Double(x[i], y[i]));
    }
}
